package org.wbsar.solver.internal.export;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Ground;
import org.wbsar.exposure.Waves;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.LocalField;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Version;

/** What a file of fields holds, whatever its format. */
final class FieldExport {
  private static final int FORMAT_VERSION = 1;

  private final LocalField field;
  private final Exposure exposure;
  private final int[] labels;
  private final int airLabel;

  FieldExport(LocalField field) {
    this.field = field;
    exposure = field.exposure();
    labels = field.phantom().materials().stream().mapToInt(Material::label).toArray();
    airLabel = Math.min(0, Arrays.stream(labels).min().orElseThrow() - 1);
  }

  Phantom body() {
    return field.phantom();
  }

  Volume sar() {
    return new Volume("sar_w_kg", "W/kg", false, (x, y, z) -> bits(field.sarWKg(x, y, z)));
  }

  Volume fieldStrength() {
    return new Volume("e_rms_v_m", "V/m", true, (x, y, z) -> bits(field.rmsVPerM(x, y, z)));
  }

  Volume labels() {
    return new Volume("label", "", false, this::labelAt);
  }

  Volume labelsAsFloats() {
    return new Volume("label", "", false, (x, y, z) -> bits(labelAt(x, y, z)));
  }

  private static int bits(double value) {
    return Float.floatToRawIntBits((float) value);
  }

  private int labelAt(int x, int y, int z) {
    int material = body().materialAt(x, y, z);
    return material == Phantom.AIR ? airLabel : labels[material];
  }

  /** Single numbers and strings that describe the solve. */
  Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("format", "wbsar fields");
    facts.put("format_version", FORMAT_VERSION);
    facts.put("program_version", Version.current());
    facts.put("phantom", body().name());
    facts.put("frame", "the body faces +x, +y is its left, +z is up");
    facts.put("voxel_size_m", body().voxelSizeM());
    facts.put("air_label", airLabel);
    facts.put("scheme", field.setup().scheme().toString());
    Optional<Ground> ground = field.setup().ground();
    facts.put("ground", ground.isPresent() ? "perfect conductor" : "none");
    ground.ifPresent(plane -> facts.put("ground_gap_m", plane.gapM()));
    facts.put("frequency_hz", exposure.frequencyHz());
    facts.put("power_density_w_m2", exposure.powerDensityWM2());
    if (exposure instanceof PlaneWave wave) {
      facts.put("exposure", "plane wave");
      facts.put("polarization", wave.polarization().name());
      facts.put("elevation_deg", wave.elevationDeg());
      facts.put("azimuth_deg", wave.azimuthDeg());
    } else if (exposure instanceof Diffuse diffuse) {
      facts.put("exposure", "diffuse");
      facts.put("tolerance", diffuse.tolerance());
      facts.put("seed", diffuse.seed());
    } else {
      facts.put("exposure", "waves");
    }
    return facts;
  }

  /** The tables, each as one array for each column. */
  Map<String, Map<String, Object>> tables() {
    Map<String, Map<String, Object>> tables = new LinkedHashMap<>();
    tables.put("tissues", tissues());
    if (exposure instanceof Waves waves) {
      tables.put("waves", columns(waves));
    }
    return tables;
  }

  private static Map<String, Object> columns(Waves waves) {
    List<PlaneWave> all = waves.waves().stream().map(Waves.Wave::wave).toList();
    Map<String, Object> columns = new LinkedHashMap<>();
    columns.put("azimuth_deg", all.stream().mapToDouble(PlaneWave::azimuthDeg).toArray());
    columns.put("elevation_deg", all.stream().mapToDouble(PlaneWave::elevationDeg).toArray());
    columns.put(
        "polarization",
        all.stream().map(wave -> wave.polarization().name()).toArray(String[]::new));
    columns.put(
        "power_density_w_m2", all.stream().mapToDouble(PlaneWave::powerDensityWM2).toArray());
    columns.put("phase_deg", waves.waves().stream().mapToDouble(Waves.Wave::phaseDeg).toArray());
    return columns;
  }

  private Map<String, Object> tissues() {
    List<Material> all = body().materials();
    List<Dielectric> values = all.stream().map(m -> m.tissue().at(exposure.frequencyHz())).toList();
    Map<String, Object> columns = new LinkedHashMap<>();
    columns.put("label", labels);
    columns.put("name", all.stream().map(Material::name).toArray(String[]::new));
    columns.put("tissue", all.stream().map(m -> m.tissue().name()).toArray(String[]::new));
    columns.put("density_kg_m3", all.stream().mapToDouble(Material::densityKgM3).toArray());
    columns.put("eps_r", values.stream().mapToDouble(Dielectric::relativePermittivity).toArray());
    columns.put("sigma_s_m", values.stream().mapToDouble(Dielectric::conductivitySPerM).toArray());
    return columns;
  }
}
