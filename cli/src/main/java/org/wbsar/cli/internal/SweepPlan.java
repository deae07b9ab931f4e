package org.wbsar.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.wbsar.exposure.Exposure;
import org.wbsar.solver.SweepFolder;

/**
 * What a command line asks to have solved, and where the results go.
 *
 * @param exposures each one once
 * @param share those of the exposures that are in this process's shard
 */
record SweepPlan(SweepFolder folder, List<Exposure> exposures, List<Exposure> share) {
  Path out() {
    return folder.path();
  }
}
