package org.wbsar.phantoms.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;

/** Voxels as binary numbers, each of which stands for slope × number + intercept. */
public record BinarySamples(SampleType type, double slope, double intercept) {
  private static final double FINE_STEP = 0.05;

  public BinarySamples(SampleType type) {
    this(type, 1, 0);
  }

  public long bytes(Rows grid) {
    return grid.voxels() * type.bytes();
  }

  /** Fills the grid from the stream, which must end with it. */
  public void read(InputStream in, Rows grid) throws IOException {
    boolean bytes = type.kind() == SampleType.Kind.UINT8 && slope == 1 && intercept == 0;
    if (bytes && grid instanceof LabelGrid labels) {
      for (int k = 0; k < grid.size().third(); k++) {
        labels.addPlane(fill(new byte[grid.size().first() * grid.size().second()], k, in, grid));
      }
    } else {
      readRows(in, grid);
    }
    // Reading to the end also makes a compressed stream verify its checksum.
    if (!new String(in.readNBytes(3), StandardCharsets.ISO_8859_1).matches("(\r?\n)?")) {
      throw new InputException(
          "Its data go on, though " + need(grid) + ". That size or type is wrong.");
    }
  }

  private void readRows(InputStream in, Rows grid) throws IOException {
    double[] row = new double[grid.size().first()];
    byte[] bytes = new byte[row.length * type.bytes()];
    for (long r = 0; r < grid.rows(); r++) {
      type.decode(fill(bytes, r, in, grid), row);
      if (slope != 1 || intercept != 0) {
        for (int i = 0; i < row.length; i++) {
          row[i] = scaled(row[i]);
        }
      }
      grid.addRow(row);
    }
  }

  private byte[] fill(byte[] piece, long piecesRead, InputStream in, Rows grid) throws IOException {
    int count = in.readNBytes(piece, 0, piece.length);
    if (count < piece.length) {
      throw new InputException(
          Text.format(
              "Its data end after %,d bytes, but %s. The file is truncated, or that size or type is"
                  + " wrong.",
              piecesRead * piece.length + count, need(grid)));
    }
    return piece;
  }

  /** Writers that spread labels over the whole range of a type miss them by half a step. */
  private double scaled(double stored) {
    double value = slope * stored + intercept;
    double step = Math.abs(slope);
    return step < FINE_STEP && Math.abs(value - Math.rint(value)) < step ? Math.rint(value) : value;
  }

  private String need(Rows grid) {
    return Text.format("%s voxels of %s need %,d bytes", grid.size(), type, bytes(grid));
  }
}
