package org.wbsar.kernels.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On files laid out as Linux lays them out for a task of a Slurm job. */
class HostMemoryTest {
  private static final String JOB = "sys/fs/cgroup/system.slice/slurmstepd.scope/job_7";

  @TempDir Path root;

  private void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text + "\n");
  }

  @BeforeEach
  void aTaskWithNoLimit() throws IOException {
    write("proc/meminfo", "MemTotal: 900000 kB\nMemFree: 10 kB\nMemAvailable: 500000 kB");
    write("proc/self/cgroup", "0::/system.slice/slurmstepd.scope/job_7/step_batch/user/task_0");
    write(JOB + "/step_batch/user/task_0/memory.max", "max");
  }

  @Test
  void withNoLimitThePageCacheCountsAsAvailable() {
    assertThat(HostMemory.onLinux(root)).isEqualTo(512_000_000);
  }

  @Test
  void theTightestParentGroupLeavesItsLimitLessWhatItHolds() throws IOException {
    write(JOB + "/step_batch/user/memory.max", "9000000");
    write(JOB + "/memory.max", "8000000");
    write(JOB + "/memory.stat", "anon 1000000\nfile 6000000\ninactive_anon 5");
    assertThat(HostMemory.onLinux(root)).isEqualTo(7_000_000);
  }

  @Test
  void aContainersLimitIsOnTheTopGroup() throws IOException {
    write("proc/self/cgroup", "0::/");
    write("sys/fs/cgroup/memory.max", "4000000");
    assertThat(HostMemory.onLinux(root)).isEqualTo(4_000_000);
  }

  @Test
  void anotherSystemSetsNoLimit() {
    assertThat(HostMemory.onLinux(root.resolve("empty"))).isEqualTo(Long.MAX_VALUE);
  }
}
