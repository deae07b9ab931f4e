package org.wbsar.surrogate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;

/** A survey as it was read from one or more tables, with a row for each person. */
public record SurveyTable(Survey survey, List<Source> sources) {

  /**
   * What the user says of the columns. What is null is found from the table.
   *
   * @param unit {@code mm}, {@code cm}, {@code m} or {@code in}
   */
  public record Columns(@Nullable String shoulder, @Nullable String waist, @Nullable String unit) {
    /** Leaves all to be found. */
    public static final Columns BY_NAME = new Columns(null, null, null);
  }

  /** A column as it was taken. */
  public record Column(String name, String unit) {}

  /** How one file was read. */
  public record Source(Path file, Column shoulder, Column waist, int droppedRows) {}

  public SurveyTable {
    sources = List.copyOf(sources);
  }

  /** Pools the files' people. A row with a missing or impossible measure is dropped and counted. */
  public static SurveyTable read(List<Path> files, Columns columns, Consumer<String> warnings) {
    List<Survey.Person> people = new ArrayList<>();
    List<Source> sources = new ArrayList<>();
    requireDistinct(files);
    for (Path file : files) {
      List<Survey.Person> own = new ArrayList<>();
      Source source = SurveyFile.read(file, columns, own::add, warnings);
      if (Collections.indexOfSubList(people, own) >= 0) {
        warnings.accept(file + " repeats the people of an earlier file, who then count twice.");
      }
      people.addAll(own);
      sources.add(source);
    }
    return new SurveyTable(new Survey(people), sources);
  }

  public int droppedRows() {
    return sources.stream().mapToInt(Source::droppedRows).sum();
  }

  static void requireDistinct(List<Path> files) {
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      if (files.subList(0, i).stream().anyMatch(earlier -> same(earlier, file))) {
        throw new InputException(file + " is given twice, which would count its people twice.");
      }
    }
  }

  private static boolean same(Path one, Path other) {
    try {
      return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
    } catch (IOException e) {
      throw new InputException("Cannot read " + other + ": " + e.getMessage(), e);
    }
  }
}
