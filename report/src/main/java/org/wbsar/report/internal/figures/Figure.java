package org.wbsar.report.internal.figures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.wbsar.inputs.AtomicFile;

/** A finished vector figure. The same chart always gives the same bytes. */
public final class Figure {
  private final int width;
  private final int height;
  private final List<Mark> marks;

  Figure(int width, int height, List<Mark> marks) {
    this.width = width;
    this.height = height;
    this.marks = List.copyOf(marks);
  }

  public String svg() {
    return Svg.of(width, height, marks);
  }

  /** Writes a PDF if the name ends in {@code .pdf}, and otherwise an SVG. */
  public void write(Path file) throws IOException {
    if (file.toString().endsWith(".pdf")) {
      byte[] pdf = Pdf.of(width, height, marks);
      AtomicFile.write(file, partial -> Files.write(partial, pdf));
    } else {
      AtomicFile.writeString(file, svg());
    }
  }
}
