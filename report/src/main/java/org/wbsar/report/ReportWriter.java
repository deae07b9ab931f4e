package org.wbsar.report;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.wbsar.calibration.BodyFit;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.internal.Statements;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.AtomicFile;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.BodyMeasures;
import org.wbsar.report.ReportPage.Exhibit;
import org.wbsar.report.ReportPage.Grid;
import org.wbsar.report.ReportPage.Plot;
import org.wbsar.report.ReportPage.Section;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.Version;
import org.wbsar.surrogate.Ellipsoid;
import org.wbsar.surrogate.internal.PopulationJson;

/** Turns a sweep's folder into report.html, with each chart also as SVG and PDF. */
final class ReportWriter {
  static final String PAGE = "report.html";
  static final String FIGURES = "figures";

  /** The charts that only some reports have. */
  private static final Pattern CHART =
      Pattern.compile(
          "(sar-azimuth(-[\\d.]+MHz-[VH])?|(error|surface)-azimuth|sar-elevation"
              + "|sar-frequency(-icnirp)?|share-frequency|wave-directions"
              + "|ratio-distribution|body-sizes|population-sar|model-(age|frequency|solved))\\.(svg|pdf)");

  private final Path folder;
  private final ReportSources sources;
  private final Sweep sweep;
  private final List<Path> files = new ArrayList<>();

  ReportWriter(Path folder, ReportSources sources) {
    this.folder = folder;
    this.sources = sources;
    sweep = sources.sweep();
  }

  /** The path of a figure, in a folder that exists. */
  static Path figure(Path folder, String name) throws IOException {
    return Files.createDirectories(folder.resolve(FIGURES)).resolve(name);
  }

  Report write() throws IOException {
    List<Section> sections = new ArrayList<>(List.of(exposures()));
    if (sources.budget() != null) {
      sections.add(sources.budget().section());
    }
    if (sources.calibration() != null) {
      sections.add(coefficient(sources.calibration()));
    }
    if (sources.population() != null) {
      sections.add(population(sources.population()));
    }
    SizeSection sizes = SizeSection.of(sources).orElse(null);
    if (sizes != null) {
      sections.add(
          new Section(
              "People of every size", sizes.text(), exhibit(sizes.plots()), sizes.tables()));
    }
    sections.add(body());
    var tissues = new TissueSection(sweep, ReportPictures.typical(sweep));
    sections.add(
        new Section(
            "The tissues that absorb most",
            List.of(),
            exhibit(List.of(tissues.chart())),
            List.of(tissues.labels())));
    Grid organs = tissues.organs();
    if (!organs.rows().isEmpty()) {
      sections.add(new Section("Organs", List.of(), List.of(), List.of(organs)));
    } else if (!sweep.organLabels().isEmpty()) {
      sections.add(
          new Section(
              "Organs",
              List.of(
                  "Deep organs settle later than the whole body, so their SAR is given only with --organ-sar."),
              List.of(),
              List.of()));
    }
    List<Grid> method = List.of(new ReportMethod(sweep).table(), ReportTables.solves(sweep));
    sections.add(new Section("How it was made", List.of(), List.of(), method));
    var answer = new ReportAnswer(sources);
    var page =
        new ReportPage(
            "Whole-body SAR of " + sweep.body().name(),
            Text.format(
                "%.1f kg, %.2f m · %s of %s W/m² · FDTD with cells of %s, by %s",
                sweep.body().massKg(),
                sweep.body().measures().heightM(),
                Phrases.exposures(sweep),
                Phrases.range(sweep, row -> row.exposure().powerDensityWM2(), Phrases::rounded),
                Phrases.cellsMm(sweep),
                sweep.setup()),
            answer.cards(),
            answer.sentences(),
            sources.warnings(),
            sections,
            "Written by wbsar " + Version.current() + ".");
    AtomicFile.writeString(folder.resolve(PAGE), page.html());
    removeStaleCharts();
    return new Report(folder.resolve(PAGE), files, sources);
  }

  /** A chart of an earlier report would pass for this one's. */
  private void removeStaleCharts() throws IOException {
    try (DirectoryStream<Path> all = Files.newDirectoryStream(folder.resolve(FIGURES))) {
      for (Path file : all) {
        if (CHART.matcher(file.getFileName().toString()).matches() && !files.contains(file)) {
          Files.delete(file);
        }
      }
    }
  }

  private Section exposures() throws IOException {
    var solved = new SweepPlots(sources);
    List<Plot> plots = new ArrayList<>(new FrequencyPlots(sweep).all());
    plots.addAll(solved.againstAzimuth());
    if (sources.calibration() != null && sources.calibration().main().ellipsoid().samples() > 1) {
      plots.add(StatisticsPlots.error(sources.calibration().main()));
    }
    plots.addAll(solved.againstElevation());
    plots.addAll(solved.waveDirections());
    List<Grid> tables = new ArrayList<>(ReportTables.manyWaves(sweep));
    tables.addAll(LimitTables.of(sweep));
    List<String> text =
        sweep.rows().stream().anyMatch(row -> row.peaks().isEmpty())
            ? List.of(
                "The restrictions over 10 g are checked only for exposures that were solved with --peak-sar.")
            : List.of();
    return new Section("The solved SAR", text, exhibit(plots), tables);
  }

