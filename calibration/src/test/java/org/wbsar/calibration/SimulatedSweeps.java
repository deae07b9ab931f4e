package org.wbsar.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wbsar.calibration.Harmonics.Place;
import org.wbsar.inputs.Text;

/** Random ratios on sweeps of many layouts. Its main method prints the tables of the manual. */
final class SimulatedSweeps {
  enum Layout {
    EVERY_10(ring(0, 0, 350, 10)),
    EVERY_5(ring(0, 0, 355, 5)),
    EVERY_30(ring(0, 0, 330, 30)),
    HALF_CIRCLE(ring(0, 0, 180, 10)),
    THREE_MISSING(ring(0, 0, 350, 10).stream().filter(Layout::solved).toList()),
    DENSE_IN_FRONT(ring(0, 0, 18, 2), ring(0, 30, 330, 30)),
    THREE_ELEVATIONS(ring(0, 0, 350, 10), tilted(-20), tilted(20)),
    THREE_BODIES(ring(0, 0, 350, 10), ring(1, 0, 330, 30), ring(2, 0, 330, 30));

    final List<Place> places = new ArrayList<>();

    @SafeVarargs
    Layout(List<Place>... parts) {
      for (List<Place> part : parts) {
        places.addAll(part);
      }
    }

    private static List<Place> ring(int body, int from, int to, int step) {
      return IntStream.iterate(from, deg -> deg <= to, deg -> deg + step)
          .mapToObj(deg -> new Place(body, 0, deg))
          .toList();
    }

    private static List<Place> tilted(double elevation) {
      return ring(0, 0, 330, 30).stream()
          .map(p -> new Place(0, elevation, p.azimuthDeg()))
          .toList();
    }

    private static boolean solved(Place place) {
      return !List.of(40.0, 50.0, 200.0).contains(place.azimuthDeg());
    }
  }

  /** The first six are normal laws. The last three are not. */
  enum Law {
    INDEPENDENT,
    ROUGH,
    SMOOTH,
    SYMMETRIC,
    VERY_SMOOTH,
    NOT_PERIODIC,
    EXPONENTIAL,
    TWO_LEVELS,
    SMOOTH_LOGNORMAL;

    double[] draw(List<Place> places, Random random) {
      return switch (this) {
        case INDEPENDENT -> at(places, place -> random.nextGaussian());
        case EXPONENTIAL -> at(places, place -> -Math.log(1 - random.nextDouble()));
        case TWO_LEVELS -> at(places, p -> random.nextInt(2) + 0.1 * random.nextGaussian());
        case ROUGH -> curves(places, random, 0, 1);
        case SMOOTH -> curves(places, random, 3, 1);
        case SYMMETRIC -> curves(places, random, 3, 0.05);
        case VERY_SMOOTH -> curves(places, random, 1.5, 0.3);
        case SMOOTH_LOGNORMAL ->
            Arrays.stream(curves(places, random, 3, 1)).map(Math::exp).toArray();
        case NOT_PERIODIC -> {
          // Autoregressive, with a correlation of 0.9 at 10° and a jump from 359° to 0°.
          double[] walk = new double[360];
          double kept = Math.pow(0.9, 0.1);
          walk[0] = random.nextGaussian();
          for (int i = 1; i < walk.length; i++) {
            walk[i] = kept * walk[i - 1] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
          }
          yield at(places, p -> walk[(int) p.azimuthDeg()] + 0.1 * random.nextGaussian());
        }
      };
    }
  }

  private SimulatedSweeps() {}

  /** The shares rejected at 5 %: by the sign flips, and by Lilliefors. */
  static double[] rejected(Layout layout, Law law, int trials) {
    var test = new SignFlips(layout.places);
    var random = new Random(31L * layout.ordinal() + law.ordinal());
    double[] shares = new double[2];
    for (int trial = 0; trial < trials; trial++) {
      double[] values = law.draw(layout.places, random);
      double d = Normality.statistic(values);
      shares[0] += test.pValue(values, 99, random.nextLong()) <= 0.05 ? 1.0 / trials : 0;
      shares[1] += Normality.lilliefors(d, values.length) < 0.05 ? 1.0 / trials : 0;
    }
    return shares;
  }

  public static void main(String[] args) {
    System.out.println(List.of(Law.values()));
    for (Layout layout : Layout.values()) {
      var line = new StringBuilder("| " + layout + " |");
      for (Law law : Law.values()) {
        double[] shares = rejected(layout, law, Integer.parseInt(args[0]));
        line.append(Text.format(" %.1f (%.0f) |", 100 * shares[0], 100 * shares[1]));
      }
      System.out.println(line);
    }
  }

  private static double[] at(List<Place> places, ToDoubleFunction<Place> value) {
    return places.stream().mapToDouble(value).toArray();
  }

  /** A curve that all share, one for each body with an offset, and one that grows with the tilt. */
  private static double[] curves(List<Place> places, Random random, double width, double odd) {
    ToDoubleFunction<Place> shared = curve(random, width, odd);
    ToDoubleFunction<Place> tilt = curve(random, width, odd);
    List<ToDoubleFunction<Place>> own =
        IntStream.rangeClosed(0, places.get(places.size() - 1).body())
            .mapToObj(body -> curve(random, width, odd))
            .toList();
    double[] offsets = own.stream().mapToDouble(body -> random.nextGaussian()).toArray();
    return at(
        places,
        p ->
            Math.sqrt(0.5) * (shared.applyAsDouble(p) + own.get(p.body()).applyAsDouble(p))
                + offsets[p.body()]
                + (p.elevationDeg() == 0 ? 0 : p.elevationDeg() / 40 * tilt.applyAsDouble(p))
                + 0.01 * random.nextGaussian());
  }

  /**
   * A Fourier series with normal amplitudes and a variance of about 1.
   *
   * @param width of its Gaussian spectrum, in harmonics; 0 for the spectrum of a random walk
   * @param odd the size of the part that differs between left and right
   */
  private static ToDoubleFunction<Place> curve(Random random, double width, double odd) {
    int harmonics = width == 0 ? 36 : 12;
    double[] cosines = new double[harmonics];
    double[] sines = new double[harmonics];
    double total = 0;
    for (int n = 0; n < harmonics; n++) {
      double power = width == 0 ? 1 / (0.4 + n * n) : Math.exp(-n * n / (2 * width * width));
      cosines[n] = Math.sqrt(power) * random.nextGaussian();
      sines[n] = Math.sqrt(power) * random.nextGaussian() * odd;
      total += power;
    }
    double scale = 1 / Math.sqrt(total);
    return place -> {
      double cos = Math.cos(Math.toRadians(place.azimuthDeg()));
      double sin = Math.sin(Math.toRadians(place.azimuthDeg()));
      double real = 1;
      double imaginary = 0;
      double sum = 0;
      for (int n = 0; n < harmonics; n++) {
        sum += cosines[n] * real + sines[n] * imaginary;
        double next = real * cos - imaginary * sin;
        imaginary = real * sin + imaginary * cos;
        real = next;
      }
      return scale * sum;
    };
  }
}
