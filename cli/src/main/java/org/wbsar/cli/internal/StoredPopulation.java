package org.wbsar.cli.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.Icnirp;
import org.wbsar.surrogate.Lognormal;

/**
 * What the report shows of a population.json.
 *
 * @param arrivals frontal, side and random
 * @param laws null where the people were taken as measured
 */
record StoredPopulation(
    String name,
    String description,
    double coefficient,
    double frequencyHz,
    double powerDensityWM2,
    String sampling,
    @Nullable Double shareOutsideSizes,
    List<Arrival> arrivals,
    @Nullable Laws laws,
    List<String> warnings) {
  private static final int NEWEST_VERSION = 1;
  private static final String OUTSIDE = "share_outside_calibrated_sizes";

  record Laws(Lognormal shoulderWidth, Lognormal waistSize, double correlation) {}

  /**
   * The SAR of the people for one direction of arrival.
   *
   * @param shareAbove of the people, above the restriction at the reference level; null at a
   *     frequency that the limits do not cover
   * @param density in mW/kg and kg/mW
   */
  record Arrival(
      String name,
      double p95WKg,
      double p95ErrorWKg,
      double meanWKg,
      @Nullable Double shareAbove,
      List<Point> density) {}

  record Point(double x, double y) {}

  static StoredPopulation parse(String text, String source) {
    try {
      JsonNode json = new ObjectMapper().readTree(text);
      if (number(json, "/format_version") > NEWEST_VERSION) {
        throw new InputException(source + " is from a newer wbsar. Upgrade to report on it.");
      }
      return new StoredPopulation(
          json.required("population").asText(),
          json.required("description").asText(),
          number(json, "/coefficient"),
          number(json, "/frequency_hz"),
          number(json, "/power_density_w_m2"),
          sampling(json),
          json.hasNonNull(OUTSIDE) ? number(json, "/" + OUTSIDE) : null,
          List.of(arrival(json, "frontal"), arrival(json, "side"), arrival(json, "random")),
          json.hasNonNull("law")
              ? new Laws(
                  law(json, "/law/shoulder_width"),
                  law(json, "/law/waist_size"),
                  number(json, "/law/correlation"))
              : null,
          json.path("warnings").valueStream().map(JsonNode::asText).toList());
    } catch (JsonProcessingException | IllegalArgumentException e) {
      throw new InputException(
          source
              + " is damaged, or was not written by 'wbsar run' or 'wbsar population --out'."
              + " Write it again, or delete it.",
          e);
    }
  }

  private static String sampling(JsonNode json) {
    return Text.format(
        "%,d people, seed %d, %s",
        json.required("samples").asLong(),
        json.required("seed").asLong(),
        json.required("scatter").asBoolean() ? "with the scatter of k" : "one k for all");
  }

  private static Arrival arrival(JsonNode json, String name) {
    JsonNode node = json.required(name);
    String limit = "/icnirp/" + Limits.key(Icnirp.PUBLIC) + "/share_above_at_reference_level";
    return new Arrival(
        name,
        number(node, "/p95_w_kg"),
        number(node, "/p95_standard_error_w_kg"),
        number(node, "/mean_w_kg"),
        node.hasNonNull("icnirp") ? number(node, limit) : null,
        IntStream.range(0, node.at("/density/sar_w_kg").size())
            .mapToObj(
                i ->
                    new Point(
                        number(node, "/density/sar_w_kg/" + i) * 1e3,
                        number(node, "/density/density_kg_w/" + i) / 1e3))
            .toList());
  }

  private static Lognormal law(JsonNode json, String at) {
    return new Lognormal(number(json, at + "/log_mean"), number(json, at + "/log_deviation"));
  }

  private static double number(JsonNode json, String pointer) {
    JsonNode node = json.at(pointer);
    if (!node.isNumber()) {
      throw new IllegalArgumentException(pointer + " is not a number");
    }
    return node.asDouble();
  }
}
