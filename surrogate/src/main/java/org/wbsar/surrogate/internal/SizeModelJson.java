package org.wbsar.surrogate.internal;

import static org.wbsar.surrogate.internal.Json.MAPPER;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;

/**
 * What a size model's file holds, key by key. docs/size-study.md says what each means.
 *
 * @param logDeviations at 2 GHz, by {@link Sector}, for those that were solved
 * @param deviationExponent the power of the frequency with which they grow
 */
public record SizeModelJson(
    String format,
    int formatVersion,
    String source,
    String scheme,
    Map<String, Double> constants,
    Map<String, Double> logDeviations,
    double deviationExponent,
    List<String> warnings,
    List<Solve> solves) {

  public static final String FORMAT = "wbsar size model";
  public static final int VERSION = 1;

  /** The normal law holds 95 % within this many deviations. */
  public static final double COVERAGE_FACTOR = 1.96;

  /**
   * One of the solves that were fitted, at 1 W/m².
   *
   * @param azimuthDeg null for a diffuse field
   * @param leftOutWKg what the fit to the other anatomies gives for it
   */
  public record Solve(
      String anatomy,
      String body,
      double heightM,
      double massKg,
      double frequencyHz,
      @Nullable Double azimuthDeg,
      double sarWKg,
      double leftOutWKg) {
    public Solve {
      if (!(heightM > 0 && massKg > 0 && frequencyHz > 0 && sarWKg > 0 && leftOutWKg > 0)) {
        throw new IllegalArgumentException("A solve's numbers must be positive.");
      }
    }

    public Sector sector() {
      return Sector.of(azimuthDeg);
    }

    /** Positive where the model is too high. */
    public double leftOutError() {
      return leftOutWKg / sarWKg - 1;
    }
  }

  public SizeModelJson {
    Stream.of(source, scheme).forEach(Objects::requireNonNull);
    warnings = List.copyOf(warnings);
    solves = List.copyOf(solves);
    if (solves.isEmpty()
        || !Double.isFinite(deviationExponent)
        || !constants.containsKey(SizeFormula.ALONE)
        || !constants.values().stream().allMatch(Double::isFinite)
        || !logDeviations.values().stream().allMatch(each -> each >= 0 && Double.isFinite(each))) {
      throw new IllegalArgumentException("A model needs solves, constants and deviations.");
    }
  }

  /** The name is that of the text's file, for messages. */
  public static SizeModelJson parse(String name, String text) {
    try {
      JsonNode json = MAPPER.readTree(text);
      if (json.has("fits")) {
        throw new InputException(
            name
                + " holds the paper's k, which takes shoulder and waist. For height and mass, leave"
                + " --calibration out, or fit with 'wbsar calibrate --model size'.");
      }
      if (json.required("format_version").asInt() > VERSION) {
        throw new InputException(name + " is from a newer wbsar. Upgrade to use it.");
      }
      SizeModelJson read = MAPPER.treeToValue(json, SizeModelJson.class);
      new SizeFormula(read.constants); // Refuses a term that is not known.
      return read;
    } catch (JsonProcessingException | IllegalArgumentException e) {
      throw new InputException(
          name + " is damaged, or was not written by 'wbsar calibrate --model size'.", e);
    }
  }

  /** A deviation at this frequency, over that at 2 GHz. */
  public static double growth(double frequencyHz, double deviationExponent) {
    return Math.pow(frequencyHz / SizeFormula.CENTRAL_FREQUENCY_HZ, deviationExponent);
  }

  /** Of ln SAR about the formula, on anatomies that it was not fitted to. */
  public double logDeviation(Sector sector, double frequencyHz) {
    Double central = logDeviations.get(sector.key());
    if (central == null) {
      throw new InputException(
          "This model was fitted to no body "
              + sector.words()
              + ", so it cannot predict one. Add such solves, or leave --calibration out.");
    }
    return central * growth(frequencyHz, deviationExponent);
  }

  /** All but the solves. */
  public ObjectNode summary() {
    return MAPPER.<ObjectNode>valueToTree(this).without("solves");
  }

  /** With a line for each solve. */
  public String text() {
    String head = summary().toPrettyString();
    return head.substring(0, head.lastIndexOf('}')).stripTrailing()
        + solves.stream()
            .map(solve -> MAPPER.valueToTree(solve).toString())
            .collect(Collectors.joining(",\n    ", ",\n  \"solves\" : [\n    ", "\n  ]\n}\n"));
  }
}
