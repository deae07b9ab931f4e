package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.FieldFile;
import org.wbsar.solver.LocalField;
import org.wbsar.solver.PeakSar;
import org.wbsar.solver.RegionalPeaks;
import picocli.CommandLine.Option;

/** What {@code solve} can make of the field inside the body: peak SAR, and a file of it. */
@Heading("Local SAR")
final class LocalOptions {
  private static final double[] MASSES_KG = {0.001, 0.010};

  @Option(
      names = "--peak-sar",
      description =
          "Find the peak SAR over 1 g and 10 g in the head and trunk and in the limbs, by the cubes of IEC/IEEE 62704-1.")
  private boolean peakSar;

  @Option(
      names = "--fields",
      paramLabel = "FILE",
      description =
          "Write local SAR, |E| and labels: .h5 or .vtkhdf for h5py and ParaView, .nii or .nii.gz"
              + " for NIfTI.")
  private @Nullable Path fields;

  boolean wanted() {
    return peakSar || fields != null;
  }

  /** Call it before loading the body from this source. */
  void checkTarget(String source) {
    if (fields != null) {
      FieldFile.at(fields);
      OutputFile.check("--fields", fields, source);
    }
  }

  /** Call it before solving. */
  void checkBody(Phantom body) {
    if (peakSar) {
      PeakSar.check(body, MASSES_KG);
    }
    if (fields != null) {
      FieldFile.at(fields).check(body);
    }
  }

  /** Adds the peaks to the JSON, if they are wanted, and gives their lines for people. */
  String addPeaks(LocalField field, ObjectNode json, Terminal terminal) {
    if (!peakSar) {
      return "";
    }
    var summary =
        new PeakSummary(
            RegionalPeaks.of(field, terminal::warn, MASSES_KG),
            field.exposure(),
            field.phantom().limbs());
    summary.addTo(json);
    return summary.text();
  }

  /** Call it after printing the result, so that a full disk does not cost that too. */
  void writeFields(LocalField field, Terminal terminal) throws IOException {
    if (fields != null) {
      FieldFile.at(fields).write(field);
      terminal.note("Wrote " + fields);
    }
  }
}
