package org.wbsar.inputs.internal;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The units that options, headings and cells may carry. Each kind's base unit comes first. */
public enum Unit {
  M(Kind.LENGTH, 1, "m", "metre", "metres", "meter", "meters"),
  CM(Kind.LENGTH, 1e-2, "cm", "centimetres", "centimeters"),
  MM(Kind.LENGTH, 1e-3, "mm", "millimetres", "millimeters"),
  UM(Kind.LENGTH, 1e-6, "um"),
  IN(Kind.LENGTH, 0.0254, "in", "inch", "inches"),
  M2(Kind.AREA, 1, "m2"),
  CM2(Kind.AREA, 1e-4, "cm2"),
  MM2(Kind.AREA, 1e-6, "mm2"),
  KG(Kind.MASS, 1, "kg"),
  G(Kind.MASS, 1e-3, "g"),
  LB(Kind.MASS, 0.45359237, "lb", "lbs"),
  YEARS(Kind.AGE, 1, "years", "year", "yrs", "yr", "y"),
  MONTHS(Kind.AGE, 1 / 12.0, "months", "month", "mo"),
  HZ(Kind.FREQUENCY, 1, "Hz"),
  MHZ(Kind.FREQUENCY, 1e6, "MHz"),
  GHZ(Kind.FREQUENCY, 1e9, "GHz"),
  KHZ(Kind.FREQUENCY, 1e3, "kHz"),
  DEG(Kind.ANGLE, 1, "deg", "degree", "degrees"),
  RAD(Kind.ANGLE, 180 / Math.PI, "rad", "radian", "radians"),
  W_M2(Kind.POWER_DENSITY, 1, "W/m2"),
  MW_CM2(Kind.POWER_DENSITY, 10, "mW/cm2"),
  MW_M2(Kind.POWER_DENSITY, 1e-3, "mW/m2"),
  UW_CM2(Kind.POWER_DENSITY, 1e-2, "uW/cm2"),
  UW_M2(Kind.POWER_DENSITY, 1e-6, "uW/m2"),
  NW_CM2(Kind.POWER_DENSITY, 1e-5, "nW/cm2"),
  NW_M2(Kind.POWER_DENSITY, 1e-9, "nW/m2"),
  W_CM2(Kind.POWER_DENSITY, 1e4, "W/cm2"),
  KW_M2(Kind.POWER_DENSITY, 1e3, "kW/m2"),
  DBW_M2(Kind.POWER_DENSITY, 1, "dBW/m2"),
  DBM_M2(Kind.POWER_DENSITY, 1e-3, "dBm/m2", "dBmW/m2"),
  DBM_CM2(Kind.POWER_DENSITY, 10, "dBm/cm2"),
  V_M(Kind.ELECTRIC_FIELD, 1, "V/m"),
  MV_M(Kind.ELECTRIC_FIELD, 1e-3, "mV/m"),
  KV_M(Kind.ELECTRIC_FIELD, 1e3, "kV/m"),
  UV_M(Kind.ELECTRIC_FIELD, 1e-6, "uV/m"),
  V_CM(Kind.ELECTRIC_FIELD, 100, "V/cm"),
  DBV_M(Kind.ELECTRIC_FIELD, 1, "dBV/m"),
  DBMV_M(Kind.ELECTRIC_FIELD, 1e-3, "dBmV/m"),
  DBUV_M(Kind.ELECTRIC_FIELD, 1e-6, "dBuV/m"),
  A_M(Kind.MAGNETIC_FIELD, 1, "A/m"),
  MA_M(Kind.MAGNETIC_FIELD, 1e-3, "mA/m"),
  W_KG(Kind.SAR, 1, "W/kg", "mW/g"),
  MW_KG(Kind.SAR, 1e-3, "mW/kg", "uW/g"),
  UW_KG(Kind.SAR, 1e-6, "uW/kg"),
  KG_M3(Kind.DENSITY, 1, "kg/m3"),
  G_CM3(Kind.DENSITY, 1e3, "g/cm3", "g/cc", "g/mL", "kg/L", "kg/dm3"),
  S_M(Kind.CONDUCTIVITY, 1, "S/m"),
  MS_M(Kind.CONDUCTIVITY, 1e-3, "mS/m"),
  MS_CM(Kind.CONDUCTIVITY, 0.1, "mS/cm"),
  S_CM(Kind.CONDUCTIVITY, 100, "S/cm"),
  PERCENT(Kind.SHARE, 1e-2, "%");

