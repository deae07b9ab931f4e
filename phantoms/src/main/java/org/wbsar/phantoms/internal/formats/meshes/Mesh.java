package org.wbsar.phantoms.internal.formats.meshes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.wbsar.phantoms.internal.formats.Axes;

/**
 * Triangles that share their vertices. Corner c belongs to face c / 3, and begins the edge that
 * leads to that face's next corner.
 */
final class Mesh {
  /** Corners closer than about a two-millionth of the mesh are one vertex. */
  private static final int BITS_PER_AXIS = 21;

  private final double[] points;
  private int[] vertexOfCorner;
  private int corners;

  Mesh(Triangles triangles) {
    Box box = triangles.box();
    double steps = ((1 << BITS_PER_AXIS) - 1) / Math.max(box.longestExtent(), Float.MIN_VALUE);
    long[] places = new long[triangles.corners()];
    for (int c = 0; c < places.length; c++) {
      for (int axis = 0; axis < 3; axis++) {
        double fromLow = triangles.coordinate(c, axis) - box.centre(axis) + box.extent(axis) / 2;
        places[c] = places[c] << BITS_PER_AXIS | Math.round(fromLow * steps);
      }
    }
    int[] vertex = ranks(places);
    points = new double[3 * (IntStream.of(vertex).max().orElse(0) + 1)];
    vertexOfCorner = new int[vertex.length];
    for (int c = 0; c < vertex.length; c++) {
      for (int axis = 0; axis < 3; axis++) {
        points[3 * vertex[c] + axis] = triangles.coordinate(c, axis);
      }
      if (c % 3 == 2) {
        addFace(vertex[c - 2], vertex[c - 1], vertex[c]);
      }
    }
  }

  /** Numbers the different keys from 0. */
  private static int[] ranks(long[] keys) {
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    int different = 0;
    for (long key : sorted) {
      if (different == 0 || sorted[different - 1] != key) {
        sorted[different++] = key;
      }
    }
    int[] ranks = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      ranks[i] = Arrays.binarySearch(sorted, 0, different, keys[i]);
    }
    return ranks;
  }

  /** A face that has shrunk to a line is left out. */
  void addFace(int a, int b, int c) {
    if (a != b && b != c && c != a) {
      if (corners == vertexOfCorner.length) {
        vertexOfCorner = Arrays.copyOf(vertexOfCorner, 3 * (faces() + faces() / 4 + 1));
      }
      vertexOfCorner[corners++] = a;
      vertexOfCorner[corners++] = b;
      vertexOfCorner[corners++] = c;
    }
  }

  void flip(int face) {
    ArrayUtils.swap(vertexOfCorner, 3 * face, 3 * face + 1);
  }

  int faces() {
    return corners / 3;
  }

  int vertices() {
    return points.length / 3;
  }

  int from(int corner) {
    return vertexOfCorner[corner];
  }

  int to(int corner) {
    return vertexOfCorner[corner % 3 == 2 ? corner - 2 : corner + 1];
  }

  double coordinate(int vertex, int axis) {
    return points[3 * vertex + axis];
  }

  double[] point(int vertex) {
    return Arrays.copyOfRange(points, 3 * vertex, 3 * vertex + 3);
  }

  /** For each corner the number of its edge, which is the same whichever way a face runs. */
  int[] edges() {
    long[] ends = new long[corners];
    Arrays.setAll(ends, c -> (long) Math.min(from(c), to(c)) << 32 | Math.max(from(c), to(c)));
    return ranks(ends);
  }

  /** The step from one vertex to another. */
  double[] between(int from, int to) {
    double[] step = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      step[axis] = coordinate(to, axis) - coordinate(from, axis);
    }
    return step;
  }

  /** The face's normal, with its area as length. */
  double[] areaVector(int face) {
    double[] u = between(from(3 * face), from(3 * face + 1));
    double[] v = between(from(3 * face), from(3 * face + 2));
    return new double[] {
      (u[1] * v[2] - u[2] * v[1]) / 2,
      (u[2] * v[0] - u[0] * v[2]) / 2,
      (u[0] * v[1] - u[1] * v[0]) / 2
    };
  }

  /** Of the faces from this one on. */
  double areaFrom(int firstFace) {
    return IntStream.range(firstFace, faces()).mapToDouble(f -> Axes.length(areaVector(f))).sum();
  }

  /** Of the cone from vertex 0 to the face. Over a closed surface these add up to its volume. */
  double signedVolume(int face) {
    return Axes.dot(between(0, from(3 * face)), areaVector(face)) / 3;
  }
}
