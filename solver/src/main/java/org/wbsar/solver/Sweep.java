package org.wbsar.solver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wbsar.exposure.Exposure;
import org.wbsar.inputs.InputException;
import org.wbsar.solver.internal.sweep.Organs;
import org.wbsar.solver.internal.sweep.SweepFiles;
import org.wbsar.surrogate.Icnirp;

/**
 * What a sweep's folder holds: one body under many exposures. {@link SweepFolder} solves them.
 *
 * @param body on its finest grid, where the grid differs by frequency
 * @param rows by frequency, polarisation, elevation and azimuth. Single waves and diffuse fields
 *     are all at one power density, and each set of waves is at its own
 * @param solverWarnings what the solver said of the grid, at any frequency solved
 * @param commands the command lines that gave rows, oldest first, with no folders in their paths
 * @param bodiesByFrequency empty unless the grid was chosen for each frequency: see {@link #bodyAt}
 * @param organLabels the labels of each organ group, by its name
 */
public record Sweep(
    SweptBody body,
    List<Row> rows,
    List<String> solverWarnings,
    List<String> commands,
    Setup setup,
    Map<Double, SweptBody> bodiesByFrequency,
    Map<String, List<Integer>> organLabels) {

  /** The parts of a body that have a restriction of their own. */
  public enum Region {
    WHOLE_BODY,
    HEAD_AND_TRUNK,
    LIMBS
  }

  /**
   * The highest SAR over 10 g in a region, and where it is, as in {@link PeakSar}.
   *
   * @param name that of the material at the cube's centre
   */
  public record Peak(Region region, double sarWKg, double xM, double yM, double zM, String name) {}

  /**
   * One solved exposure. A single wave's azimuth is from 0° up to 360°.
   *
   * @param shadowAreaM2 the body's shadow along the direction of arrival; 0 unless there is one
   *     wave
   * @param programVersion the version of wbsar that solved it
   * @param contactAreaM2 the area over which the body touches the ground, on the row's grid
   * @param settledEverywhere false where the solve ended once the whole-body SAR had settled
   * @param peaks those of head and trunk and of the limbs, if they were asked for
   */
  public record Row(
      Solution solution,
      double shadowAreaM2,
      String programVersion,
      double contactAreaM2,
      boolean settledEverywhere,
      List<Peak> peaks) {
    public Row {
      peaks = List.copyOf(peaks);
    }

    public Row(Solution solution, double shadowAreaM2, String programVersion) {
      this(solution, shadowAreaM2, programVersion, 0, false, List.of());
    }

    public Exposure exposure() {
      return solution.exposure();
    }

    /** The exposure, where it is a single wave. */
    public PlaneWave wave() {
      return solution.wave();
    }

    public double wholeBodySarWKg() {
      return solution.wholeBodySarWKg();
    }

    /** The peak of the whole body is the higher of its regions'. */
    public Optional<Peak> peak(Region region) {
      return peaks.stream()
          .filter(peak -> region == Region.WHOLE_BODY || peak.region == region)
          .max(Comparator.comparingDouble(Peak::sarWKg));
    }
  }

  /**
   * How near a row comes to a restriction: that on whole-body SAR, or on SAR over 10 g of a region.
   *
   * @param powerDensityWM2 the incident power density at which the row reaches the restriction
   * @param referenceLevelWM2 the level that is meant to keep it: the local one for a 10 g SAR
   */
  public record WorstCase(
      Region region,
      Row row,
      double restrictionWKg,
      double powerDensityWM2,
      double referenceLevelWM2) {
    /** The SAR at the reference level over the restriction. Above 1 exceeds it. */
    public double shareAtReferenceLevel() {
      return referenceLevelWM2 / powerDensityWM2;
    }
  }

  public Sweep {
    rows = List.copyOf(rows);
    solverWarnings = List.copyOf(solverWarnings);
    commands = List.copyOf(commands);
    bodiesByFrequency = Collections.unmodifiableMap(new TreeMap<>(bodiesByFrequency));
    organLabels = Collections.unmodifiableMap(new LinkedHashMap<>(organLabels));
  }

  /** On one grid, with the default setup and no organ groups. */
  public Sweep(SweptBody body, List<Row> rows, List<String> solverWarnings, List<String> commands) {
    this(body, rows, solverWarnings, commands, Setup.defaults(), Map.of(), Map.of());
  }

  /** Reads a sweep's folder, even while it is being solved. It may have no rows yet. */
  public static Sweep read(Path folder) {
    if (!isIn(folder)) {
      throw new InputException(
          Files.exists(folder)
              ? folder + " holds no sweep: it has no sweep.json. 'wbsar sweep' makes one."
              : folder + " does not exist.");
    }
    return new SweepFiles(folder).sweep();
  }

  /** Whether the path is a sweep's folder. */
  public static boolean isIn(Path folder) {
    return new SweepFiles(folder).exist();
  }

  /** The body's warnings, on any of its grids, and then the solver's. */
  public List<String> warnings() {
    Stream<String> ofBodies =
        Stream.concat(Stream.of(body), bodiesByFrequency.values().stream())
            .flatMap(each -> each.warnings().stream());
    return Stream.concat(ofBodies, solverWarnings.stream()).distinct().toList();
  }

  public boolean hasAutoResolution() {
    return !bodiesByFrequency.isEmpty();
  }

  /** The body on the grid that solved the rows of this frequency. */
  public SweptBody bodyAt(double frequencyHz) {
    return bodiesByFrequency.getOrDefault(frequencyHz, body);
  }

  /** The area over which the body touches the ground, on its finest grid. Otherwise 0. */
  public double contactAreaM2() {
    return rows.stream()
        .filter(row -> bodyAt(row.exposure().frequencyHz()).grid().equals(body.grid()))
        .mapToDouble(Row::contactAreaM2)
        .findFirst()
        .orElse(0);
  }

  /**
   * What each organ group absorbs in a row. Empty unless the row settled everywhere, since a deep
   * organ may still lack much of its power when the whole-body SAR is final.
   */
  public List<TissuePower> organs(Row row) {
    if (!row.settledEverywhere) {
      return List.of();
    }
    List<SweptBody.Label> tissues = bodyAt(row.exposure().frequencyHz()).tissues();
    return Organs.powers(
        organLabels, tissues.stream().map(SweptBody.Label::label).toList(), row.solution.tissues());
  }

  /**
   * For each restriction, the row that reaches it at the lowest power density. Only rows at the
   * frequencies that the limits cover count, and for a 10 g SAR only those that have peaks.
   */
  public List<WorstCase> worstCases(Icnirp group) {
    return worst(group, Comparator.comparingDouble(each -> -each.powerDensityWM2));
  }

  /** As {@link #worstCases}, but with each row at the reference level of its frequency. */
  public List<WorstCase> worstCasesAtReferenceLevel(Icnirp group) {
    return worst(group, Comparator.comparingDouble(WorstCase::shareAtReferenceLevel));
  }

  private List<WorstCase> worst(Icnirp group, Comparator<WorstCase> badness) {
    return Stream.of(Region.values())
        .flatMap(
            region ->
                rows.stream()
                    .filter(row -> Icnirp.covers(row.exposure().frequencyHz()))
                    .flatMap(row -> assess(row, region, group).stream())
                    .max(badness)
                    .stream())
        .toList();
  }

  private static Optional<WorstCase> assess(Row row, Region region, Icnirp group) {
    double hz = row.exposure().frequencyHz();
    boolean whole = region == Region.WHOLE_BODY;
    double restrictionWKg =
        switch (region) {
          case WHOLE_BODY -> group.wholeBodyWKg();
          case HEAD_AND_TRUNK -> group.headAndTrunk10gWKg();
          case LIMBS -> group.limbs10gWKg();
        };
    return (whole ? Optional.of(row.wholeBodySarWKg()) : row.peak(region).map(Peak::sarWKg))
        .filter(sarWKg -> sarWKg > 0)
        .map(
            sarWKg ->
                new WorstCase(
                    region,
                    row,
                    restrictionWKg,
                    row.exposure().powerDensityWM2() * restrictionWKg / sarWKg,
                    whole ? group.referenceLevelWM2(hz) : group.localReferenceLevelWM2(hz)));
  }
}
