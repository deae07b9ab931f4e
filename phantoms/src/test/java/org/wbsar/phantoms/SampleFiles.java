package org.wbsar.phantoms;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.wbsar.inputs.Text;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;

/** Writes the lopsided body into a folder, in each format as its specification describes it. */
record SampleFiles(Path folder, StoredBody body) {
  enum Kind {
    NIFTI,
    NIFTI_GZ_BIG_ENDIAN_FLOAT,
    NIFTI_PAIR,
    NRRD_RAW,
    NRRD_GZIP_WITH_SEGMENTS,
    NRRD_DETACHED,
    NRRD_TEXT,
    MHA,
    MHA_COMPRESSED,
    MHD,
    VIRTUAL_FAMILY,
    GPRMAX,
    PNG_GREY,
    PNG_16_BIT,
    PNG_PALETTE,
    PNG_ZIP,
    RAW,
    TEXT,
    NUMPY,
    MATLAB,
    MCNP,
    MASKS,
    SLICER_LAYERS,
    WBSAR
  }

  /** A file and the fewest options that it needs. */
  record Sample(Path path, LoadOptions options) {
    Phantom load() {
      return Phantoms.load(path.toString(), options, warning -> {});
    }
  }

  Sample write(Kind kind) throws IOException {
    LoadOptions none = LoadOptions.defaults().withUnfinishedTableIn(folder);
    LoadOptions table = none.withTissues(put("tissues.csv", StoredBody.TABLE));
    LoadOptions turned = none.withAxes(body.axes());
    LoadOptions bare = table.withAxes(body.axes()).withVoxelSize(body.voxelSize());
    return switch (kind) {
      case NIFTI -> new Sample(put("body.nii", nifti(1, LITTLE_ENDIAN)), table);
      case NIFTI_GZ_BIG_ENDIAN_FLOAT ->
          new Sample(put("body.nii.gz", gzip(nifti(4, BIG_ENDIAN))), table);
      case NIFTI_PAIR -> new Sample(niftiPair(), table);
      case NRRD_RAW -> new Sample(put("body.nrrd", nrrd("uchar", "raw", ""), body.bytes()), table);
      case NRRD_GZIP_WITH_SEGMENTS -> new Sample(segmentation(), none);
      case NRRD_DETACHED -> new Sample(detachedNrrd(), table);
      case NRRD_TEXT -> new Sample(put("body.nrrd", nrrd("int", "ascii", "") + text()), table);
      case MHA -> new Sample(put("body.mha", meta("UCHAR", "", "LOCAL"), body.bytes()), table);
      case MHA_COMPRESSED -> new Sample(compressedMha(), table);
      case MHD -> new Sample(mhd(), table);
      case VIRTUAL_FAMILY -> new Sample(virtualFamily(), turned);
      case GPRMAX -> new Sample(gprMax(), turned);
      case PNG_GREY, PNG_16_BIT, PNG_PALETTE -> new Sample(slices(kind), bare);
      case PNG_ZIP -> new Sample(zip(slices(Kind.PNG_GREY)), bare);
      case RAW -> new Sample(put("body.raw", body.bytes()), bare.withSize(body.gridSize()));
      case TEXT -> new Sample(put("body.dat", text()), bare.withSize(body.gridSize()));
      case NUMPY -> new Sample(numPy(), bare);
      case MATLAB -> new Sample(matlab(), bare);
      case MCNP -> new Sample(lattice(), bare);
      case MASKS -> new Sample(masks(), table);
      case SLICER_LAYERS -> new Sample(layers(), none);
      case WBSAR -> {
        Phantoms.save(write(Kind.RAW).load(), folder.resolve("own.h5"));
        Files.delete(folder.resolve("body.raw"));
        yield new Sample(folder.resolve("own.h5"), none);
      }
    };
  }

  Path put(String name, String text) throws IOException {
    return put(name, text, new byte[0]);
  }

  Path put(String name, byte[] data) throws IOException {
    return put(name, "", data);
  }

  Path put(String name, String header, byte[] data) throws IOException {
    return Files.write(
        folder.resolve(name), (header + new String(data, ISO_8859_1)).getBytes(ISO_8859_1));
  }

