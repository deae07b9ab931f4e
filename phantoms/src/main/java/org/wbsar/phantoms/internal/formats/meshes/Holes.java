package org.wbsar.phantoms.internal.formats.meshes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.formats.Axes;
import org.wbsar.phantoms.internal.formats.Numbers;

/**
 * Closes a mesh. Afterwards faces run along every edge as often one way as the other, so a ray
 * leaves the mesh as often as it enters, and no streak can form.
 */
final class Holes {
  /** Of the mesh's area. A trunk that is cut at the neck needs less, and a bowl much more. */
  private static final double LARGEST_SHARE_CLOSED = 0.1;

  /** Cracks between faces that merely do not share their vertices stay below this. */
  private static final double SHARE_WORTH_A_WARNING = 1e-6;

  /** A corner of a hole's rim, and the length of the edge that would cut it off. */
  private record Ear(double length, int before, int tip, int after) {}

  private final Mesh mesh;
  private final double surfaceArea;
  private int count;
  private double closedArea;
  private double largestArea;
  private Box largest = new Box();

  private Holes(Mesh mesh) {
    this.mesh = mesh;
    surfaceArea = mesh.areaFrom(0);
  }

  static void close(Mesh mesh, String name, Consumer<String> warnings) {
    var holes = new Holes(mesh);
    holes.closeRims(openEdges(mesh));
    double share = holes.closedArea / holes.surfaceArea;
    String where =
        (holes.count == 1 ? "The hole is " : "The largest of " + holes.count + " holes is ")
            + holes.largest.sizeAndPlace();
    if (share > LARGEST_SHARE_CLOSED) {
      throw new InputException(
          Text.format(
              "The surface is open, so it has no inside: closing it would add %.0f %% to its area."
                  + " %s. Close it in a mesh editor, such as MeshLab or Blender.",
              100 * share, where));
    }
    if (holes.count > 0) {
      warnings.accept(
          Text.format(
              "The surface of %s was open, and closing it added %s to its area. %s.",
              name, Numbers.percent(share), where));
    }
  }

  /** For each vertex, the ends of the edges from it that no face runs back along. */
  private static Map<Integer, Deque<Integer>> openEdges(Mesh mesh) {
    int[] edges = mesh.edges();
    int[] surplusUpward = new int[edges.length];
    for (int c = 0; c < edges.length; c++) {
      surplusUpward[edges[c]] += Integer.signum(mesh.to(c) - mesh.from(c));
    }
    var open = new LinkedHashMap<Integer, Deque<Integer>>();
    for (int c = 0; c < edges.length; c++) {
      int direction = Integer.signum(mesh.to(c) - mesh.from(c));
      if (surplusUpward[edges[c]] * direction > 0) {
        surplusUpward[edges[c]] -= direction;
        open.computeIfAbsent(mesh.from(c), key -> new ArrayDeque<>(1)).add(mesh.to(c));
      }
    }
    return open;
  }

  /** As many open edges leave a vertex as reach it, so a walk along them ends where it began. */
  private void closeRims(Map<Integer, Deque<Integer>> open) {
    for (int start : open.keySet()) {
      List<Integer> path = new ArrayList<>();
      Map<Integer, Integer> placeInPath = new HashMap<>();
      for (Integer at = start; at != null; at = Objects.requireNonNull(open.get(at)).poll()) {
        Integer earlier = placeInPath.get(at);
        if (earlier != null) {
          List<Integer> rim = path.subList(earlier, path.size());
          closeRim(List.copyOf(rim));
          rim.forEach(placeInPath::remove);
          rim.clear();
        }
        placeInPath.put(at, path.size());
        path.add(at);
      }
    }
  }

  /** Cuts off the corner with the shortest cut first, which zips a slit and spans a round hole. */
  private void closeRim(List<Integer> rim) {
    int size = rim.size();
    int firstFace = mesh.faces();
    int[] before = IntStream.range(0, size).map(i -> (i + size - 1) % size).toArray();
    int[] after = IntStream.range(0, size).map(i -> (i + 1) % size).toArray();
    IntFunction<Ear> earAt =
        i ->
            new Ear(
                Axes.length(mesh.between(rim.get(before[i]), rim.get(after[i]))),
                before[i],
                i,
                after[i]);
    var ears = new PriorityQueue<>(Comparator.comparingDouble(Ear::length));
    IntStream.range(0, size).mapToObj(earAt).forEach(ears::add);
    int left = size;
    while (left > 2) {
      Ear ear = ears.remove();
      if (after[ear.before()] == ear.tip() && after[ear.tip()] == ear.after()) {
        mesh.addFace(rim.get(ear.after()), rim.get(ear.tip()), rim.get(ear.before()));
        after[ear.before()] = ear.after();
        before[ear.after()] = ear.before();
        after[ear.tip()] = -1;
        ears.add(earAt.apply(ear.before()));
        ears.add(earAt.apply(ear.after()));
        left--;
      }
    }
    record(rim, mesh.areaFrom(firstFace));
  }

  private void record(List<Integer> rim, double area) {
    closedArea += area;
    count += area > SHARE_WORTH_A_WARNING * surfaceArea ? 1 : 0;
    if (area > largestArea) {
      largestArea = area;
      largest = new Box();
      rim.forEach(vertex -> largest.include(mesh.point(vertex)));
    }
  }
}
