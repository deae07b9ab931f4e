package org.wbsar.report;

import static org.wbsar.exposure.internal.Wording.percent;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.wbsar.inputs.AtomicFile;
import org.wbsar.report.ReportPage.Grid;
import org.wbsar.report.ReportPage.Section;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.Uncertainty;

/**
 * What uncertainty.json holds: the budget of a sweep's highest SAR, which took many solves.
 *
 * @param crossSection in m². With the exposure, it tells whether the budget is still that row's
 * @param ranges those of permittivity, conductivity and skin thickness
 */
record StoredBudget(
    int formatVersion,
    String exposure,
    @JsonProperty("cross_section_m2") double crossSection,
    List<Double> ranges,
    List<Term> terms,
    List<String> leftOut) {
  private static final String NAME = "uncertainty.json";
  private static final int VERSION = 1;
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(
              DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

  record Term(String name, double relative, String method) {}

  StoredBudget {
    terms = List.copyOf(terms);
    leftOut = List.copyOf(leftOut);
  }

  static StoredBudget of(Sweep.Row row, Uncertainty.Ranges ranges, Uncertainty budget) {
    return new StoredBudget(
        VERSION,
        Phrases.exposure(row),
        row.solution().crossSectionM2(),
        listed(ranges),
        budget.terms().stream()
            .map(term -> new Term(term.name(), term.relative(), term.method()))
            .toList(),
        budget.leftOut());
  }

  /**
   * The folder's budget, if it is that of the sweep's highest SAR. Otherwise a notice says why not.
   */
  static Optional<StoredBudget> read(Path folder, Sweep sweep, Consumer<String> notices)
      throws IOException {
    Path file = folder.resolve(NAME);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    String fault;
    try {
      StoredBudget stored = MAPPER.readValue(Files.readAllBytes(file), StoredBudget.class);
      if (stored != null
          && stored.formatVersion == VERSION
          && stored.isOf(ReportSources.highest(sweep))) {
        return Optional.of(stored);
      }
      fault = "is not that of the highest SAR now solved, or is from a newer wbsar";
    } catch (JsonProcessingException e) {
      fault = "is damaged";
    }
    notices.accept(
        NAME + " " + fault + ", so it is left out. 'wbsar run --uncertainty' writes it again.");
    return Optional.empty();
  }

  void write(Path folder) throws IOException {
    AtomicFile.writeString(
        folder.resolve(NAME),
        MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(this) + "\n");
  }

  boolean hasRanges(Uncertainty.Ranges wanted) {
    return ranges.equals(listed(wanted));
  }

  Uncertainty budget() {
    return new Uncertainty(
        terms.stream()
            .map(term -> new Uncertainty.Term(term.name, term.relative, term.method))
            .toList(),
        leftOut);
  }

  Section section() {
    double combined = budget().combined();
    List<List<String>> rows = new ArrayList<>();
    terms.forEach(term -> rows.add(List.of(term.name, percent(term.relative), term.method)));
    rows.add(
        List.of("Combined", percent(combined), "The root of the sum of squares, as in the GUM."));
    rows.add(List.of("Expanded", percent(2 * combined), "Twice that, for about 95 % coverage."));
    List<String> text =
        List.of(
            "These are the relative standard uncertainties of this body's SAR under "
                + exposure
                + ". Each comes from solving again with one thing changed. They are not those of k, of a population or of a local SAR.",
            "What the budget leaves out: " + String.join(" ", leftOut));
    return new Section(
        "The uncertainty",
        text,
        List.of(),
        List.of(new Grid("The budget", List.of(), rows, false)));
  }

  private boolean isOf(Sweep.Row row) {
    return exposure.equals(Phrases.exposure(row))
        && Math.abs(crossSection / row.solution().crossSectionM2() - 1) < 1e-6;
  }

  private static List<Double> listed(Uncertainty.Ranges ranges) {
    return List.of(ranges.permittivity(), ranges.conductivity(), ranges.skinThickness());
  }
}
