package org.wbsar.phantoms.internal.formats.medical;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.formats.Axes;
import org.wbsar.phantoms.internal.formats.BinarySamples;
import org.wbsar.phantoms.internal.formats.Entry;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.LabelGrid;
import org.wbsar.phantoms.internal.formats.LabelNote;
import org.wbsar.phantoms.internal.formats.SampleType;
import org.wbsar.phantoms.internal.formats.SampleType.Kind;
import org.wbsar.phantoms.internal.formats.SizeLimits;

/** NIfTI-1, as one file or as .hdr and .img. The constants are byte offsets in its header. */
public final class Nifti {
  private static final int HEADER_BYTES = 348;
  private static final int DIM = 40;
  private static final int DATATYPE = 70;
  private static final int PIXDIM = 76;
  private static final int VOX_OFFSET = 108;
  private static final int SCL_SLOPE = 112;
  private static final int SCL_INTER = 116;
  private static final int XYZT_UNITS = 123;
  private static final int QFORM_CODE = 252;
  private static final int SFORM_CODE = 254;
  private static final int QUATERN_B = 256;
  private static final int QOFFSET_X = 268;
  private static final int SROW_X = 280;
  private static final int MAGIC = 344;
  private static final Axes WORLD = new Axes("RAS");

  private final ByteBuffer header;

  private Nifti(byte[] bytes) throws EOFException {
    if (bytes.length < HEADER_BYTES) {
      throw new EOFException();
    }
    header = ByteBuffer.wrap(bytes);
    if (header.getInt(0) != HEADER_BYTES) {
      header.order(ByteOrder.LITTLE_ENDIAN);
    }
  }

  /** Whether it begins with 348 in either byte order. */
  private static boolean hasHeaderSize(String start) {
    return start.startsWith("\134\1\0\0") || start.startsWith("\0\0\1\134");
  }

  public static boolean recognises(String start) {
    return hasHeaderSize(start)
        && (start.length() < HEADER_BYTES
            || start.startsWith("n+1\0", MAGIC)
            || start.startsWith("ni1\0", MAGIC));
  }

  public static LabelFile read(Entry file, Consumer<String> warnings) throws IOException {
    try (InputStream in = file.openUnpacked()) {
      var nifti = new Nifti(in.readNBytes(HEADER_BYTES));
      LabelGrid grid = nifti.emptyGrid();
      int offset = nifti.dataOffset();
      byte[] extensions;
      if (nifti.header.get(MAGIC + 1) == '+') {
        // The standard reads an offset below 352 in a single file as 352.
        extensions = in.readNBytes(Math.max(4, offset - HEADER_BYTES));
        nifti.samples().read(in, grid);
      } else {
        extensions = in.readNBytes(SizeLimits.HEADER_BYTES);
        String name = file.stem() + ".img";
        Entry image = file.sibling(name + ".gz").orElseGet(() -> file.requireSibling(name));
        try (InputStream data = image.openUnpacked()) {
          data.skipNBytes(offset);
          nifti.samples().read(data, grid);
        }
      }
      return nifti.describe(grid, NiftiLabelTable.read(extensions, nifti.header.order()), warnings);
    }
  }

  private int dim(int index) {
    return header.getShort(DIM + 2 * index);
  }

  private LabelGrid emptyGrid() {
    boolean volume = dim(0) >= 3 && dim(0) <= 7;
    for (int i = 4; volume && i <= dim(0); i++) {
      volume = dim(i) == 1;
    }
    if (!volume) {
      throw new InputException(
          "It is not one volume of 3 dimensions, as a phantom is. Save a series of masks as a folder"
              + " with one file for each organ.");
    }
    return new LabelGrid(dim(1), dim(2), dim(3));
  }

  private int dataOffset() {
    float offset = header.getFloat(VOX_OFFSET);
    if (!(offset >= 0 && offset <= SizeLimits.HEADER_BYTES)) {
      throw new InputException(
          "Its header puts the data at byte " + offset + ", outside the limit of 16 MiB.");
    }
    return (int) offset;
  }

