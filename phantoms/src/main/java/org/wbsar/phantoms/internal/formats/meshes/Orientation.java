package org.wbsar.phantoms.internal.formats.meshes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Turns a mesh's faces so that they run anticlockwise when seen from outside. */
final class Orientation {
  /** A cavity is sought in only so many of the largest pieces, which bounds the time. */
  private static final int MOST_HOSTS = 1000;

  /** A closed surface that touches no other. */
  private static final class Piece {
    final Box box = new Box();
    double volume;
    boolean insideOut;
  }

  private Orientation() {}

  /** Makes neighbouring faces agree. On each patch of them, the majority keeps its direction. */
  static void alignNeighbours(Mesh mesh) {
    int[] across = cornersAcross(mesh);
    boolean[] seen = new boolean[mesh.faces()];
    boolean[] against = new boolean[mesh.faces()];
    int[] queue = new int[mesh.faces()];
    int end = 0;
    for (int seed = 0; seed < seen.length; seed++) {
      if (seen[seed]) {
        continue;
      }
      int start = end;
      int opposed = 0;
      seen[seed] = true;
      queue[end++] = seed;
      for (int next = start; next < end; next++) {
        int face = queue[next];
        opposed += against[face] ? 1 : 0;
        for (int corner = 3 * face; corner < 3 * face + 3; corner++) {
          int other = across[corner];
          if (other >= 0 && !seen[other / 3]) {
            // Faces that agree run along their common edge in opposite directions.
            against[other / 3] = against[face] ^ (mesh.from(corner) == mesh.from(other));
            seen[other / 3] = true;
            queue[end++] = other / 3;
          }
        }
      }
      for (int i = start; i < end; i++) {
        if (against[queue[i]] ^ (2 * opposed > end - start)) {
          mesh.flip(queue[i]);
        }
      }
    }
  }

  /** For each corner, the other one on its edge; −1 unless exactly two faces meet there. */
  private static int[] cornersAcross(Mesh mesh) {
    int[] edges = mesh.edges();
    int[] faces = new int[edges.length];
    int[] cornersXored = new int[edges.length];
    for (int corner = 0; corner < edges.length; corner++) {
      faces[edges[corner]]++;
      cornersXored[edges[corner]] ^= corner;
    }
    int[] across = new int[edges.length];
    Arrays.setAll(across, c -> faces[edges[c]] == 2 ? cornersXored[edges[c]] ^ c : -1);
    return across;
  }

  /**
   * Turns the pieces of a closed mesh outward. One that runs against the largest stays so if it is
   * within a larger one, where it is a cavity. Elsewhere it is a mirrored copy, such as a left rib.
   */
  static void turnOutward(Mesh mesh) {
    int[] root = connectedVertices(mesh);
    var pieces = new TreeMap<Integer, Piece>();
    Piece[] pieceOfFace = new Piece[mesh.faces()];
    for (int face = 0; face < mesh.faces(); face++) {
      Piece piece = pieces.computeIfAbsent(root[mesh.from(3 * face)], key -> new Piece());
      piece.volume += mesh.signedVolume(face);
      for (int corner = 3 * face; corner < 3 * face + 3; corner++) {
        piece.box.include(mesh.point(mesh.from(corner)));
      }
      pieceOfFace[face] = piece;
    }
    List<Piece> bySize = new ArrayList<>(pieces.values());
    bySize.sort(Comparator.comparingDouble(piece -> -Math.abs(piece.volume)));
    for (int i = 0; i < bySize.size(); i++) {
      Piece piece = bySize.get(i);
      boolean cavity =
          piece.volume * bySize.get(0).volume < 0
              && bySize.subList(0, Math.min(i, MOST_HOSTS)).stream()
                  .anyMatch(host -> host.volume * piece.volume < 0 && host.box.contains(piece.box));
      piece.insideOut = cavity == (piece.volume > 0);
    }
    for (int face = 0; face < mesh.faces(); face++) {
      if (pieceOfFace[face].insideOut) {
        mesh.flip(face);
      }
    }
  }

  /** For each vertex, the lowest one that edges lead to. */
  private static int[] connectedVertices(Mesh mesh) {
    int[] parent = IntStream.range(0, mesh.vertices()).toArray();
    for (int corner = 0; corner < 3 * mesh.faces(); corner++) {
      int a = root(parent, mesh.from(corner));
      int b = root(parent, mesh.to(corner));
      parent[Math.max(a, b)] = Math.min(a, b);
    }
    for (int vertex = 0; vertex < parent.length; vertex++) {
      parent[vertex] = parent[parent[vertex]];
    }
    return parent;
  }

  private static int root(int[] parent, int vertex) {
    int at = vertex;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
