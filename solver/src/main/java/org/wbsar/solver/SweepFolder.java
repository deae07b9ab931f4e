package org.wbsar.solver;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Waves;
import org.wbsar.inputs.InputException;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.DeviceException;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.internal.sweep.BodySource;
import org.wbsar.solver.internal.sweep.ExposureKey;
import org.wbsar.solver.internal.sweep.RowPeaks;
import org.wbsar.solver.internal.sweep.SweepDevice;
import org.wbsar.solver.internal.sweep.SweepJob;
import org.wbsar.solver.internal.sweep.SweepRun;

/**
 * Solves a body's exposures into a folder. Each is stored as soon as it is solved, and none is
 * solved twice, so a sweep that was stopped goes on where it was. Any number of processes may share
 * the folder.
 *
 * <p>Exposures that differ only in power density or by whole turns of azimuth are one. The single
 * waves and diffuse fields of a call share one power density, and all such rows of the folder are
 * scaled to it. Each set of {@link Waves} has its own.
 */
public final class SweepFolder {
  private final SweepJob job;

  private SweepFolder(SweepJob job) {
    this.job = job;
  }

  /** The folder need not exist yet. */
  public static SweepFolder of(Path folder, Phantom phantom) {
    return of(folder, phantom, List.of(), "");
  }

  /** Also records what was said on loading the body, and the command line that asks for rows. */
  public static SweepFolder of(
      Path folder, Phantom phantom, List<String> bodyWarnings, String command) {
    return of(folder, BodySource.fixed(phantom, bodyWarnings), command);
  }

  /**
   * Solves each frequency on the grid that {@link Resolution#auto} gives it.
   *
   * @param loader gives the body at a resolution in metres, and tells its warnings
   * @param command the command line that asks for rows, or empty
   */
  public static SweepFolder atAutoResolution(
      Path folder, BiFunction<Double, Consumer<String>, Phantom> loader, String command) {
    return of(folder, BodySource.auto(loader), command);
  }

  private static SweepFolder of(Path folder, BodySource body, String command) {
    return new SweepFolder(new SweepJob(folder, body, Setup.defaults(), false, null, command));
  }

  /** All rows of a folder have one setup. */
  public SweepFolder withSetup(Setup setup) {
    return new SweepFolder(
        new SweepJob(
            job.folder(), job.body(), setup, job.settlesEverywhere(), job.peaks(), job.command()));
  }

  /**
   * Solves on until every tissue has settled, which {@link Sweep#organs} needs. A row that ended
   * with the whole-body SAR is solved again.
   */
  public SweepFolder withOrganSar() {
    return new SweepFolder(
        new SweepJob(job.folder(), job.body(), job.setup(), true, job.peaks(), job.command()));
  }

  /**
   * As {@link #withOrganSar}, and also finds each row's peak SAR over 10 g, in head and trunk and
   * in the limbs. A row that lacks them, or has them for other limbs, is solved again.
   */
  public SweepFolder withPeakSar() {
    return new SweepFolder(
        new SweepJob(
            job.folder(), job.body(), job.setup(), true, RowPeaks.of(job.body()), job.command()));
  }

  public Path path() {
    return job.folder();
  }

  public Setup setup() {
    return job.setup();
  }

  /** The body on the grid that solves this frequency. At automatic resolution it may be loaded. */
  public Phantom phantomAt(double frequencyHz) {
    return job.body().phantomAt(frequencyHz, job.setup().scheme());
  }

  /** The exposures as a folder states them: each once, grouped by frequency. */
  public static <E extends Exposure> List<E> distinct(List<E> exposures) {
    if (exposures.stream()
            .filter(each -> !(each instanceof Waves))
            .map(Exposure::powerDensityWM2)
            .distinct()
            .count()
        > 1) {
      throw new InputException(
          "A sweep has one power density. Give one: the SAR is proportional to it.");
    }
    Set<ExposureKey> seen = new HashSet<>();
    List<E> distinct = new ArrayList<>();
    for (E exposure : exposures) {
      if (seen.add(ExposureKey.of(exposure))) {
        @SuppressWarnings("unchecked") // It is of the same kind.
        E stated = (E) ExposureKey.stated(exposure, exposure.powerDensityWM2());
        distinct.add(stated);
      }
    }
    distinct.sort(Comparator.comparingDouble(Exposure::frequencyHz));
    return List.copyOf(distinct);
  }

  /**
   * Those of the {@link #distinct} exposures that the folder has no row for, or none with the organ
   * or peak SARs that are wanted. Changes nothing.
   *
   * @throws InputException if the folder holds another body, grid or setup, or an exposure cannot
   *     be solved
   */
  public <E extends Exposure> List<E> missing(List<E> exposures) {
    return SweepRun.missing(job, distinct(exposures));
  }

  /**
   * Makes the folder ready for the exposures without solving any, as for a job that starts later.
   *
   * @throws InputException as {@link #missing} does, or if the folder cannot be written
   */
  public void prepare(List<? extends Exposure> exposures) {
    prepare(exposures, warning -> {});
  }

  /** Also tells of what the version of wbsar that began the folder did otherwise. */
  public void prepare(List<? extends Exposure> exposures, Consumer<String> warnings) {
    SweepRun.prepare(job, List.copyOf(distinct(exposures)), warnings);
  }

  /**
   * Solves what is missing, handing exposures to the devices as they come free, and waits for those
   * that another process is solving. When a device fails, the others take its work.
   *
   * @return all that the folder holds
   * @throws InputException as {@link #prepare} does, or if the grid fits no device
   * @throws DeviceException when every device has failed
   * @throws ConvergenceException at the end, if any exposure had no result
   * @throws UncheckedIOException if a result cannot be saved
   */
  public Sweep solve(
      List<? extends Exposure> exposures, List<Device> devices, SweepListener listener) {
    return SweepRun.solve(
        job,
        List.copyOf(distinct(exposures)),
        devices.stream().map(device -> SweepDevice.of(device, job)).toList(),
        listener);
  }
}
