package org.wbsar.solver;

import java.util.function.Supplier;
import org.wbsar.exposure.Exposure;

/** Follows a sweep. Calls come one at a time, on the thread that started it and under no lock. */
public interface SweepListener {
  /** Hears nothing. Warnings that bear on the results are also kept in {@link Sweep#warnings}. */
  SweepListener SILENT =
      new SweepListener() {
        @Override
        public boolean wantsField(Exposure exposure) {
          return false;
        }
      };

  /** Of the exposures that were missing, how many are done, counting shares of those under way. */
  default void progress(double exposuresDone) {}

  /**
   * Whether {@link #solved} may ask for this exposure's field. If so, the device waits until it has
   * asked or returned. If not, the device starts its next solve at once.
   */
  default boolean wantsField(Exposure exposure) {
    return true;
  }

  /** The row is on the disk. Its field can be had only during this call, and is costly. */
  default void solved(Sweep.Row row, Supplier<LocalField> field) {}

  /** Another process has solved the row meanwhile. */
  default void solvedElsewhere(Sweep.Row row) {}

  default void warning(String message) {}
}
