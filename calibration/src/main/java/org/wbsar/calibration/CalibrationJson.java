package org.wbsar.calibration;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.wbsar.calibration.internal.Statements;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.solver.Scheme;
import org.wbsar.surrogate.internal.SizeModelJson;

/** calibration.json: the main fit's figures for scripts, then a {@link CalibrationFile}. */
final class CalibrationJson {
  private static final String FORMAT = "wbsar calibration";
  private static final int VERSION = 1;
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .setPropertyNamingStrategy(new WordsAndUnits())
          .setDefaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  /** Starts a word at every capital, so that sarWKg is sar_w_kg. */
  private static final class WordsAndUnits extends PropertyNamingStrategies.NamingBase {
    private static final long serialVersionUID = 1L;

    @Override
    public String translate(String name) {
      return name.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
    }
  }

  private CalibrationJson() {}

  private static ObjectNode summary(Fit main) {
    CalibrationFile.OfSurface fit = CalibrationFile.OfSurface.of(main.ellipsoid());
    Normality test = main.ellipsoid().normality();
    return JSON.createObjectNode()
        .put("format", FORMAT)
        .put("format_version", VERSION)
        .put("frequency_hz", main.frequencyHz())
        .put("polarization", main.polarization().name())
        .put("coefficient", fit.coefficient())
        .put("standard_deviation", fit.standardDeviation())
        .put("samples", fit.samples())
        .putPOJO("interval", fit.interval())
        .put("interval_covers", Statements.INTERVAL_COVERS)
        .put("ks_statistic", test == null ? null : test.ksStatistic())
        .put("ks_p_value", test == null ? null : test.ksPValue())
        .put("lilliefors_p_value", test == null ? null : test.lillieforsPValue())
        .put("normality_p_value", test == null ? null : test.pValue())
        .put("normal", test == null ? null : test.normal());
  }

  static String text(Calibration calibration) {
    ObjectNode root = summary(calibration.main());
    root.setAll(JSON.<ObjectNode>valueToTree(CalibrationFile.of(calibration)));
    var lines = new DefaultIndenter("  ", "\n");
    var layout =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator(""))
            .withObjectIndenter(lines)
            .withArrayIndenter(lines);
    try {
      return JSON.writer(layout).writeValueAsString(root) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Calibration read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          "There is no calibration file " + file + ". 'wbsar calibrate' writes one.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  static Calibration read(InputStream in, String name) throws IOException {
    JsonNode root;
    try {
      root = JSON.readTree(in);
    } catch (JsonProcessingException e) {
      throw damaged(name, "it is not whole JSON.");
    }
    int version = root.path("format_version").asInt();
    if (SizeModelJson.FORMAT.equals(root.path("format").asText())) {
      throw new InputException(
          name + " is a model of height and mass. It has no k for shoulder and waist.");
    }
    if (!FORMAT.equals(root.path("format").asText()) || version < 1) {
      throw new InputException(
          name
              + " is not a calibration: 'wbsar calibrate' writes one. For a k from elsewhere, use"
              + " --coefficient.");
    }
    if (version > VERSION) {
      throw new InputException(
          Text.format(
              "%s has format version %d, from a newer wbsar; this one reads up to version %d."
                  + " Upgrade wbsar.",
              name, version, VERSION));
    }
    addLaterKeys((ObjectNode) root);
    Calibration calibration;
    try {
      calibration = JSON.treeToValue(root, CalibrationFile.class).value();
    } catch (JsonMappingException e) {
      throw damaged(name, "a value is missing or impossible" + place(e) + ".");
    } catch (InputException e) {
      throw damaged(name, "a value is missing or impossible. " + e.getMessage());
    }
    if (root.path("coefficient").asDouble() != calibration.main().ellipsoid().coefficient()) {
      throw new InputException(
          name
              + " was edited: its \"coefficient\" is not that of its \"fits\". For a k of your own,"
              + " use --coefficient.");
    }
    return warnedOfEdits(calibration, root, name);
  }

  /** The first release wrote neither of these. */
  private static void addLaterKeys(ObjectNode root) {
    root.putIfAbsent("scheme", root.textNode(Scheme.STANDARD.toString()));
    for (JsonNode test : root.findValues("normality")) {
      if (test instanceof ObjectNode object) {
        object.putIfAbsent("normality_p_value", root.nullNode());
      }
    }
  }

  /** The summary is for scripts and is not read, so a change to it would pass unseen. */
  private static Calibration warnedOfEdits(Calibration calibration, JsonNode root, String name) {
    ObjectNode written = summary(calibration.main());
    List<String> warnings = new ArrayList<>(calibration.sweepWarnings());
    for (String key : List.of("frequency_hz", "polarization", "standard_deviation")) {
      JsonNode found = root.path(key);
      JsonNode used = written.path(key);
      boolean same = found.isNumber() ? found.asDouble() == used.asDouble() : found.equals(used);
      if (!same && !found.isMissingNode()) {
        warnings.add(
            Text.format(
                "%s was edited: its \"%s\" is %s, but its \"fits\" have %s, which is used.",
                name, key, found, used));
      }
    }
    return new Calibration(calibration.fits(), calibration.notes(), warnings, calibration.scheme());
  }

  private static String place(JsonMappingException failure) {
    return failure.getPath().isEmpty()
        ? ""
        : failure.getPath().stream()
            .map(step -> step.getIndex() < 0 ? step.getFieldName() : "" + step.getIndex())
            .collect(Collectors.joining("/", " at ", ""));
  }

  private static InputException damaged(String name, String cause) {
    return new InputException(
        name + " is not a sound calibration: " + cause + " Run 'wbsar calibrate' again.");
  }
}