  static byte[] gzip(byte[] data) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(data);
    }
    return packed.toByteArray();
  }

  private static String each(int count, String between, IntFunction<Object> part) {
    return IntStream.range(0, count)
        .mapToObj(i -> part.apply(i).toString())
        .collect(Collectors.joining(between));
  }

  private String text() {
    int[] labels = body.labels();
    return each(labels.length, "  ", i -> labels[i]) + "\r\n";
  }

  byte[] nifti(int width, ByteOrder order) {
    byte[] data = body.bytes(width, order);
    ByteBuffer file = ByteBuffer.allocate(352 + data.length).order(order).putInt(0, 348);
    file.putShort(40, (short) 3).putShort(70, (short) (width == 1 ? 2 : width == 2 ? 4 : 16));
    file.putShort(72, (short) (8 * width)).putFloat(108, 352).putShort(254, (short) 1);
    for (int axis = 0; axis < 3; axis++) {
      file.putShort(42 + 2 * axis, (short) body.size(axis));
      file.putFloat(80 + 4 * axis, body.edgeMm(axis));
      for (int row = 0; row < 3; row++) {
        file.putFloat(
            280 + 16 * row + 4 * axis, body.direction(axis, "RAS")[row] * body.edgeMm(axis));
      }
    }
    return file.put(344, "n+1".getBytes(ISO_8859_1)).put(352, data).array();
  }

  private Path niftiPair() throws IOException {
    put("body.img", body.bytes(2, BIG_ENDIAN));
    byte[] header = Arrays.copyOf(nifti(2, BIG_ENDIAN), 348);
    return put("body.hdr", ByteBuffer.wrap(header).putFloat(108, 0).put(345, (byte) 'i').array());
  }

  String nrrd(String type, String encoding, String more) {
    IntFunction<Object> vector =
        axis -> "(" + each(3, ",", i -> body.direction(axis, "LPS")[i] * body.edgeMm(axis)) + ")";
    return Text.format(
        "NRRD0004\n# a: comment\ntype: %s\ndimension: 3\nspace: left-posterior-superior\nsizes: %s\n"
            + "space directions: %s\nencoding: %s\n%s\n",
        type, each(3, " ", body::size), each(3, " ", vector), encoding, more);
  }

  private Path segmentation() throws IOException {
    String segment = "Segment%1$d_LabelValue:=%2$d\nSegment%1$d_Name:=%3$s\n";
    String names = each(4, "", i -> Text.format(segment, 3 - i, i + 1, StoredBody.NAMES.get(i)));
    return put(
        "body.seg.nrrd",
        nrrd("short", "gzip", "endian: big\n" + names),
        gzip(body.bytes(2, BIG_ENDIAN)));
  }

  /** Muscle also lies under the skin and the liver, which are in another layer. */
  private Path layers() throws IOException {
    int[] labels = body.labels();
    byte[] data = new byte[2 * labels.length];
    for (int i = 0; i < labels.length; i++) {
      data[2 * i] = (byte) (labels[i] == 2 || labels[i] == 4 ? 0 : (labels[i] + 1) / 2);
      data[2 * i + 1] = (byte) (labels[i] == 4 ? 2 : labels[i] == 0 ? 0 : 1);
    }
    String segment =
        "Segment%1$d_Name:=%2$s\nSegment%1$d_Layer:=%3$d\nSegment%1$d_LabelValue:=%4$d\n";
    String names =
        each(4, "", i -> Text.format(segment, i, StoredBody.NAMES.get(i), i % 2, i / 2 + 1));
    String header =
        nrrd("uchar", "gzip", names)
            .replace("dimension: 3", "dimension: 4")
            .replace("sizes:", "sizes: 2")
            .replace("directions:", "directions: none");
    return put("body.seg.nrrd", header, gzip(data));
  }

  private Path masks() throws IOException {
    Path masks = Files.createDirectories(folder.resolve("masks"));
    for (int label = 1; label <= 4; label++) {
      byte[] data = body.bytes();
      for (int i = 0; i < data.length; i++) {
        data[i] = (byte) (data[i] == label ? 255 : 0);
      }
      put("masks/organ" + label + ".nrrd", nrrd("uchar", "raw", ""), data);
    }
    return masks;
  }

  private Path numPy() throws IOException {
    String header =
        "{'descr': '>i2', 'fortran_order': False, 'shape': ("
            + each(3, ", ", i -> body.size(2 - i))
            + "), }\n";
    return put(
        "body.npy",
        "\223NUMPY\1\0" + (char) header.length() + "\0" + header,
        body.bytes(2, BIG_ENDIAN));
  }

  private Path matlab() throws IOException {
    Matrix matrix = Mat5.newMatrix(new int[] {body.size(0), body.size(1), body.size(2)});
    int[] labels = body.labels();
    for (int i = 0; i < labels.length; i++) {
      matrix.setDouble(i, labels[i]);
    }
    Path file = folder.resolve("body.mat");
    Mat5.writeToFile(Mat5.newMatFile().addArray("labels", matrix), file.toFile());
    // The title holds the time of writing.
    return put("body.mat", ByteBuffer.wrap(Files.readAllBytes(file)).put(20, new byte[96]).array());
  }

  private Path lattice() throws IOException {
    int[] labels = body.labels();
    String universes =
        each(
            labels.length,
            "",
            i ->
                (i % 50 == 49 ? " $ 7 7\nc 8 8\n     " : i % 50 == 20 ? " &\n" : " ")
                    + (i > 0 && labels[i] == labels[i - 1] ? "1R" : labels[i]));
    String ranges = each(3, " ", i -> "-2:" + (body.size(i) - 3));
    return put("deck.i", "A body\n9 0 -1 LAT=1 u=9 FILL=" + ranges + universes);
  }

  private Path detachedNrrd() throws IOException {
    put("data.bin", "a line\nxyz", body.bytes(4, LITTLE_ENDIAN));
    String more = "endian: little\nline skip: 1\nbyteskip: 3\ndata file: ./data.bin";
    return put("body.nhdr", nrrd("float", "raw", more).replace("\n", "\r\n"));
  }

  String meta(String type, String more, String dataFile) {
    return Text.format(
        "ObjectType = Image\nNDims = 3\nTransformMatrix = %s\nAnatomicalOrientation = %s\n"
            + "ElementSpacing = %s\nDimSize = %s\nElementType = MET_%s\n%sElementDataFile = %s\n",
        each(9, " ", i -> body.direction(i / 3, "LPS")[i % 3]),
        each(3, "", axis -> StoredBody.opposite(body.axes().charAt(axis))),
        each(3, " ", body::edgeMm),
        each(3, " ", body::size),
        type,
        more,
        dataFile);
  }

  private Path compressedMha() throws IOException {
    var packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(body.bytes(2, BIG_ENDIAN));
    }
    String more = "CompressedData = True\nBinaryDataByteOrderMSB = True\n";
    return put("body.mha", meta("USHORT", more, "LOCAL"), packed.toByteArray());
  }

  /** Oriented by its letters alone, with the data at the end of a longer file. */
  private Path mhd() throws IOException {
    put("my body.raw", "some other header", body.bytes(2, LITTLE_ENDIAN));
    String header = meta("SHORT", "HeaderSize = -1\n", "my body.raw");
    return put("my body.mhd", header.replaceFirst("TransformMatrix.*\n", "").strip());
  }

  private Path virtualFamily() throws IOException {
    put(
        "body.txt",
        each(4, "", i -> i + 1 + "\t0.5\t0.25\t1\tAdult_male/" + StoredBody.NAMES.get(i) + "\r\n")
            + "\r\nGrid extent (number of cells)\r\n"
            + each(3, "", i -> "n" + "xyz".charAt(i) + "\t" + body.size(i) + "\r\n")
            + "\r\nSpatial steps [m]\r\n"
            + each(3, "", i -> "d" + "xyz".charAt(i) + "\t" + body.edgeMm(i) / 1e3 + "\r\n"));
    return put("body.raw", body.bytes());
  }

  private Path gprMax() throws IOException {
    put(
        "body_materials.txt",
        "## Tissues\n#material: 1 0 1 0 free_space\n"
            + each(4, "", i -> "#material: 4" + i + " 1.5 1 0 " + StoredBody.NAMES.get(i) + "\n"));
    short[][][] data = new short[body.size(2)][body.size(1)][body.size(0)];
    int[] labels = body.labels();
    int n = 0;
    for (short[][] plane : data) {
      for (short[] row : plane) {
        for (int i = 0; i < row.length; i++, n++) {
          row[i] = (short) (labels[n] == 0 ? -(n % 2) : labels[n]);
        }
      }
    }
    try (WritableHdfFile file = HdfFile.write(folder.resolve("body.h5"))) {
      file.putDataset("data", data);
      file.putAttribute(
          "dx_dy_dz", IntStream.of(2, 1, 0).mapToDouble(i -> body.edgeMm(i) / 1e3).toArray());
    }
    return folder.resolve("body.h5");
  }

  /** Named −8, −3, 2, 7, 12…, which sorting as text would shuffle. */
  private Path slices(Kind kind) throws IOException {
    Path slices = Files.createDirectories(folder.resolve("slices"));
    int width = body.size(0);
    int height = body.size(1);
    byte[] red = {9, 90, 0, 30, 70};
    var palette = new IndexColorModel(8, 5, red, new byte[5], new byte[5]);
    for (int k = 0; k < body.size(2); k++) {
      BufferedImage image =
          switch (kind) {
            case PNG_GREY -> new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
            case PNG_16_BIT -> new BufferedImage(width, height, BufferedImage.TYPE_USHORT_GRAY);
            default -> new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, palette);
          };
      int[] plane = Arrays.copyOfRange(body.labels(), k * width * height, (k + 1) * width * height);
      image.getRaster().setPixels(0, 0, width, height, plane);
      png(image, slices.resolve("v2_" + (5 * k - 8) + ".png"));
    }
    return slices;
  }

  static void png(BufferedImage image, Path file) throws IOException {
    ImageIO.write(image, "png", file.toFile());
  }

  /** Moves a folder's files into a zip, with the litter that macOS adds. */
  static Path zip(Path folder) throws IOException {
    Path zip = folder.resolveSibling(folder.getFileName() + ".zip");
    try (var out = new ZipOutputStream(Files.newOutputStream(zip));
        var files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        for (String prefix : new String[] {"body/", "__MACOSX/body/._"}) {
          var entry = new ZipEntry(prefix + file.getFileName());
          entry.setTime(0);
          out.putNextEntry(entry);
          out.write(prefix.startsWith("body") ? Files.readAllBytes(file) : new byte[3]);
        }
        Files.delete(file);
      }
    }
    return zip;
  }
}
