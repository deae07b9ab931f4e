package org.wbsar.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Text;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The plane waves that a command solves: every combination of the values given. */
final class WaveOptions {
  static final String LISTS =
      "%nThe options of the wave take lists (0,90,180) and inclusive ranges (0:350:10), and every"
          + " combination is solved.";
  private static final int MOST_EXPOSURES = 20_000;

  @Option(names = "--frequency", paramLabel = "F", description = "Default: 2100MHz.")
  private String frequency = "2100MHz";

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
  private String elevation = "0";

  @Option(
      names = "--polarization",
      paramLabel = "V|H",
      description = "E in the vertical plane of incidence, or horizontal (default: V).")
  private String polarization = "V";

  @Mixin private PowerDensityOptions strength;

  PlaneWave one() {
    List<PlaneWave> waves = combinations("0");
    if (waves.size() > 1) {
      throw new InputException(
          "solve takes one exposure, and these options give "
              + waves.size()
              + ". Use 'wbsar sweep' for several.");
    }
    return waves.get(0);
  }

  List<PlaneWave> all() {
    return combinations("0:350:10");
  }

  private List<PlaneWave> combinations(String defaultAzimuth) {
    List<Double> frequencies = list("--frequency", frequency, Quantity::frequencyHz);
    List<Double> elevations = list("--elevation", elevation, Quantity::degrees);
    List<Double> azimuths =
        list("--azimuth", azimuth == null ? defaultAzimuth : azimuth, Quantity::degrees);
    List<Polarization> polarizations =
        Arrays.stream(polarization.split(",", -1)).map(WaveOptions::polarization).toList();
    double count =
        (double) frequencies.size() * polarizations.size() * elevations.size() * azimuths.size();
    if (count > MOST_EXPOSURES) {
      throw new InputException(
          Text.format(
              "These options give %.0f exposures, and one command takes at most %d. Check the steps of"
                  + " the ranges.",
              count, MOST_EXPOSURES));
    }
    double powerDensityWM2 = strength.powerDensityWM2();
    List<PlaneWave> waves = new ArrayList<>();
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

  private static List<Double> list(String option, String text, ToDoubleFunction<String> parse) {
    try {
      return Quantity.list(text, parse);
    } catch (InputException e) {
      throw new InputException(option + ": " + e.getMessage(), e);
    }
  }

  private static Polarization polarization(String text) {
    return switch (text.strip().toUpperCase(Locale.ROOT)) {
      case "V" -> Polarization.V;
      case "H" -> Polarization.H;
      default -> throw new InputException("--polarization must be V or H, but is '" + text + "'.");
    };
  }
}
