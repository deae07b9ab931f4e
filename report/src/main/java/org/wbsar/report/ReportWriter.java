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
          "(sar-azimuth-[\\d.]+MHz-[VH]|(error|surface)-azimuth|sar-(elevation|frequency)"
              + "|ratio-distribution|body-sizes|population-sar)\\.(svg|pdf)");

  private final Path folder;
  private final ReportSources sources;
  private final Sweep sweep;
  private final SweepPlots solved;
  private final List<Path> files = new ArrayList<>();

  ReportWriter(Path folder, ReportSources sources) {
    this.folder = folder;
    this.sources = sources;
    sweep = sources.sweep();
    solved = new SweepPlots(sources);
  }

  /** The path of a figure, in a folder that exists. */
  static Path figure(Path folder, String name) throws IOException {
    return Files.createDirectories(folder.resolve(FIGURES)).resolve(name);
  }

  Report write() throws IOException {
    List<Section> sections = new ArrayList<>(List.of(exposures()));
    if (sources.calibration() != null) {
      sections.add(coefficient(sources.calibration()));
    }
    if (sources.population() != null) {
      sections.add(population(sources.population()));
    }
    sections.add(body());
    sections.add(tissues());
    List<Grid> method = List.of(new ReportMethod(sweep).table(), ReportTables.solves(sweep));
    sections.add(new Section("How it was made", List.of(), List.of(), method));
    var answer = new ReportAnswer(sources);
    var page =
        new ReportPage(
            "Whole-body SAR of " + sweep.body().name(),
            Text.format(
                "%.1f kg, %.2f m · %s of %s W/m² · FDTD on a %s mm grid",
                sweep.body().massKg(),
                sweep.body().measures().heightM(),
                Wording.count(sweep.rows().size(), "plane wave"),
                ReportAnswer.density(sources.powerDensityWM2()),
                Wording.plain(1e3 * sweep.body().grid().voxelSizeM())),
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
    List<Plot> plots = new ArrayList<>(solved.againstAzimuth());
    if (sources.calibration() != null && sources.calibration().main().ellipsoid().samples() > 1) {
      plots.add(1, StatisticsPlots.error(sources.calibration().main()));
    }
    plots.addAll(solved.againstTheRest());
    return new Section("The solved SAR", List.of(), exhibit(plots), ReportTables.limits(sweep));
  }

  private Section coefficient(Calibration calibration) throws IOException {
    BodyFit body = calibration.main().bodies().get(0);
    List<String> text = new ArrayList<>();
    Ellipsoid ellipsoid = body.body().ellipsoid();
    BodyMeasures measured = sweep.body().measures();
    text.add(
        Text.format(
            "The surrogate is an ellipsoid of density ρ = 1000 kg/m³, with the shoulder"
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
    text.add(
        "The interval is for this body, and allows for the likeness of neighbouring"
            + " azimuths. The verdict rests on"
            + " Lilliefors's p: the textbook p, which the paper used, is far too high when the law"
            + " is fitted to the sample that it is tested on.");
    text.addAll(calibration.notes());
    List<Plot> plots =
        new ArrayList<>(List.of(StatisticsPlots.surfaces(calibration.main(), sweep)));
    plots.addAll(StatisticsPlots.ratios(calibration.main()));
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
                    + ".");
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
        "Its voxels as they were solved, by kind of tissue.");
    List<String> text =
        exhibits.size() == 2
            ? List.of()
            : List.of(
                "A picture of the body or of its SAR is missing, since a sweep keeps no voxels."
                    + " 'wbsar run' with the sweep's arguments draws both, at the cost of one solve.");
    return new Section("Where the power goes", text, exhibits, List.of());
  }

  private Section tissues() throws IOException {
    Grid tissues = ReportTables.tissues(solved.typical().solution(), solved.mostAbsorbing());
    return new Section(
        "The tissues that absorb most",
        List.of(),
        exhibit(List.of(solved.byTissue())),
        List.of(tissues));
  }

  private void picture(List<Exhibit> exhibits, String name, String title, String caption)
      throws IOException {
    byte[] png = ReportPictures.stored(folder, name, sweep.body().fingerprint()).orElse(null);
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
