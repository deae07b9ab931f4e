package org.wbsar.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wbsar.exposure.Exposure;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;

/** Gathers the runs of one exposure, and gives their mean as a solution. */
final class Tally {
  private final BodyGrid body;
  private final double[] sumsW;
  private final long began = System.nanoTime();
  private Convergence worst = new Convergence(0, 0, 0);
  private int runs;
  private long steps;

  Tally(BodyGrid body) {
    this.body = body;
    sumsW = new double[body.phantom().materials().size()];
  }

  /** Returns the power that the run absorbed. */
  double add(Transient run) {
    double[] powersW = run.powersW();
    Arrays.setAll(sumsW, material -> sumsW[material] + powersW[material]);
    Convergence next = run.convergence();
    worst =
        new Convergence(
            Math.max(worst.periods(), next.periods()),
            Math.max(worst.drift(), next.drift()),
            Math.abs(worst.powerBalanceError()) > Math.abs(next.powerBalanceError())
                ? worst.powerBalanceError()
                : next.powerBalanceError());
    runs++;
    steps += run.steps();
    return Arrays.stream(powersW).sum();
  }

  int runs() {
    return runs;
  }

  Solution solution(Exposure exposure, double relativeError, String device) {
    double seconds = (System.nanoTime() - began) / 1e9;
    Phantom phantom = body.phantom();
    double scale = Incidence.peakSquared(exposure);
    double[] powersW =
        phantom.unmixedPowersW(
            Arrays.stream(sumsW).map(sumW -> sumW / runs * scale).toArray(),
            exposure.frequencyHz());
    double[] massesKg = phantom.unmixedMassesKg();
    List<TissuePower> tissues = new ArrayList<>();
    for (int index = 0; index < powersW.length; index++) {
      Material material = phantom.materials().get(index);
      if (massesKg[index] > 0) {
        tissues.add(
            new TissuePower(
                material.name(), material.tissue().name(), massesKg[index], powersW[index]));
      }
    }
    double absorbedW = Arrays.stream(powersW).sum();
    return new Solution(
        exposure,
        body.setup(),
        phantom.massKg(),
        absorbedW,
        tissues,
        worst,
        new Effort(device, body.grid().cells(), (int) Math.min(Integer.MAX_VALUE, steps), seconds),
        runs,
        relativeError * absorbedW / phantom.massKg());
  }
}
