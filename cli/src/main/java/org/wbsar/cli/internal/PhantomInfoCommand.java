package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.BodyMeasures;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.GridSize;
import org.wbsar.phantoms.Limbs;
import org.wbsar.phantoms.LoadedPhantom;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.OrganGroup;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.VoxelSize;
import org.wbsar.phantoms.internal.tissues.FixedValues;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "info",
    description = "Show a body's size, mass and measures, and the tissue of each label.")
@Example("wbsar phantom info builtin:child --preview child.png")
final class PhantomInfoCommand implements Callable<Integer> {
  @Mixin private PhantomOptions options;
  @Mixin private PhantomScheme scheme;
  @Mixin private PreviewOption preview;
  @Mixin private Terminal terminal;

  @Heading("Results")
  @Option(
      names = "--frequency",
      paramLabel = "F",
      description = "The frequency for permittivity and conductivity (default: 2100MHz).")
  private String frequency = "2100MHz";

  @Override
  public Integer call() throws IOException {
    double frequencyHz = Quantity.frequencyHz(frequency);
    preview.check(options.source());
    LoadedPhantom loaded = options.open(terminal, scheme.mixtures());
    Phantom body = loaded.phantom();
    preview.write(body, terminal);
    BodyMeasures measures = BodyMeasures.of(body);
    FixedValues.check(body, frequencyHz, terminal::warn);
    double skinThicknessM = body.skinThicknessM();
    ObjectNode json =
        describe(loaded)
            .put("height_m", measures.heightM())
            .put("shoulder_width_m", measures.shoulderWidthM())
            .put("waist_depth_m", measures.waistDepthM())
            .put("waist_size_m", measures.waistSizeM())
            .put("whole_body", body.isWholeBody())
            .put("skin_thickness_m", skinThicknessM)
            .put("frequency_hz", frequencyHz);
    String text =
        summary(loaded, measures, skinThicknessM)
            + regions(body, json)
            + labels(loaded, frequencyHz, json.putArray("tissues"))
            + air(loaded, json.putArray("air"))
            + mixtures(body, json.putArray("mixtures"));
    terminal.result(json, text);
    return 0;
  }

  /** The keys on the grid and its origin, which {@code phantom convert} prints too. */
  static ObjectNode describe(LoadedPhantom loaded) {
    Phantom body = loaded.phantom();
    ObjectNode json = Terminal.object().put("name", body.name());
    json.putArray("size").add(body.sizeX()).add(body.sizeY()).add(body.sizeZ());
    json.put("resolution_m", body.voxelSizeM())
        .put("mass_kg", body.massKg())
        .put("has_skin", body.hasSkin())
        .put("skin_share", loaded.skinShare())
        .put("skin_mass_kg", body.skinMassKg())
        .put("resampled", loaded.isResampled())
        .put("mass_change", loaded.massChange())
        .put("fingerprint", body.fingerprint());
    ObjectNode file = json.putObject("file").put("format", loaded.format());
    GridSize size = loaded.fileSize();
    VoxelSize voxel = loaded.fileVoxelSize();
    file.putArray("size").add(size.first()).add(size.second()).add(size.third());
    file.putArray("voxel_size_m").add(voxel.firstM()).add(voxel.secondM()).add(voxel.thirdM());
    file.put("axes", loaded.fileAxes())
        .put("mass_kg", loaded.fileMassKg())
        .put("skin_share", loaded.fileSkinShare())
        .put("skin_mass_kg", loaded.fileSkinMassKg());
    return json;
  }

  static String grid(Phantom body) {
    return Text.format(
        "%s voxels of %s",
        new GridSize(body.sizeX(), body.sizeY(), body.sizeZ()), VoxelSize.cubic(body.voxelSizeM()));
  }

  private static String summary(
      LoadedPhantom loaded, BodyMeasures measures, double skinThicknessM) {
    Phantom body = loaded.phantom();
    return Text.format(
        """
        %s
          Source          %s, %s voxels of %s, axes %s
          Body            %s (deep, wide, high)
          Mass            %.5g kg
          Height          %.3f m
          Shoulder width  %.3f m
          Waist depth     %.3f m
          Waist size      %.3f m
          Skin            %.1f %% of the surface, %.2f mm thick on average
        %s
        """,
        body.name(),
        loaded.format(),
        loaded.fileSize(),
        loaded.fileVoxelSize(),
        loaded.fileAxes(),
        grid(body),
        body.massKg(),
        measures.heightM(),
        measures.shoulderWidthM(),
        measures.waistDepthM(),
        measures.waistSizeM(),
        100 * loaded.skinShare(),
        1e3 * skinThicknessM,
        loaded.resamplingReport().map(report -> report + "\n").orElse(""));
  }

