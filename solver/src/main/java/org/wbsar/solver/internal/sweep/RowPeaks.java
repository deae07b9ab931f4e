package org.wbsar.solver.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.LocalField;
import org.wbsar.solver.PeakSar;
import org.wbsar.solver.RegionalPeaks;
import org.wbsar.solver.Sweep;

/**
 * How a row gets its peak SARs over 10 g.
 *
 * @param limbRule tells rows whose peaks were found for other limbs
 */
public record RowPeaks(String limbRule) {
  private static final double MASS_KG = 0.010;

  /** Refuses a body that is too light. */
  public static RowPeaks of(BodySource body) {
    Phantom phantom = body.anyPhantom();
    check(phantom);
    return new RowPeaks(phantom.limbs().rule());
  }

  static void check(Phantom body) {
    PeakSar.check(body, MASS_KG);
  }

  List<Sweep.Peak> find(LocalField field, Consumer<String> warnings) {
    RegionalPeaks found = RegionalPeaks.of(field, warnings, MASS_KG).get(0);
    List<Sweep.Peak> peaks = new ArrayList<>();
    found.headAndTrunk().ifPresent(peak -> peaks.add(stored(Sweep.Region.HEAD_AND_TRUNK, peak)));
    found.limbs().ifPresent(peak -> peaks.add(stored(Sweep.Region.LIMBS, peak)));
    return peaks;
  }

  private static Sweep.Peak stored(Sweep.Region region, PeakSar peak) {
    return new Sweep.Peak(
        region, peak.sarWKg(), peak.xM(), peak.yM(), peak.zM(), peak.material().name());
  }
}
