package org.wbsar.phantoms.internal.formats.meshes;

import java.util.stream.IntStream;
import org.wbsar.inputs.Text;

/** The smallest box around some points, in the unit of their file. */
final class Box {
  private final double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
  private final double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};

  void include(double... point) {
    for (int axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], point[axis]);
      high[axis] = Math.max(high[axis], point[axis]);
    }
  }

  void include(Box other) {
    include(other.low);
    include(other.high);
  }

  boolean contains(Box other) {
    return IntStream.range(0, 3).allMatch(i -> low[i] <= other.low[i] && high[i] >= other.high[i]);
  }

  double centre(int axis) {
    return (low[axis] + high[axis]) / 2;
  }

  double extent(int axis) {
    return high[axis] - low[axis];
  }

  double longestExtent() {
    return Math.max(extent(0), Math.max(extent(1), extent(2)));
  }

  String extents() {
    return Text.format("%.4g × %.4g × %.4g", extent(0), extent(1), extent(2));
  }

  /** Completes "the hole is …". */
  String sizeAndPlace() {
    return Text.format(
        "%.4g across, around x = %.4g, y = %.4g, z = %.4g in the file's coordinates",
        longestExtent(), centre(0), centre(1), centre(2));
  }
}
