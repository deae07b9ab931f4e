package org.wbsar.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table for the terminal, with a line for each item. It is built column by column. */
final class TextTable<T> {
  private final List<T> items;
  private final List<StringBuilder> lines = new ArrayList<>();

  TextTable(List<T> items) {
    this.items = items;
    for (int i = 0; i <= items.size(); i++) {
      lines.add(new StringBuilder());
    }
  }

  /** Adds a column of words, aligned left. */
  void label(String title, Function<T, String> cell) {
    add(title, cell, true);
  }

  /** Adds a column of numbers, aligned right. */
  void column(String title, Function<T, String> cell) {
    add(title, cell, false);
  }

  private void add(String title, Function<T, String> cell, boolean left) {
    List<String> cells = Stream.concat(Stream.of(title), items.stream().map(cell)).toList();
    int width = cells.stream().mapToInt(String::length).max().orElse(0);
    for (int i = 0; i < cells.size(); i++) {
      String padding = " ".repeat(width - cells.get(i).length());
      lines.get(i).append(left ? cells.get(i) + padding : padding + cells.get(i)).append("  ");
    }
  }

  @Override
  public String toString() {
    return lines.stream()
        .map(line -> line.toString().stripTrailing() + "\n")
        .collect(Collectors.joining());
  }
}