  /** What a unit measures. */
  public enum Kind {
    LENGTH,
    AREA,
    MASS,
    AGE,
    FREQUENCY,
    ANGLE,
    POWER_DENSITY,
    ELECTRIC_FIELD,
    MAGNETIC_FIELD,
    SAR,
    DENSITY,
    CONDUCTIVITY,
    SHARE;

    /** Its units, the usual ones first. */
    public List<Unit> units() {
      return List.of(Unit.values()).stream().filter(unit -> unit.kind == this).toList();
    }
  }

  private static final Pattern NOT_IN_KEYS =
      Pattern.compile("(?<!\\p{L})per(?!\\p{L})|(?<=[mg])\\^?[-−]1(?!\\d)|[^\\p{L}\\p{N}]");
  private static final Pattern IN_TEXT =
      Pattern.compile(
          "(?<![\\d.,])(?<!\\d[_p])(\\d+(?:[.,]\\d+)?(?:[eE][+-]?\\d{1,2})?)[ _]?"
              + "(\\p{L}+(?: ?/ ?\\p{L}+(?:\\^?[23])?)?)");
  private static final Map<String, Unit> BY_KEY = new HashMap<>();

  static {
    for (Unit unit : values()) {
      for (String spelling : unit.spellings.split(" ", -1)) {
        BY_KEY.put(key(spelling), unit);
      }
    }
  }

  private final Kind kind;
  private final double factor;
  private final String symbol;
  private final String spellings;

  Unit(Kind kind, double factor, String... spellings) {
    this.kind = kind;
    this.factor = factor;
    this.symbol = spellings[0];
    this.spellings = String.join(" ", spellings);
  }

  /** The unit of this spelling, if any: {@code W/m²}, {@code w_m2} and {@code W m-2} are one. */
  public static @Nullable Unit named(String text) {
    return BY_KEY.get(key(text));
  }

  /** The values, in the base unit, that a title or a comment gives: "Duke at 900 MHz". */
  public static List<Double> valuesIn(String text, Kind kind) {
    List<Double> values = new ArrayList<>();
    Matcher matcher = IN_TEXT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
    while (matcher.find()) {
      Unit unit = named(matcher.group(2));
      // In GHz, 2,450 has a decimal comma. In MHz it has not.
      String numeral =
          unit != GHZ && matcher.group(1).matches("[1-9]\\d{0,2},\\d{3}")
              ? matcher.group(1).replace(",", "")
              : matcher.group(1).replace(',', '.');
      if (unit != null && unit.kind == kind && !unit.inDecibels()) {
        values.add(unit.toBase(Double.parseDouble(numeral)));
      }
    }
    return values;
  }

  /** Letters and digits in lower case, with the signs of units spelled out. */
  static String key(String text) {
    String plain = Normalizer.normalize(spelledOut(text), Normalizer.Form.NFKD);
    return NOT_IN_KEYS.matcher(plain.toLowerCase(Locale.ROOT).replace('μ', 'u')).replaceAll("");
  }

  static String spelledOut(String text) {
    return text.replace("°", " deg ").replace("º", " deg ").replace("%", " percent ");
  }

  public Kind kind() {
    return kind;
  }

  /** Such as {@code mW/kg}. */
  public String symbol() {
    return symbol;
  }

  /** As the name of a column ends in it: {@code mw_kg}. */
  String ending() {
    return symbol.toLowerCase(Locale.ROOT).replace('/', '_');
  }

  /** The value in SI units, but for angles, which are in degrees, and ages, which are in years. */
  public double toBase(double value) {
    if (inDecibels()) {
      return factor * Math.pow(10, value / decibelsPerDecade());
    }
    // Decimal arithmetic, so that 2.1 GHz and 2100 MHz are the same number.
    return factor == 1 || !Double.isFinite(value)
        ? value
        : BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor)).doubleValue();
  }

  /** The value in another unit of the same kind. */
  public double to(Unit other, double value) {
    if (other == this) {
      return value;
    }
    double ratio = toBase(value) / other.factor;
    return other.inDecibels() ? decibelsPerDecade() * Math.log10(ratio) : ratio;
  }

  private boolean inDecibels() {
    return symbol.startsWith("dB");
  }

  private double decibelsPerDecade() {
    return kind == Kind.POWER_DENSITY ? 10 : 20;
  }
}
