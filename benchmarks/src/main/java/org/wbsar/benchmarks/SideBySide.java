package org.wbsar.benchmarks;

import java.io.IOException;
import java.util.OptionalDouble;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.internal.Footprint;
import org.wbsar.kernels.internal.opencl.OpenClDevice;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Scene;
import org.wbsar.kernels.internal.tuning.Bandwidth;
import org.wbsar.kernels.internal.tuning.Tuner;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Solver;

/** AustinMan on wbsar, openEMS on its speed case and the memory bandwidth, in one run. */
public final class SideBySide {
  private SideBySide() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    OpenClDevice device = Bench.openCl();
    Bench.print(
        "Device      %s, %d compute units, kernels: %s",
        device.name(), device.computeUnits(), Tuner.shapeFor(device, Bench.ADULT));
    long began = System.nanoTime();
    Phantom body = Bench.austinMan(0.002);
    try (Solver solver = Solver.open(body, Bench.FREQUENCY_HZ, Bench.device(), warning -> {})) {
      Bench.print(
          "Set-up      %.1f s to load AustinMan and build its grid",
          (System.nanoTime() - began) / 1e9);
      Scene scene = Bench.scene(body);
      Grid grid = scene.grid();
      Bench.print(
          "Grid        %d × %d × %d cells, %.1f bytes each",
          grid.nx(),
          grid.ny(),
          grid.nz(),
          (double) Footprint.of(scene, Short.BYTES).totalBytes() / grid.cells());
      double bandwidth = Bandwidth.bytesPerSecond(device);
      double untiledLimit = bandwidth / scene.untiledBytesPerCellStep() / 1e6;
      Bench.print(
          "Bandwidth   %.1f GB/s: an untiled update, at %.1f bytes per cell and step, is limited to %.0f Mcell/s",
          bandwidth / 1e9, scene.untiledBytesPerCellStep(), untiledLimit);
      System.err.println("Running openEMS, which takes minutes to set up...");
      OptionalDouble peer = OpenEms.megacellsPerSecond();
      Bench.print(
          "openEMS     %s",
          peer.isPresent()
              ? Text.format("%.1f Mcell/s", peer.getAsDouble())
              : "not installed (apt install openems)");

      Bench.print(
          "%nAzimuth  SAR, mW/kg  Steps  Seconds  Not stepping, s  Mcell/s  × openEMS  × untiled limit");
      for (double azimuth : new double[] {0, 30, 60, 90}) {
        began = System.nanoTime();
        Solution solution =
            solver.solve(
                new PlaneWave(Bench.FREQUENCY_HZ, Polarization.V, 0, azimuth, 1), share -> {});
        double seconds = (System.nanoTime() - began) / 1e9;
        double rate = solution.effort().megacellsPerSecond();
        Bench.print(
            "%7.0f %11.4f %6d %8.1f %16.2f %8.0f %10s %16.1f",
            azimuth,
            solution.wholeBodySarWKg() * 1e3,
            solution.effort().steps(),
            seconds,
            seconds - solution.effort().steppingSeconds(),
            rate,
            peer.isPresent() ? Text.format("%.1f", rate / peer.getAsDouble()) : "-",
            rate / untiledLimit);
      }
    }
  }
}