  private BinarySamples samples() {
    int code = header.getShort(DATATYPE);
    Kind kind =
        switch (code) {
          case 2 -> Kind.UINT8;
          case 4 -> Kind.INT16;
          case 8 -> Kind.INT32;
          case 16 -> Kind.FLOAT32;
          case 64 -> Kind.FLOAT64;
          case 256 -> Kind.INT8;
          case 512 -> Kind.UINT16;
          case 768 -> Kind.UINT32;
          case 1024 -> Kind.INT64;
          case 1280 -> Kind.UINT64;
          default ->
              throw new InputException(
                  "Its data type " + code + " holds no labels. Save it with whole numbers.");
        };
    var type = new SampleType(kind, header.order());
    float slope = header.getFloat(SCL_SLOPE);
    float intercept = header.getFloat(SCL_INTER);
    return slope == 0 || !Float.isFinite(slope)
        ? new BinarySamples(type)
        : new BinarySamples(type, slope, Float.isFinite(intercept) ? intercept : 0);
  }

  private LabelFile describe(
      LabelGrid grid, Map<Integer, LabelNote> notes, Consumer<String> warnings) {
    double unitM =
        switch (header.get(XYZT_UNITS) & 7) {
          case 1 -> 1;
          case 3 -> 1e-6;
          default -> 1e-3;
        };
    double[] pixdim = {Math.abs(pixdim(1)), Math.abs(pixdim(2)), Math.abs(pixdim(3))};
    List<Double> spacingM = LabelFile.spacingM(pixdim, unitM);
    boolean hasQform = header.getShort(QFORM_CODE) > 0;
    Axes axes = null;
    if (header.getShort(SFORM_CODE) > 0) {
      double[][] sform = sform();
      axes = Axes.nearest(sform, WORLD, warnings);
      spacingM = LabelFile.spacingM(sform, unitM);
      compare(sform, hasQform ? qform() : null, pixdim, warnings);
    } else if (hasQform && (pixdim(1) < 0 || pixdim(2) < 0 || pixdim(3) < 0)) {
      // The standard has no such voxel size, and programs differ on whether it reverses the axis.
      warnings.accept("The header's pixdim is negative, so its qform is not used.");
    } else if (hasQform) {
      axes = Axes.nearest(qform(), WORLD, warnings);
    }
    var file = new LabelFile("NIfTI-1", grid, spacingM, axes, notes);
    if (header.getShort(SFORM_CODE) > 0) {
      return file.placedAt(point(SROW_X + 12, 16), sform(), unitM);
    }
    return hasQform ? file.placedAt(point(QOFFSET_X, 4), qform(), unitM) : file;
  }

  private double[] point(int offset, int stride) {
    return IntStream.range(0, 3).mapToDouble(i -> header.getFloat(offset + i * stride)).toArray();
  }

  private static void compare(
      double[][] sform, double @Nullable [][] qform, double[] pixdim, Consumer<String> warnings) {
    for (int axis = 0; axis < 3; axis++) {
      double length = Axes.length(sform[axis]);
      if (Math.abs(pixdim[axis] / length - 1) > 0.01) {
        warnings.accept(
            Text.format(
                "The header's sform makes a voxel %.4g long on axis %d, but its pixdim %.4g. The"
                    + " sform is used; --voxel-size overrides it.",
                length, axis + 1, pixdim[axis]));
        return;
      }
      if (qform != null && Axes.dot(sform[axis], qform[axis]) < 0.9 * length) {
        warnings.accept(
            "The header's sform and qform disagree on how the body lies. The sform is used; check"
                + " it with 'wbsar phantom info --preview', and give --axes if it is wrong.");
        return;
      }
    }
  }

  private double pixdim(int index) {
    return header.getFloat(PIXDIM + 4 * index);
  }

  /** The step in the world for one voxel along each axis: the columns of the affine. */
  private double[][] sform() {
    double[][] vectors = new double[3][3];
    for (int axis = 0; axis < 3; axis++) {
      for (int row = 0; row < 3; row++) {
        vectors[axis][row] = header.getFloat(SROW_X + 16 * row + 4 * axis);
      }
    }
    return vectors;
  }

  /** The columns of the quaternion's rotation; the third is reversed where pixdim[0] is −1. */
  private double[][] qform() {
    double b = header.getFloat(QUATERN_B);
    double c = header.getFloat(QUATERN_B + 4);
    double d = header.getFloat(QUATERN_B + 8);
    double a = Math.sqrt(Math.max(0, 1 - b * b - c * c - d * d));
    double q = pixdim(0) < 0 ? -1 : 1;
    return new double[][] {
      {a * a + b * b - c * c - d * d, 2 * (b * c + a * d), 2 * (b * d - a * c)},
      {2 * (b * c - a * d), a * a + c * c - b * b - d * d, 2 * (c * d + a * b)},
      {q * 2 * (b * d + a * c), q * 2 * (c * d - a * b), q * (a * a + d * d - b * b - c * c)}
    };
  }
}
