package org.wbsar.phantoms.internal.reshaping;

import java.util.Arrays;
import java.util.List;

/**
 * The median height and mass of US residents by age. To 20 years they are those of the CDC's growth
 * charts of 2000. Later rows are weighted medians by decade of NHANES 2011–2018, without the
 * pregnant. Both are public data of the US National Center for Health Statistics.
 */
public final class Medians {
  /** Years; a male's cm and kg; a female's cm and kg. */
  private static final String TABLE =
      """
       2   86.9  12.7   85.4  12.1
       3   95.0  14.3   93.9  13.9
       4  102.2  16.2  100.8  15.8
       5  108.9  18.4  107.7  17.9
       6  115.4  20.7  114.7  20.2
       7  121.8  23.1  121.5  22.8
       8  127.9  25.6  127.6  25.6
       9  133.5  28.6  132.9  29.0
      10  138.6  31.9  138.0  32.9
      11  143.5  35.9  144.0  37.2
      12  149.1  40.5  151.2  41.6
      13  156.1  45.6  157.2  45.8
      14  163.8  51.0  160.4  49.4
      15  169.9  56.3  161.9  52.0
      16  173.5  60.9  162.5  53.9
      17  175.3  64.6  162.9  55.1
      18  176.2  67.2  163.1  56.2
      19  176.6  69.1  163.3  57.3
      20  176.8  70.6  163.3  58.2
      25  176.2  80.9  162.9  68.9
      35  176.7  87.9  163.0  72.9
      45  176.3  89.6  162.9  75.1
      55  175.5  89.2  161.5  75.4
      65  174.9  88.8  160.7  75.0
      75  172.9  84.8  159.0  72.5
      85  171.1  78.6  155.8  65.1
      """;

  private static final int CHILDHOOD_ROWS = 13;

  public static final Medians MALE = new Medians(1);
  public static final Medians FEMALE = new Medians(3);
  public static final Medians EITHER = new Medians(1, 3);

  private final Curve heightCm;
  private final Curve massKg;
  private final Curve ageByHeightCm;

  /** The mean of the sexes whose heights are in these columns. */
  private Medians(int... columns) {
    List<double[]> rows =
        TABLE
            .lines()
            .map(row -> Arrays.stream(row.strip().split(" +")).mapToDouble(Double::parseDouble))
            .map(values -> values.toArray())
            .toList();
    double[] ages = rows.stream().mapToDouble(row -> row[0]).toArray();
    double[] heights = mean(rows, columns, 0);
    heightCm = new Curve(ages, heights);
    massKg = new Curve(ages, mean(rows, columns, 1));
    ageByHeightCm =
        new Curve(Arrays.copyOf(heights, CHILDHOOD_ROWS), Arrays.copyOf(ages, CHILDHOOD_ROWS));
  }

  private static double[] mean(List<double[]> rows, int[] columns, int offset) {
    return rows.stream()
        .mapToDouble(row -> Arrays.stream(columns).mapToDouble(c -> row[c + offset]).sum())
        .map(sum -> sum / columns.length)
        .toArray();
  }

  public Size at(double ageYears) {
    return new Size(ageYears, heightCm.at(ageYears) / 100, massKg.at(ageYears));
  }

  /** To a tenth of a year, the age of the median child of this height. */
  double ageOfChild(double heightM) {
    return Math.round(10 * ageByHeightCm.at(100 * heightM)) / 10.0;
  }
}
