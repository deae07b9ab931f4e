package org.wbsar.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.SweepFolder;

/**
 * What a command line asks to have solved, and where the results go.
 *
 * @param waves each exposure once
 * @param share those of the waves that are in this process's shard
 */
record SweepPlan(
    Phantom phantom, Path out, SweepFolder folder, List<PlaneWave> waves, List<PlaneWave> share) {}
