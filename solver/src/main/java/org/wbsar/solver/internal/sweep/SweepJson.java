package org.wbsar.solver.internal.sweep;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.wbsar.exposure.Ground;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Scheme;
import org.wbsar.solver.Setup;
import org.wbsar.solver.Solver;
import org.wbsar.solver.SweptBody;

/** The format of sweep.json, with a line for each tissue and solution. */
final class SweepJson {
  private static final String FORMAT = "wbsar sweep";
  private static final int NEWEST_VERSION = 2;
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private SweepJson() {}

  /**
   * A reader of version 1 takes every row for a single wave, with one grid and the defaults, and
   * would drop its peaks.
   */
  private static int version(StoredSweep sweep) {
    boolean plain =
        sweep.setup.equals(Setup.defaults())
            && !sweep.autoResolution
            && sweep.rows.values().stream()
                .allMatch(
                    r -> r.row().exposure() instanceof PlaneWave && r.row().peaks().isEmpty());
    return plain ? 1 : NEWEST_VERSION;
  }

  static String text(StoredSweep sweep) {
    ObjectNode root =
        JSON.createObjectNode().put("format", FORMAT).put("format_version", version(sweep));
    ObjectNode setup = root.putObject("setup").put("scheme", sweep.setup.scheme().toString());
    sweep.setup.ground().ifPresent(ground -> setup.put("ground_gap_m", ground.gapM()));
    Map<String, Double> settings =
        sweep.rows.values().stream().findFirst().map(StoredRow::settings).orElse(Solver.settings());
    new TreeMap<>(settings).forEach(root.putObject("settings")::put);
    sweep.commands.forEach(root.putArray("commands")::add);
    sweep.solverWarnings.forEach(root.putArray("solver_warnings")::add);
    List<SweptBody> bodies = sweep.bodies();
    BodyJson.put(root, bodies.get(0));
    if (sweep.autoResolution) {
      ArrayNode coarser = root.putArray("coarser_grids");
      bodies.stream().skip(1).forEach(body -> BodyJson.put(coarser.addObject(), body));
    }
    ArrayNode organs = root.putArray("organs");
    sweep.organLabels.forEach(
        (name, labels) ->
            labels.forEach(organs.addObject().put("name", name).putArray("labels")::add));
    ArrayNode solutions = root.putArray("solutions");
    for (StoredRow row : sweep.rows.values()) {
      ObjectNode node = solutions.addObject();
      RowJson.put(node, row.row());
      if (!row.limbRule().isEmpty()) {
        node.put("limb_rule", row.limbRule());
      }
      if (sweep.autoResolution) {
        node.put("voxel_size_m", row.cellM());
      }
      if (!row.settings().equals(settings)) {
        new TreeMap<>(row.settings()).forEach(node.putObject("settings")::put);
      }
    }
    return lines(root);
  }

  private static String lines(ObjectNode root) {
    var file = new StringJoiner(",\n", "{\n", "\n}\n");
    for (Map.Entry<String, JsonNode> field : root.properties()) {
      JsonNode value = field.getValue();
      var list = new StringJoiner(",\n    ", "[\n    ", "\n  ]").setEmptyValue("[]");
      if (value.isArray()) {
        value.forEach(element -> list.add(element.toString()));
      }
      file.add("  \"" + field.getKey() + "\": " + (value.isArray() ? list : value));
    }
    return file.toString();
  }

  /** The bytes are those of the file, which only messages name. */
  static StoredSweep read(Path file, byte[] bytes) throws IOException {
    JsonNode root;
    try {
      root = JSON.readTree(bytes);
    } catch (JsonProcessingException e) {
      throw damaged(file, "it is not whole JSON", e);
    }
    if (!FORMAT.equals(root.path("format").asText())) {
      throw new InputException(file + " is not a sweep of wbsar's. Choose another folder.");
    }
    int version = root.path("format_version").asInt();
    if (version > NEWEST_VERSION) {
      throw new InputException(
          Text.format(
              "%s has format version %d, from a newer wbsar; this one reads up to version %d."
                  + " Upgrade wbsar.",
              file, version, NEWEST_VERSION));
    }
    try {
      return sweep(new JsonFields(root));
    } catch (IllegalArgumentException | InputException e) {
      throw damaged(file, String.valueOf(e.getMessage()).replaceFirst("\\.$", ""), e);
    }
  }

  private static InputException damaged(Path file, String cause, Exception e) {
    return new InputException(
        file + " is damaged: " + cause + ". Restore it, or sweep into a new folder.", e);
  }

  private static StoredSweep sweep(JsonFields root) {
    boolean statesSetup = root.positive("format_version") > 1 || root.has("setup");
    Setup setup = statesSetup ? setup(root.object("setup")) : Setup.defaults();
    SweptBody finest = BodyJson.read(root);
    var sweep = new StoredSweep(setup, root.has("coarser_grids"), finest);
    for (JsonFields grid : root.anyObjects("coarser_grids")) {
      SweptBody body = BodyJson.read(grid);
      if (sweep.hasGrid(body.grid().voxelSizeM())) {
        throw new IllegalArgumentException("it has one grid twice");
      }
      sweep.add(body);
    }
    sweep.solverWarnings.addAll(root.strings("solver_warnings"));
    sweep.commands.addAll(root.strings("commands"));
    for (JsonFields organ : root.anyObjects("organs")) {
      sweep.organLabels.put(
          organ.string("name"), organ.array("labels").valueStream().map(JsonNode::asInt).toList());
    }
    Map<String, Double> settings = settings(root);
    for (JsonFields node : root.objects("solutions")) {
      double cellM =
          sweep.autoResolution ? node.positive("voxel_size_m") : finest.grid().voxelSizeM();
      if (!sweep.hasGrid(cellM)) {
        throw new IllegalArgumentException("a row's \"voxel_size_m\" is that of no grid");
      }
      var row =
          new StoredRow(
              RowJson.read(node, sweep.body(cellM), setup),
              cellM,
              node.has("settings") ? settings(node) : settings,
              node.has("peaks_10g") ? node.string("limb_rule") : "");
      if (sweep.rows.put(row.key(), row) != null) {
        throw new IllegalArgumentException("it has " + row.key() + " twice");
      }
    }
    return sweep;
  }

  private static Setup setup(JsonFields node) {
    Scheme scheme = Scheme.valueOf(node.string("scheme").toUpperCase(Locale.ROOT));
    Setup setup = Setup.defaults().withScheme(scheme);
    return node.has("ground_gap_m")
        ? setup.withGround(new Ground(node.number("ground_gap_m")))
        : setup;
  }

  /** Settings only ever lead to a warning, so none is required. */
  private static Map<String, Double> settings(JsonFields parent) {
    Map<String, Double> settings = new TreeMap<>();
    for (Map.Entry<String, JsonNode> field : parent.node().path("settings").properties()) {
      if (Double.isFinite(field.getValue().asDouble(Double.NaN))) {
        settings.put(field.getKey(), field.getValue().asDouble());
      }
    }
    return settings;
  }
}
