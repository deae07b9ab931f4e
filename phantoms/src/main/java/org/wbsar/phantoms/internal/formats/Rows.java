package org.wbsar.phantoms.internal.formats;

import org.wbsar.phantoms.GridSize;

/** Takes a file's numbers a row at a time, in the order in which they are stored. */
public interface Rows {
  /** The length of a row, the rows in a plane, and the planes. */
  GridSize size();

  void addRow(double[] row);

  default long rows() {
    return (long) size().second() * size().third();
  }

  default long voxels() {
    return size().first() * rows();
  }
}
