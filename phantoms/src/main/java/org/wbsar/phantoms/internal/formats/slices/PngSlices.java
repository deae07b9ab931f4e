package org.wbsar.phantoms.internal.formats.slices;

import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.VoxelSize;
import org.wbsar.phantoms.internal.formats.Entry;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.LabelGrid;
import org.wbsar.phantoms.internal.formats.PhantomFiles;
import org.wbsar.phantoms.internal.formats.SizeLimits;

/**
 * One PNG per slice. The label is the palette index where all slices share a palette, and else the
 * stored grey value, with no gamma curve applied.
 */
public final class PngSlices {
  /** Programs that know no scale write 72 or more dots per inch. */
  private static final double LARGEST_PIXEL_OF_A_SCREEN_M = 0.36e-3;

  private final boolean labelIsIndex;
  private final boolean depthsDiffer;
  private final LabelGrid grid;
  private boolean hidesLabels;

  private PngSlices(List<PngHeader> headers, Consumer<String> warnings) {
    PngHeader longest =
        headers.stream().max(Comparator.comparingInt(h -> h.palette().size())).orElseThrow();
    labelIsIndex = headers.stream().allMatch(longest::sharesPaletteWith);
    if (labelIsIndex && longest.renumbersGreys()) {
      warnings.accept(
          "The slices share a palette of greys, and the label is taken to be the index into it,"
              + " not the grey value. If the greys are the labels, save the slices as greyscale.");
    }
    depthsDiffer = headers.stream().anyMatch(h -> h.bitDepth() != longest.bitDepth());
    grid = new LabelGrid(longest.width(), longest.height(), headers.size());
    if ((long) longest.width() * longest.height() > SizeLimits.PIXELS_PER_SLICE) {
      throw new InputException(
          Text.format(
              "Its slices are beyond the limit of %,d pixels.", SizeLimits.PIXELS_PER_SLICE));
    }
    SizeLimits.memory("One of its slices", 8L * longest.width() * longest.height());
  }

  public static boolean recognises(String start) {
    return start.startsWith("\u0089PNG");
  }

  public static LabelFile read(
      List<Entry> unordered, Optional<VoxelSize> voxel, Consumer<String> warnings) {
    var order = SliceOrder.of(unordered);
    List<Entry> slices = order.slices();
    List<PngHeader> headers = new ArrayList<>();
    for (Entry slice : slices) {
      headers.add(PhantomFiles.reading(slice.name(), () -> PngHeader.read(slice)));
    }
    requireAlike(slices, headers);
    var series = new PngSlices(headers, warnings);
    if (headers.stream().allMatch(series::storesItsLabelsAsBytes)) {
      PngHeader header = headers.get(0);
      slices.parallelStream()
          .map(slice -> PhantomFiles.reading(slice.name(), () -> PngBytes.read(slice, header)))
          .forEachOrdered(series.grid::addPlane);
    } else {
      for (int i = 0; i < slices.size(); i++) {
        Entry slice = slices.get(i);
        PngHeader header = headers.get(i);
        PhantomFiles.reading(slice.name(), () -> series.add(decode(slice), header));
      }
    }
    if (series.hidesLabels) {
      warnings.accept(
          "Some transparent pixels of the slices are not 0. They are read as their label, not air.");
    }
    voxel.ifPresent(size -> compare(size, order.step(), headers.get(0).pixelM(), warnings));
    return new LabelFile("PNG slices", series.grid, null, null, Map.of());
  }

  /** Slices only hint at their voxel, so the user gives it, and is told where a hint disagrees. */
  private static void compare(
      VoxelSize voxel, double step, double pixelM, Consumer<String> warnings) {
    double sliceMm = 1000 * voxel.thirdM();
    // Numbers may count the slices, or be heights in any metric unit.
    double powers = Math.log10(step / sliceMm);
    if (Math.log10(step) % 1 != 0 && Math.abs(powers - Math.rint(powers)) > 0.05) {
      warnings.accept(
          Text.format(
              "The numbers of the slices rise by %.3g, but --voxel-size puts them %.3g mm apart. If"
                  + " the numbers are heights, or slices were left out, correct --voxel-size.",
              step, sliceMm));
    }
    if (pixelM > LARGEST_PIXEL_OF_A_SCREEN_M && Math.abs(pixelM / voxel.firstM() - 1) > 0.02) {
      warnings.accept(
          Text.format(
              "The slices state pixels of %.3g mm, but --voxel-size %s is used.",
              1000 * pixelM, voxel));
    }
  }

  private boolean storesItsLabelsAsBytes(PngHeader header) {
    return header.plainBytes() && (labelIsIndex || header.palette().isEmpty());
  }

  private static void requireAlike(List<Entry> slices, List<PngHeader> headers) {
    PngHeader usual = headers.get(headers.size() / 2);
    for (int i = 0; i < headers.size(); i++) {
      if (!headers.get(i).hasShapeOf(usual)) {
        throw new InputException(
            Text.format(
                "The slice %s has %s, but %s has %s. All slices must be alike.",
                slices.get(i).name(),
                shape(headers.get(i)),
                slices.get(headers.size() / 2).name(),
                shape(usual)));
      }
    }
  }

  private static String shape(PngHeader header) {
    return Text.format(
        "%d × %d pixels%s",
        header.width(), header.height(), header.bitDepth() == 16 ? " of 16 bits" : "");
  }

  private static Raster decode(Entry slice) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (InputStream in = slice.openUnpacked();
        var image = new MemoryCacheImageInputStream(in)) {
      reader.setInput(image, true, true);
      return reader.read(0).getRaster();
    } catch (RuntimeException e) {
      throw new IOException("its pixels cannot be decoded", e);
    } finally {
      reader.dispose();
    }
  }

  private LabelGrid add(Raster pixels, PngHeader header) {
    int bands = pixels.getNumBands();
    int[] samples = new int[header.width() * bands];
    double[] row = new double[header.width()];
    int[] palette = header.palette().stream().mapToInt(Integer::intValue).toArray();
    // Optimisers store a slice with few greys in fewer bits, which PNG defines as scaled.
    int white = (1 << (depthsDiffer ? Math.max(8, header.bitDepth()) : header.bitDepth())) - 1;
    // ImageIO itself scales such a slice to 8 bits if one of its greys is transparent.
    int decodedWhite = (1 << pixels.getSampleModel().getSampleSize(0)) - 1;
    for (int y = 0; y < header.height(); y++) {
      pixels.getPixels(0, y, header.width(), 1, samples);
      for (int x = 0; x < row.length; x++) {
        int sample = samples[x * bands];
        hidesLabels |= bands % 2 == 0 && samples[(x + 1) * bands - 1] == 0 && sample != 0;
        if (labelIsIndex) {
          row[x] = sample;
        } else if (palette.length > 0) {
          int colour = sample < palette.length ? palette[sample] : -1;
          row[x] = grey(colour >> 16, (colour >> 8) & 255, colour & 255);
        } else if (bands >= 3) {
          row[x] = grey(sample, samples[x * bands + 1], samples[x * bands + 2]);
        } else {
          row[x] = (double) sample * white / decodedWhite;
        }
      }
      grid.addRow(row);
    }
    return grid;
  }

  private static int grey(int red, int green, int blue) {
    if (red != green || green != blue) {
      throw new InputException(
          "It holds colours, not labels. Save the slices with the label as grey value, or as the"
              + " index into one palette that all slices share.");
    }
    return red;
  }
}
