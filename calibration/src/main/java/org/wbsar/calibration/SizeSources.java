package org.wbsar.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.wbsar.calibration.internal.SizeSample;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.solver.Scheme;
import org.wbsar.solver.Sweep;
import org.wbsar.surrogate.SizeModel;

/** The solves that a size model is fitted to, from sweeps' folders and tables. */
final class SizeSources {
  /** Reshaping keeps a phantom's labels, but a coarse grid may lose a few small ones. */
  private static final double SHARE_OF_LABELS = 0.95;

  /** No body absorbs this many times what falls on its skin, but SARs in mW/kg would seem to. */
  private static final double IMPOSSIBLE_COEFFICIENT = 20;

  final List<SizeSample> samples = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  private final Set<Scheme> schemes = EnumSet.noneOf(Scheme.class);
  private final Map<String, Set<String>> labelsByAnatomy = new LinkedHashMap<>();

  SizeSources(
      List<Path> sources, List<String> anatomies, SweepTable.Given given, Consumer<String> notes) {
    long sweeps = sources.stream().filter(path -> SweepSources.folderOf(path) != null).count();
    if (!anatomies.isEmpty() && anatomies.size() != sweeps) {
      throw new InputException(
          Text.format(
              "--anatomies needs a name for each of the %d sweeps' folders, but has %d. A table"
                  + " names its own, in a column anatomy.",
              sweeps, anatomies.size()));
    }
    int seen = 0;
    for (Path source : sources) {
      Path folder = SweepSources.folderOf(source);
      if (folder == null) {
        samples.addAll(SizeTable.read(source, given, schemes, notes, warnings::add));
        continue;
      }
      Sweep sweep = Sweep.read(folder);
      String anatomy = anatomies.isEmpty() ? anatomyOf(sweep, folder) : anatomies.get(seen++);
      if (anatomies.isEmpty()) {
        notes.accept(folder + " is taken to be of the anatomy '" + anatomy + "' (--anatomies).");
      }
      add(sweep, folder, anatomy);
    }
    if (samples.isEmpty()) {
      throw new InputException("No solve is of " + SizeSample.DESCRIBED + ".");
    }
    if (schemes.size() > 1) {
      throw new InputException(
          "The solves are of both schemes, and a calibration does not mix them. Keep one.");
    }
    if (samples.stream().distinct().count() < samples.size()) {
      warnings.add("Some solves are given twice.");
    }
  }

  Scheme scheme() {
    return schemes.iterator().next();
  }

  static Optional<String> fault(SizeSample sample) {
    double heightM = sample.exposed().heightM();
    double massKg = sample.exposed().massKg();
    if (!SizeModel.isHuman(heightM, massKg)) {
      return Optional.of(
          Text.format(
              "no person is %.3g m tall and weighs %.4g kg, and the model is for whole people.",
              heightM, massKg));
    }
    return sample.coefficient() > 0 && sample.coefficient() < IMPOSSIBLE_COEFFICIENT
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "no body of this size absorbs %.4g W/kg at 1 W/m². If it is in mW/kg, call the"
                    + " column whole_body_sar_mw_kg.",
                sample.sarWKg()));
  }

  private void add(Sweep sweep, Path folder, String anatomy) {
    String name =
        Text.format(
            "%s, %.2f m, %.1f kg",
            sweep.body().name(), sweep.body().measures().heightM(), sweep.body().massKg());
    List<SizeSample> own = SizeSample.of(sweep, anatomy, name);
    for (SizeSample sample : own) {
      Optional<String> fault = fault(sample);
      if (fault.isPresent()) {
        throw new InputException(folder + ": " + fault.get());
      }
      schemes.add(sweep.setup().scheme());
    }
    samples.addAll(own);
    sweep.warnings().forEach(warning -> warnings.add(folder.getFileName() + ": " + warning));
    if (own.size() < sweep.rows().size()) {
      warnings.add(
          Text.format(
              "%s: %d of the %d solves are left out, as they are not of %s.",
              folder.getFileName(),
              sweep.rows().size() - own.size(),
              sweep.rows().size(),
              SizeSample.DESCRIBED));
    }
  }

  /** Named after the first folder whose body has the same labels. */
  private String anatomyOf(Sweep sweep, Path folder) {
    Set<String> labels =
        sweep.body().tissues().stream()
            .map(each -> Text.format("%d %s %.0f", each.label(), each.name(), each.densityKgM3()))
            .collect(Collectors.toSet());
    for (Map.Entry<String, Set<String>> known : labelsByAnatomy.entrySet()) {
      long shared = labels.stream().filter(known.getValue()::contains).count();
      if (shared >= SHARE_OF_LABELS * Math.min(labels.size(), known.getValue().size())) {
        return known.getKey();
      }
    }
    String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    String unique = labelsByAnatomy.containsKey(name) ? name + " " + labelsByAnatomy.size() : name;
    labelsByAnatomy.put(unique, labels);
    return unique;
  }
}
