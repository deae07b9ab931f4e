package org.wbsar.kernels.internal.scheme;

/** A vector in the grid's frame. */
public record Direction(double x, double y, double z) {
  double along(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  double dot(Direction other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Direction cross(Direction other) {
    return new Direction(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  double length() {
    return Math.sqrt(x * x + y * y + z * z);
  }

  Direction unit() {
    double length = length();
    return new Direction(x / length, y / length, z / length);
  }
}
