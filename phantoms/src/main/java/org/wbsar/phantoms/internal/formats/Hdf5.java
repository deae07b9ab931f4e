package org.wbsar.phantoms.internal.formats;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.LoadOptions;
import org.wbsar.phantoms.internal.formats.arrays.Matlab;
import org.wbsar.phantoms.internal.formats.arrays.Variables;

/** Opens an HDF5 file, tells whose layout it has, and reads its small values. */
final class Hdf5 {
  private static final String SIGNATURE = "\u0089HDF\r\n\u001a\n";
  private static final int DEEPEST_GROUP = 4;

  private Hdf5() {}

  /** The signature is at the start, or behind a user block of 512 bytes or a power of 2 more. */
  static boolean recognises(String start) {
    int at = start.indexOf(SIGNATURE);
    return at == 0 || (at >= 512 && Integer.bitCount(at) == 1);
  }

  static LabelFile read(Entry file, LoadOptions options, Consumer<String> warnings)
      throws IOException {
    ByteBuffer content = content(file);
    try (HdfFile hdf = HdfFile.fromByteBuffer(content)) {
      if (hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > file.size()) {
        throw new EOFException();
      }
      if (hdf.getAttribute(WbsarHdf5.VERSION_ATTRIBUTE) != null) {
        return WbsarHdf5.read(hdf);
      }
      if (hdf.getAttribute(GprMax.SPACING_ATTRIBUTE) != null) {
        return GprMax.read(hdf, file, options.materials(), warnings);
      }
      var variables =
          new Variables(
              file.start().startsWith("MATLAB")
                  ? Matlab.FORMAT
                  : "HDF5 with its last index fastest");
      hdf.getAttributes().keySet().forEach(name -> variables.addOther(name, new long[0]));
      addDatasets(hdf, variables);
      return variables.read(options.tissue(), warnings);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // jhdf believes the file's sizes and addresses, so damage surfaces as any of these.
      throw new InputException(
          "It is damaged or truncated, or uses a feature of HDF5 that is not read. Copy it again,"
              + " or rewrite it with 'h5repack -f GZIP=4'.",
          e);
    }
  }

  /** From a buffer jhdf slices what a header claims, where from a file it would allocate it. */
  private static ByteBuffer content(Entry file) throws IOException {
    if (file.size() > Integer.MAX_VALUE || file.isGzip()) {
      throw new InputException(
          "It is HDF5 inside gzip, or beyond the limit of 2 GiB for HDF5. Unpack it, and compress"
              + " it with 'h5repack -f GZIP=4'.");
    }
    return file.content();
  }

  private static void addDatasets(Group group, Variables variables) {
    for (Node node : group.getChildren().values()) {
      String name = node.getPath().replaceAll("^/|/$", "");
      if (node instanceof Dataset dataset) {
        long[] shape = dataset.getDimensionsAsLong();
        if (shape.length == 3 && Hdf5Volume.holdsNumbers(dataset)) {
          variables.addVolume(name, () -> Hdf5Volume.read(dataset));
          // MATLAB's own attributes say only what type the array has.
          dataset.getAttributes().keySet().stream()
              .filter(attribute -> !attribute.startsWith("MATLAB_"))
              .forEach(attribute -> variables.addOther(attribute, new long[0]));
        } else {
          variables.addOther(name, shape);
        }
      } else if (node instanceof Group inner && !name.startsWith("#")) {
        // MATLAB keeps the contents of cells and objects in groups such as #refs#.
        if (StringUtils.countMatches(name, '/') < DEEPEST_GROUP) {
          addDatasets(inner, variables);
        }
      }
    }
  }

  /** Links are not followed: they may lead to other files. */
  static Dataset dataset(Group root, String path) {
    Node node = root;
    for (String name : path.split("/", -1)) {
      node = node instanceof Group group ? group.getChildren().get(name) : null;
    }
    if (!(node instanceof Dataset dataset)) {
      throw new InputException("It lacks the dataset /" + path + ".");
    }
    return dataset;
  }

  /** The values of a dataset of one dimension, with at most one for each label. */
  static List<Object> column(Group root, String path) {
    Dataset dataset = dataset(root, path);
    if (dataset.getSize() > Short.MAX_VALUE || dataset.getSizeInBytes() > SizeLimits.HEADER_BYTES) {
      throw new InputException("Its dataset /" + path + " is too long for a list of labels.");
    }
    return values(dataset.getData());
  }

  static List<Object> attribute(Node node, String name, int count) {
    Attribute attribute = node.getAttribute(name);
    if (attribute == null || attribute.getSize() != count) {
      throw new InputException("It needs the attribute " + name + " with " + count + " value(s).");
    }
    return values(attribute.getData());
  }

  /** By way of its digits, so that 0.002 in single precision stays 0.002. */
  static double real(Object value) {
    return Numbers.real("One of its values", value.toString());
  }

  static int label(Object value) {
    return Numbers.label("One of its values", value.toString());
  }

  private static List<Object> values(Object data) {
    if (!data.getClass().isArray()) {
      return List.of(data);
    }
    var values = new ArrayList<Object>();
    for (int i = 0; i < Array.getLength(data); i++) {
      values.addAll(values(Array.get(data, i)));
    }
    return values;
  }
}
