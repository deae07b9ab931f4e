package org.wbsar.solver.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wbsar.solver.internal.sweep.SweepFixtures.azimuths;
import static org.wbsar.solver.internal.sweep.SweepFixtures.block;
import static org.wbsar.solver.internal.sweep.SweepFixtures.device;
import static org.wbsar.solver.internal.sweep.SweepFixtures.frontal;
import static org.wbsar.solver.internal.sweep.SweepFixtures.job;
import static org.wbsar.solver.internal.sweep.SweepFixtures.solve;
import static org.wbsar.solver.internal.sweep.SweepFixtures.waves;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.exposure.Exposure;
import org.wbsar.inputs.InputException;
import org.wbsar.kernels.DeviceException;
import org.wbsar.solver.ConvergenceException;
import org.wbsar.solver.LocalField;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweepListener;

@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SweepRunTest {
  @TempDir Path folder;
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final List<Double> progress = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Void> first = new CompletableFuture<>();
  private final CompletableFuture<Void> second = new CompletableFuture<>();

  private Sweep sweep(List<PlaneWave> waves, SweepDevice... devices) {
    return solve(
        job(folder, block()),
        waves,
        new SweepListener() {
          @Override
          public void warning(String message) {
            warnings.add(message);
          }

          @Override
          public void progress(double exposuresDone) {
            progress.add(exposuresDone);
          }
        },
        devices);
  }

  private static List<String> devices(Sweep sweep) {
    return sweep.rows().stream().map(row -> row.solution().effort().device()).toList();
  }

  /** Takes one exposure, and holds it until the other device has started {@code count}. */
  private SweepDevice[] slowAndFast(int count, Runnable slowEnding) {
    List<PlaneWave> started = new ArrayList<>();
    return new SweepDevice[] {
      device(
          "slow",
          wave -> {
            first.complete(null);
            second.join();
            slowEnding.run();
          }),
      device(
          "fast",
          wave -> {
            first.join();
            started.add(wave);
            if (started.size() == count) {
              second.complete(null);
            }
          })
    };
  }

  @Test
  void devicesTakeExposuresAsTheyComeFree() {
    assertThat(devices(sweep(waves(0, 1, 2, 3), slowAndFast(3, () -> {}))))
        .containsExactlyInAnyOrder("slow", "fast", "fast", "fast");
    assertThat(progress).isSorted().endsWith(4.0);
  }

  @Test
  void theOthersTakeTheWorkOfADeviceThatFailsAtTheVeryEnd() {
    Runnable failure =
        () -> {
          throw new DeviceException("It fell off the bus.");
        };
    assertThat(devices(sweep(waves(0, 1, 2), slowAndFast(2, failure))))
        .containsExactly("fast", "fast", "fast");
    assertThat(warnings).singleElement().asString().contains("slow", "fell off the bus");
  }

  @Test
  void aDeviceThatIsTooSmallDropsOutAndAloneIsTheUsersMistake() {
    var small =
        new SweepDevice(
            "small",
            (phantom, hz, warn) -> {
              first.complete(null);
              throw new InputException("The grid needs 2 GB.");
            });
    assertThat(devices(sweep(waves(0, 1), small, device("large", w -> first.join()))))
        .containsExactly("large", "large");
    assertThatThrownBy(() -> sweep(waves(2), small)).isInstanceOf(InputException.class);
  }

  @Test
  void whenTheLastDeviceFailsEarlierRowsStay() {
    SweepDevice failing =
        device(
            "one",
            wave -> {
              if (wave.azimuthDeg() == 1) {
                throw new DeviceException("Out of resources.");
              }
            });
    assertThatThrownBy(() -> sweep(waves(0, 1, 2), failing)).isInstanceOf(DeviceException.class);
    assertThat(azimuths(Sweep.read(folder))).containsExactly(0.0);
  }

  @Test
  void anExposureThatDoesNotSettleGetsNoRowAndTheRestGoOn() {
    SweepDevice restless =
        device(
            "one",
            wave -> {
              if (wave.azimuthDeg() == 1) {
                throw new ConvergenceException("It did not settle.");
              }
            });
    assertThatThrownBy(() -> sweep(waves(0, 1, 2), restless))
        .isInstanceOf(ConvergenceException.class)
        .hasMessageContainingAll("1 of 3", "azimuth 1°: It did not settle.");
    assertThat(azimuths(Sweep.read(folder))).containsExactly(0.0, 2.0);
  }

  @Test
  void eachFrequencyBuildsOneGridAndFreesItBeforeTheNext() {
    List<String> events = new ArrayList<>();
    var counting =
        new SweepDevice(
            "one",
            (phantom, hz, warn) -> {
              events.add("open");
              warn.accept("Too coarse.");
              return SweepFixtures.grid(
                  "one", block(), wave -> events.add("solve"), () -> events.add("close"));
            });
    List<PlaneWave> mixed =
        Stream.of(waves(0), frontal(18e8, 1), waves(90)).flatMap(List::stream).toList();
    assertThat(sweep(mixed, counting).solverWarnings()).containsExactly("Too coarse.");
    assertThat(events).containsExactly("open", "solve", "solve", "close", "open", "solve", "close");
    assertThat(warnings).containsExactly("Too coarse.");
  }

  @Test
  void aDeviceSolvesOnWhileTheFolderIsLockedButStaysOneRowAhead() throws IOException {
    List<Double> started = new CopyOnWriteArrayList<>();
    List<Integer> storedAtStart = new CopyOnWriteArrayList<>();
    try (FolderLocks locks = FolderLocks.open(folder)) {
      var lock = new AtomicReference<FolderLocks.Held>();
      SweepDevice device =
          device(
              "one",
              wave -> {
                started.add(wave.azimuthDeg());
                storedAtStart.add(Sweep.read(folder).rows().size());
                if (started.size() == 1) {
                  lock.set(locks.forWriting());
                } else if (started.size() == 2) {
                  lock.get().close();
                }
              });
      solve(job(folder, block()), waves(0, 1, 2), device);
    }
    assertThat(storedAtStart).startsWith(0, 0).last().isIn(1, 2);
  }

  @Test
  void theSweepSolvesAndStoresToItsEndWhileTheListenerDrawsAPicture() {
    var drawing =
        new SweepListener() {
          @Override
          public boolean wantsField(Exposure exposure) {
            return exposure.equals(waves(0).get(0));
          }

          @Override
          public void solved(Sweep.Row row, Supplier<LocalField> field) {
            if (wantsField(row.exposure())) {
              assertThatThrownBy(field::get).hasMessageContaining("device was asked");
              while (Sweep.read(folder).rows().size() < 4) {
                LockSupport.parkNanos(1_000_000);
              }
            } else {
              assertThatThrownBy(field::get).isInstanceOf(IllegalStateException.class);
            }
          }
        };
    assertThat(solve(job(folder, block()), waves(0, 1, 2, 3), drawing, device()).rows()).hasSize(4);
  }

  @Test
  void aListenerThatFailsStopsTheSweepAndLosesNoRow() {
    var failing =
        new SweepListener() {
          @Override
          public void solved(Sweep.Row row, Supplier<LocalField> field) {
            throw new IllegalStateException("No ink.");
          }
        };
    assertThatThrownBy(() -> solve(job(folder, block()), waves(0, 1, 2), failing, device()))
        .hasMessage("No ink.");
    assertThat(azimuths(Sweep.read(folder))).startsWith(0.0);
  }

  @Test
  void twoSweepsOfOneFolderShareTheWorkAndBothEndWithAllOfIt() {
    SweepDevice[] devices = slowAndFast(2, () -> {});
    CompletableFuture<Sweep> other = new CompletableFuture<>();
    new Thread(() -> other.complete(sweep(waves(0, 1, 2), devices[0]))).start();
    Sweep mine = sweep(waves(0, 1, 2), devices[1]);
    assertThat(devices(mine)).containsExactlyInAnyOrder("slow", "fast", "fast");
    assertThat(other.join()).isEqualTo(mine);
  }
}
