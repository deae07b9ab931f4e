package org.wbsar.calibration;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wbsar.calibration.internal.LeftOutErrors;
import org.wbsar.calibration.internal.SizeRegression;
import org.wbsar.calibration.internal.SizeSample;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.SizeModel;
import org.wbsar.surrogate.internal.Sector;
import org.wbsar.surrogate.internal.SizeFormula;
import org.wbsar.surrogate.internal.SizeModelJson;
import org.wbsar.surrogate.internal.SizeModelJson.Solve;

/** A {@link SizeModel} fitted to solved bodies, and judged by leaving out each anatomy in turn. */
public final class SizeCalibration {
  private static final int FEWEST_BODIES = 3;
  private static final int ENOUGH_BODIES = 12;

  /** With fewer, a sector's own deviation may be small by chance. */
  private static final int ENOUGH_IN_SECTOR = 20;

  private final SizeModelJson fit;

  private SizeCalibration(SizeModelJson fit) {
    this.fit = fit;
  }

  /**
   * Fits to sweeps' folders, and to tables with a height and a mass on each row.
   *
   * @param anatomies for each sweep, the phantom that its body was made from. If the list is empty,
   *     bodies with the same labels are of one anatomy
   * @param given what stands in for a table's missing columns. Its measures are not used
   * @param notes told what was assumed
   */
  public static SizeCalibration fit(
      List<Path> sources, List<String> anatomies, SweepTable.Given given, Consumer<String> notes) {
    var read = new SizeSources(sources, anatomies, given, notes);
    List<SizeSample> samples = read.samples;
    List<String> warnings = new ArrayList<>(read.warnings);
    long bodies = samples.stream().map(SizeSample::body).distinct().count();
    long kinds = samples.stream().map(SizeSample::anatomy).distinct().count();
    if (bodies < FEWEST_BODIES) {
      throw new InputException(
          "A model of size needs at least three bodies, but there are "
              + bodies
              + ". 'wbsar phantom reshape' makes more.");
    }
    if (kinds == 1) {
      warnings.add(
          "All bodies are of one anatomy, so single bodies were left out instead. The intervals"
              + " are too narrow for other people.");
    } else if (bodies < ENOUGH_BODIES) {
      warnings.add(
          "Only " + bodies + " bodies were solved, so the intervals are themselves unsure.");
    }
    List<Solve> solves = leftOut(samples, kinds == 1 ? SizeSample::body : SizeSample::anatomy);
    double exponent = bodies < ENOUGH_BODIES ? 0 : LeftOutErrors.exponent(solves);
    var range = solves.stream().mapToDouble(Solve::frequencyHz).summaryStatistics();
    String source =
        Text.format(
            "%d solves of %d bodies from %s, %s%s MHz, %s scheme",
            solves.size(),
            bodies,
            kinds == 1 ? "one anatomy" : kinds + " anatomies",
            range.getMin() == range.getMax() ? "" : Wording.plain(range.getMin() / 1e6) + " to ",
            Wording.plain(range.getMax() / 1e6),
            read.scheme());
    return new SizeCalibration(
        new SizeModelJson(
            SizeModelJson.FORMAT,
            SizeModelJson.VERSION,
            source,
            read.scheme().toString(),
            SizeRegression.constants(samples, SizeRegression.TERMS),
            deviations(solves, exponent),
            exponent,
            warnings.stream().distinct().toList(),
            solves));
  }

  /** Whether this is a table as the study of body size writes it. */
  public static boolean isStudyTable(Path source) {
    return Files.isRegularFile(source)
        && SweepSources.folderOf(source) == null
        && SizeTable.isOfStudy(source);
  }

  public SizeModel model() {
    return SizeModel.fromJson(fit.text());
  }

  public List<String> warnings() {
    return fit.warnings();
  }

  /** Of every solve, by the fit that did not see its anatomy. */
  public Errors leftOutErrors() {
    return LeftOutErrors.of(fit, solve -> true).errors();
  }

  /**
   * The law of the logarithms of those errors. A body's solves depend on each other, so each body
   * gives one value, its mean. Empty for under four bodies.
   */
  public Optional<Normality> normality() {
    Map<String, Double> byBody =
        fit.solves().stream()
            .collect(
                Collectors.groupingBy(
                    Solve::body,
                    Collectors.averagingDouble(each -> Math.log1p(each.leftOutError()))));
    return Optional.ofNullable(
        Normality.of(byBody.values().stream().mapToDouble(each -> each).sorted().toArray()));
  }

  private static List<Solve> leftOut(List<SizeSample> samples, Function<SizeSample, String> group) {
    double[] leftOutWKg = SizeRegression.leftOutWKg(samples, SizeRegression.TERMS, group);
    List<Solve> solves = new ArrayList<>();
    for (int i = 0; i < leftOutWKg.length; i++) {
      SizeSample sample = samples.get(i);
      SizeFormula.Case exposed = sample.exposed();
      solves.add(
          new Solve(
              sample.anatomy(),
              sample.body(),
              exposed.heightM(),
              exposed.massKg(),
              exposed.frequencyHz(),
              exposed.azimuthDeg(),
              rounded(sample.sarWKg()),
              rounded(leftOutWKg[i])));
    }
    return solves;
  }

  private static Map<String, Double> deviations(List<Solve> solves, double exponent) {
    Map<String, Double> deviations = new LinkedHashMap<>();
    for (Sector sector : Sector.values()) {
      List<Solve> own = solves.stream().filter(each -> each.sector() == sector).toList();
      if (!own.isEmpty()) {
        double least =
            own.size() < ENOUGH_IN_SECTOR ? LeftOutErrors.logDeviation(solves, exponent) : 0;
        deviations.put(
            sector.key(),
            Math.rint(1e4 * Math.max(least, LeftOutErrors.logDeviation(own, exponent))) / 1e4);
      }
    }
    return deviations;
  }

  /** So that the file is the same on every machine. */
  private static double rounded(double value) {
    return Double.parseDouble(Text.format("%.5e", value));
  }
}
