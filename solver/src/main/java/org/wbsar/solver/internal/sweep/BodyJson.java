package org.wbsar.solver.internal.sweep;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.TreeMap;
import org.wbsar.phantoms.BodyMeasures;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.solver.SweptBody;

/** The keys of sweep.json that describe the body on one grid. */
final class BodyJson {
  private BodyJson() {}

  static void put(ObjectNode parent, SweptBody body) {
    parent
        .putObject("body")
        .put("name", body.name())
        .put("sha256", body.fingerprint())
        .put("mass_kg", body.massKg())
        .put("height_m", body.measures().heightM())
        .put("shoulder_width_m", body.measures().shoulderWidthM())
        .put("waist_depth_m", body.measures().waistDepthM())
        .put("waist_size_m", body.measures().waistSizeM());
    parent
        .putObject("grid")
        .put("voxel_size_m", body.grid().voxelSizeM())
        .put("size_x", body.grid().sizeX())
        .put("size_y", body.grid().sizeY())
        .put("size_z", body.grid().sizeZ());
    body.warnings().forEach(parent.putArray("body_warnings")::add);
    ArrayNode tissues = parent.putArray("tissues");
    body.tissues().forEach(label -> put(tissues.addObject(), label));
  }

  private static void put(ObjectNode node, SweptBody.Label label) {
    node.put("label", label.label())
        .put("name", label.name())
        .put("tissue", label.tissue())
        .put("density_kg_m3", label.densityKgM3())
        .put("mass_kg", label.massKg());
    ArrayNode values = node.putArray("dielectrics");
    label
        .dielectrics()
        .forEach(
            (hz, value) ->
                values
                    .addObject()
                    .put("frequency_hz", Math.round(hz))
                    .put("eps_r", value.relativePermittivity())
                    .put("sigma_s_m", value.conductivitySPerM()));
  }

  static SweptBody read(JsonFields parent) {
    JsonFields body = parent.object("body");
    JsonFields grid = parent.object("grid");
    return new SweptBody(
        body.string("name"),
        body.string("sha256"),
        body.positive("mass_kg"),
        new BodyMeasures(
            body.number("height_m"),
            body.number("shoulder_width_m"),
            body.number("waist_depth_m"),
            body.number("waist_size_m")),
        new SweptBody.Grid(
            grid.positive("voxel_size_m"),
            (int) grid.positive("size_x"),
            (int) grid.positive("size_y"),
            (int) grid.positive("size_z")),
        parent.objects("tissues").stream().map(BodyJson::label).toList(),
        parent.strings("body_warnings"));
  }

  private static SweptBody.Label label(JsonFields node) {
    Map<Double, Dielectric> values = new TreeMap<>();
    for (JsonFields value : node.objects("dielectrics")) {
      values.put(
          value.positive("frequency_hz"),
          new Dielectric(value.number("eps_r"), value.number("sigma_s_m")));
    }
    return new SweptBody.Label(
        (int) node.number("label"),
        node.string("name"),
        node.string("tissue"),
        node.positive("density_kg_m3"),
        node.number("mass_kg"),
        values);
  }
}
