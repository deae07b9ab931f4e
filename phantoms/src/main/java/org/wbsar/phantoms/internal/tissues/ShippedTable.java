package org.wbsar.phantoms.internal.tissues;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.TextFile;

/** The tables of tissues and names among this package's resources. */
public final class ShippedTable {
  private ShippedTable() {}

  public static Table read(String name) {
    return Table.parse(name, text(name), "tissue");
  }

  static String text(String name) {
    try (InputStream in = Objects.requireNonNull(ShippedTable.class.getResourceAsStream(name))) {
      return TextFile.decode(name, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
