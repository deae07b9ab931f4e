package org.wbsar.solver.internal.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wbsar.phantoms.BodyMeasures;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.SweptBody;

/**
 * A phantom without its voxels, which can give its record at any frequencies.
 *
 * @param materials those of the body's tissues, in their order
 */
record BodyOutline(
    SweptBody body, List<Material> materials, Map<String, List<Integer>> organLabels) {
  static BodyOutline of(Phantom phantom, List<String> warnings) {
    List<Material> present = new ArrayList<>();
    List<SweptBody.Label> labels = new ArrayList<>();
    double[] massesKg = phantom.unmixedMassesKg();
    for (int index : Organs.listed(phantom)) {
      Material material = phantom.materials().get(index);
      present.add(material);
      labels.add(
          new SweptBody.Label(
              material.label(),
              material.name(),
              material.tissue().name(),
              material.densityKgM3(),
              massesKg[index],
              Map.of()));
    }
    return new BodyOutline(
        new SweptBody(
            phantom.name(),
            phantom.fingerprint(),
            phantom.massKg(),
            BodyMeasures.of(phantom),
            new SweptBody.Grid(
                phantom.voxelSizeM(), phantom.sizeX(), phantom.sizeY(), phantom.sizeZ()),
            labels,
            warnings),
        present,
        Organs.labels(phantom));
  }

  /** The record with the tissues' values at exactly these frequencies. */
  SweptBody at(Collection<Double> frequenciesHz) {
    List<SweptBody.Label> labels = new ArrayList<>();
    for (Material material : materials) {
      Map<Double, Dielectric> values = new TreeMap<>();
      frequenciesHz.forEach(hz -> values.put(hz, material.tissue().at(hz)));
      labels.add(with(body.tissues().get(labels.size()), values));
    }
    return with(body, body.measures(), labels, body.warnings());
  }

  /** Two records of one body as one. The newer has the last word on its measures. */
  static SweptBody merged(SweptBody older, SweptBody newer) {
    List<SweptBody.Label> labels = new ArrayList<>();
    for (SweptBody.Label label : older.tissues()) {
      Map<Double, Dielectric> values =
          new TreeMap<>(newer.tissues().get(labels.size()).dielectrics());
      values.putAll(label.dielectrics());
      labels.add(with(label, values));
    }
    // What was said of other measures no longer holds.
    boolean outdated = !older.measures().equals(newer.measures()) && !newer.warnings().isEmpty();
    Set<String> renewed =
        newer.warnings().stream().map(BodyOutline::finding).collect(Collectors.toSet());
    Stream<String> kept =
        older.warnings().stream().filter(each -> !outdated && !renewed.contains(finding(each)));
    return with(
        older, newer.measures(), labels, Stream.concat(kept, newer.warnings().stream()).toList());
  }

  /** A warning's first sentence. The remedy that follows may differ between versions. */
  private static String finding(String warning) {
    return warning.replaceFirst("(?s)\\. .*", ".");
  }

  private static SweptBody with(
      SweptBody body, BodyMeasures measures, List<SweptBody.Label> labels, List<String> warnings) {
    return new SweptBody(
        body.name(), body.fingerprint(), body.massKg(), measures, body.grid(), labels, warnings);
  }

  private static SweptBody.Label with(SweptBody.Label label, Map<Double, Dielectric> values) {
    return new SweptBody.Label(
        label.label(), label.name(), label.tissue(), label.densityKgM3(), label.massKg(), values);
  }
}