  private static String regions(Phantom body, ObjectNode json) {
    Limbs limbs = body.limbs();
    double limbsKg = limbs.massKg();
    json.putObject("limbs").put("rule", limbs.rule()).put("mass_kg", limbsKg);
    var text = new StringBuilder(limbs.description());
    text.append(limbs.isEmpty() ? "\n" : Text.format(" They weigh %.3g kg.\n", limbsKg));
    ArrayNode rows = json.putArray("groups");
    double[] massesKg = body.unmixedMassesKg();
    for (OrganGroup group : body.organGroups()) {
      double massKg = group.materials().stream().mapToDouble(index -> massesKg[index]).sum();
      List<Integer> labels =
          group.materials().stream().map(index -> body.materials().get(index).label()).toList();
      ObjectNode row = rows.addObject().put("name", group.name()).put("mass_kg", massKg);
      labels.forEach(row.putArray("labels")::add);
      text.append(Text.format("  Group %-9s %.3g kg, labels %s\n", group.name(), massKg, labels));
    }
    return text.append('\n').toString();
  }

  private static String labels(LoadedPhantom loaded, double frequencyHz, ArrayNode rows) {
    Phantom body = loaded.phantom();
    List<Material> pure = body.materials().stream().filter(each -> !each.isMixture()).toList();
    double[] massesKg = body.unmixedMassesKg();
    int nameWidth = 4;
    int tissueWidth = 6;
    for (Material material : pure) {
      nameWidth = Math.max(nameWidth, material.name().length());
      tissueWidth = Math.max(tissueWidth, material.tissue().name().length());
    }
    String start = "%5s  %-" + nameWidth + "s  %-" + tissueWidth + "s";
    boolean matched = !loaded.matchedBy().isEmpty();
    var text = new StringBuilder("At " + Quantity.formatFrequency(frequencyHz) + ":\n");
    text.append(Text.format(start, "Label", "Name", "Tissue"))
        .append(
            Text.format(
                "  %7s  %7s  %6s  %8s%s\n",
                "εr", "σ, S/m", "kg/m³", "Mass, kg", matched ? "  Matched by" : ""));
    for (Material material : pure) {
      double massKg = massesKg[body.materials().indexOf(material)];
      String matchedBy = loaded.matchedBy().getOrDefault(material.label(), "");
      Dielectric values = material.tissue().at(frequencyHz);
      rows.addObject()
          .put("label", material.label())
          .put("name", material.name())
          .put("tissue", material.tissue().name())
          .put("eps_r", values.relativePermittivity())
          .put("sigma_s_m", values.conductivitySPerM())
          .put("density_kg_m3", material.densityKgM3())
          .put("mass_kg", massKg)
          .put("matched_by", matchedBy);
      String name = material.name().replaceAll("\\p{Cc}", " ");
      text.append(Text.format(start, material.label(), name, material.tissue().name()))
          .append(
              Text.format(
                  "  %7.2f  %7.4f  %6.0f  %8.4f%s\n",
                  values.relativePermittivity(),
                  values.conductivitySPerM(),
                  material.densityKgM3(),
                  massKg,
                  matchedBy.isEmpty() ? "" : "  " + matchedBy));
    }
    return text.toString();
  }

  /** The labels that were taken as air, which have no row in the table. */
  private static String air(LoadedPhantom loaded, ArrayNode rows) {
    var air = new TreeMap<>(loaded.matchedBy());
    loaded.phantom().materials().forEach(material -> air.remove(material.label()));
    var text = new StringJoiner("; ", "Taken as air: ", "\n").setEmptyValue("");
    air.forEach(
        (label, reason) -> {
          rows.addObject().put("label", label).put("matched_by", reason);
          text.add(label + " " + reason.replaceAll("\\p{Cc}", " "));
        });
    return text.toString();
  }

  private static String mixtures(Phantom body, ArrayNode rows) {
    double massKg = 0;
    for (int i = 0; i < body.materials().size(); i++) {
      Material material = body.materials().get(i);
      if (material.isMixture()) {
        massKg += body.massKg(i);
        rows.addObject()
            .put("label", material.label())
            .put("outer_label", material.parts().get(0).material().label())
            .put("below_label", material.parts().get(1).material().label())
            .put("outer_share", material.parts().get(0).share())
            .put("mass_kg", body.massKg(i));
      }
    }
    return rows.isEmpty()
        ? ""
        : Text.format(
            "%.4g kg lie in voxels that skin shares with the tissue below it, and are counted with"
                + " their parts.\n",
            massKg);
  }
}
