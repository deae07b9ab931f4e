package org.wbsar.report.internal.figures;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.wbsar.inputs.AtomicFile;

/** PNG files that say, in the standard text field Source, what they were drawn from. */
public final class Png {
  private static final String FORMAT = "javax_imageio_png_1.0";

  private Png() {}

  public static void write(BufferedImage image, String source, Path file) throws IOException {
    var entry = new IIOMetadataNode("tEXtEntry");
    entry.setAttribute("keyword", "Source");
    entry.setAttribute("value", source);
    var root = new IIOMetadataNode(FORMAT);
    root.appendChild(new IIOMetadataNode("tEXt")).appendChild(entry);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      metadata.mergeTree(FORMAT, root);
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
    AtomicFile.write(file, partial -> Files.write(partial, bytes.toByteArray()));
  }

  /** Whether these bytes are a whole PNG that was drawn from this source. */
  public static boolean isFrom(String source, byte[] png) {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(png))) {
      reader.setInput(in);
      NodeList entries =
          ((Element) reader.getImageMetadata(0).getAsTree(FORMAT))
              .getElementsByTagName("tEXtEntry");
      return entries.getLength() > 0
          && ((Element) entries.item(0)).getAttribute("value").equals(source);
    } catch (IOException damaged) {
      return false;
    } finally {
      reader.dispose();
    }
  }
}
