package org.wbsar.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Waves;
import org.wbsar.exposure.WavesTable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Text;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The exposures that a command solves: every combination of the values given. */
@Heading("The exposure")
final class ExposureOptions {
  static final String LISTS =
      "%n--frequency, --azimuth, --elevation and --polarization take lists (0,90,180) and"
          + " inclusive ranges (0:350:10), and every combination is solved.%n30MHz:3GHz:log20 is 20"
          + " frequencies in equal ratios.";
  private static final int MOST_EXPOSURES = 20_000;

  @Option(names = "--frequency", paramLabel = "F", description = "Default: 2100MHz.")
  private @Nullable String frequency;

  @Option(
      names = "--azimuth",
      paramLabel = "DEG",
      description =
          "Where the wave comes from: 0 is the front, 90 the body's left (default: 0 for solve,"
              + " else 0:350:10).")
  private @Nullable String azimuth;

  @Option(
      names = "--elevation",
      paramLabel = "DEG",
      description = "From -90 (below) to 90 (above) (default: 0).")
  private @Nullable String elevation;

  @Option(
      names = "--polarization",
      paramLabel = "V|H",
      description = "E in the vertical plane of incidence, or horizontal (default: V).")
  private @Nullable String polarization;

  @Mixin private PowerDensityOptions strength;

  @Option(
      names = "--waves",
      paramLabel = "FILE",
      description =
          "Coherent waves, all in one solve: a table of azimuth_deg, elevation_deg, polarization,"
              + " phase_deg, and power_density_w_m2 or field_strength_v_m. Its levels stand, unless"
              + " --power-density scales their sum.")
  private @Nullable Path table;

  @Option(
      names = "--diffuse",
      description = "The mean over all directions and both polarisations, with its standard error.")
  private boolean diffuse;

  @Option(
      names = "--tolerance",
      paramLabel = "SHARE",
      description = "The standard error at which --diffuse stops (default: 2%%).")
  private @Nullable String tolerance;

  /** The seed is an option of its own, because {@code run} has one that also draws people. */
  @Heading("The exposure")
  static final class Seed {
    @Option(
        names = "--seed",
        paramLabel = "N",
        description = "Fixes the random waves of --diffuse (default: 1).")
    private @Nullable Long value;

    long of(ExposureOptions options) {
      if (value != null && !options.diffuse) {
        throw new InputException("--seed needs --diffuse: nothing else in a solve is random.");
      }
      return value == null ? 1 : value;
    }
  }

  Exposure one(long seed, Terminal terminal) {
    List<Exposure> all = exposures("0", seed, terminal);
    if (all.size() > 1) {
      throw new InputException(
          "solve takes one exposure, and these options give "
              + all.size()
              + ". Use 'wbsar sweep' for several.");
    }
    return all.get(0);
  }

  List<Exposure> all(long seed, Terminal terminal) {
    return exposures("0:350:10", seed, terminal);
  }

  private List<Exposure> exposures(String defaultAzimuth, long seed, Terminal terminal) {
    refuseContradictions();
    List<Double> frequencies = list("--frequency", frequency, "2100MHz", Quantity::frequencyHz);
    refuseTooMany(frequencies.size());
    if (table != null) {
      return tabled(table, frequencies, terminal);
    }
    if (!diffuse) {
      return combinations(frequencies, defaultAzimuth);
    }
    double share =
        tolerance == null
            ? Diffuse.DEFAULT_TOLERANCE
            : OptionValue.read("--tolerance", tolerance, Quantity::share);
    return frequencies.stream()
        .<Exposure>map(hz -> new Diffuse(hz, strength.powerDensityWM2(), share, seed))
        .toList();
  }

  private void refuseContradictions() {
    if (table != null && diffuse) {
      throw new InputException("Give either --waves or --diffuse, not both.");
    }
    if (tolerance != null && !diffuse) {
      throw new InputException("--tolerance needs --diffuse, whose standard error it limits.");
    }
    String direction =
        azimuth != null ? "--azimuth" : elevation != null ? "--elevation" : "--polarization";
    boolean directed = azimuth != null || elevation != null || polarization != null;
    if (directed && (diffuse || table != null)) {
      throw new InputException(
          diffuse
              ? "--diffuse covers all directions and both polarisations. Leave out "
                  + direction
                  + "."
              : "--waves gives each wave its direction and polarisation. Leave out "
                  + direction
                  + ".");
    }
  }

  /** The table is read at each frequency, so that it can refuse one that contradicts it. */
  private List<Exposure> tabled(Path file, List<Double> frequencies, Terminal terminal) {
    Set<String> warnings = new LinkedHashSet<>();
    List<Exposure> sets = new ArrayList<>();
    for (double hz : frequencies) {
      Waves set = WavesTable.read(file, frequency == null ? null : hz, warnings::add);
      sets.add(strength.given() ? set.scaledTo(strength.powerDensityWM2()) : set);
    }
    warnings.forEach(terminal::warn);
    return sets;
  }

  private List<Exposure> combinations(List<Double> frequencies, String defaultAzimuth) {
    List<Double> elevations = list("--elevation", elevation, "0", Quantity::degrees);
    List<Double> azimuths = list("--azimuth", azimuth, defaultAzimuth, Quantity::degrees);
    List<Polarization> polarizations =
        Arrays.stream(Objects.requireNonNullElse(polarization, "V").split(",", -1))
            .map(text -> OptionValue.choice("--polarization", text, Polarization.class))
            .toList();
    refuseTooMany(
        (double) frequencies.size() * polarizations.size() * elevations.size() * azimuths.size());
    double powerDensityWM2 = strength.powerDensityWM2();
    List<Exposure> waves = new ArrayList<>();
    for (double hz : frequencies) {
      for (Polarization direction : polarizations) {
        for (double elevationDeg : elevations) {
          for (double azimuthDeg : azimuths) {
            waves.add(new PlaneWave(hz, direction, elevationDeg, azimuthDeg, powerDensityWM2));
          }
        }
      }
    }
    return waves;
  }

  private static void refuseTooMany(double count) {
    if (count > MOST_EXPOSURES) {
      throw new InputException(
          Text.format(
              "These options give %.0f exposures, and one command takes at most %d. Check the"
                  + " steps of the ranges.",
              count, MOST_EXPOSURES));
    }
  }

  private static List<Double> list(
      String option, @Nullable String text, String otherwise, ToDoubleFunction<String> parse) {
    return OptionValue.read(
        option, text == null ? otherwise : text, typed -> Quantity.list(typed, parse));
  }
}