  private Section coefficient(Calibration calibration) throws IOException {
    BodyFit body = calibration.main().bodies().get(0);
    List<String> text = new ArrayList<>();
    Ellipsoid ellipsoid = body.body().ellipsoid();
    BodyMeasures measured = sweep.body().measures();
    text.add(
        Text.format(
            "The surrogate of Conil et al. (2010) is an ellipsoid of density ρ = 1000 kg/m³, with the shoulder"
                + " width L = %s and the waist depth P = %s. For a power density S from azimuth φ,"
                + " its S × surface / mass is %s. Each solve gives a ratio of its SAR to that,"
                + " and k is their mean.",
            measure(ellipsoid.shoulderWidthM(), measured.shoulderWidthM()),
            measure(ellipsoid.waistDepthM(), measured.waistDepthM()),
            "3 S √(L² cos²φ + P² sin²φ) / (2 ρ L P)".replace(' ', '\u00a0')));
    text.add(
        Text.format(
            "This k depends on how the body is measured: 1 cm more of L moves it by %s, and"
                + " 1 cm more of P by %s. The shadow's k uses the body's own outline and mass,"
                + " and needs neither.",
            shift(body.shiftPerCmOfShoulderWidth()), shift(body.shiftPerCmOfWaistDepth())));
    text.addAll(calibration.notes());
    List<Plot> plots = new ArrayList<>();
    if (body.samples().size() > 1) {
      text.add(Statements.INTERVAL_COVERS);
      text.add(Statements.NORMALITY_TEST);
      plots.add(StatisticsPlots.surfaces(calibration.main(), sweep));
      plots.addAll(StatisticsPlots.ratios(calibration.main()));
    }
    return new Section(
        "The coefficient", text, exhibit(plots), List.of(ReportTables.fits(calibration)));
  }

  private static String measure(double usedM, double measuredM) {
    return Text.format(
        usedM == measuredM ? "%.3f m" : "%.3f m (given in place of the %.3f m measured)",
        usedM,
        measuredM);
  }

  private static String shift(double change) {
    return Text.format("%+.3f", change).replace('-', '−');
  }

  private Section population(PopulationJson people) throws IOException {
    Double outside = people.shareOutsideCalibratedSizes();
    String text =
        Text.format(
            "The surrogate with k = %.3f, at %s MHz, over %s (%s): %s.%s",
            people.coefficient(),
            Wording.plain(people.frequencyHz() / 1e6),
            people.population(),
            people.description(),
            people.sampling(),
            outside == null
                ? ""
                : " The share of them whose size is outside what the calibration covers is "
                    + Wording.percent(outside)
                    + ". A figure is called extrapolated where over a quarter of the people who make it are among them.");
    return new Section(
        "The population",
        List.of(text),
        exhibit(StatisticsPlots.population(people)),
        List.of(ReportTables.population(people)));
  }

  private Section body() throws IOException {
    List<Exhibit> exhibits = new ArrayList<>();
    picture(
        exhibits,
        ReportPictures.SAR,
        "Local SAR",
        "In single voxels, on a logarithmic scale: the outermost tissue from three sides, and two"
            + " slices. Values beyond the scale take the colour of its end.");
    picture(
        exhibits,
        ReportPictures.BODY,
        "The body",
        "Its voxels as they were solved, by kind of tissue, and the limbs, where the restriction over 10 g is twice that of head and trunk.");
    List<String> text = new ArrayList<>();
    boolean diffuse = ReportPictures.typical(sweep).exposure() instanceof Diffuse;
    if (exhibits.size() < (diffuse ? 1 : 2)) {
      text.add(
          "A picture of the body or of its SAR is missing, since a sweep keeps no voxels."
              + " 'wbsar run' with the sweep's arguments draws both, at the cost of one solve.");
    } else if (exhibits.size() == 1) {
      text.add(
          "The local SAR of a diffuse field costs many more solves, so it is drawn only with --peak-sar, which needs it too.");
    }
    return new Section("Where the power goes", text, exhibits, List.of());
  }

  private void picture(List<Exhibit> exhibits, String name, String title, String caption)
      throws IOException {
    byte[] png = ReportPictures.stored(folder, name, sweep).orElse(null);
    if (png != null) {
      exhibits.add(Exhibit.of(name, png, title, caption));
      files.add(figure(folder, name));
    }
  }

  private List<Exhibit> exhibit(List<Plot> plots) throws IOException {
    for (Plot plot : plots) {
      for (String extension : List.of(".svg", ".pdf")) {
        Path file = figure(folder, plot.name() + extension);
        plot.figure().write(file);
        files.add(file);
      }
    }
    return plots.stream().map(Exhibit::of).toList();
  }
}
