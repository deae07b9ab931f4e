package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launchers, with a Java that prints its arguments and with stand-ins for /proc and /sys. */
class LauncherTest {
  private static final Path SCRIPTS = Path.of("src/main/archive/bin");

  @TempDir Path folder;

  private Path write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    return Files.writeString(folder.resolve(file), text + "\n");
  }

  @BeforeEach
  void install() throws IOException {
    String script = Files.readString(SCRIPTS.resolve("wbsar"));
    Subprocess.script(write("bin/wbsar", ""), script.replaceAll("/proc/|/sys/", folder + "$0"));
    Subprocess.script(write("java/bin/java", ""), "echo \"$@\"");
    write("java/lib/modules", "");
    write("proc/meminfo", "MemTotal:  64000000 kB");
    write("proc/self/cgroup", "0::/job_7/step_batch/task_0");
    write("sys/fs/cgroup/job_7/step_batch/task_0/memory.max", "max");
  }

  private Invocation launch() throws IOException {
    return Subprocess.run(Map.of("JAVA_HOME", folder + "/java"), folder.resolve("bin/wbsar"));
  }

  @Test
  void theHeapKeepsWithinTheLimitOfAParentGroup() throws IOException {
    assertThat(launch().out()).contains("-XX:MaxRAMPercentage=80").doesNotContain("MaxRAM=");
    write("sys/fs/cgroup/job_7/memory.max", "8589934592");
    assertThat(launch().out()).contains("-XX:MaxRAM=8589934592 ");
  }

  @Test
  void anOldJavaIsNamed() throws IOException {
    write("java/release", "JAVA_VERSION=\"11.0.2\"");
    Invocation run = launch();
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("Java 17 or later", "is older");
  }

  @Test
  void thisJavaTakesTheOptionByWhichTheBatchFileKnowsItsVersion() throws IOException {
    Matcher option =
        Pattern.compile("(--\\S+) -version")
            .matcher(Files.readString(SCRIPTS.resolve("wbsar.bat")));
    assertThat(option.find()).isTrue();
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    assertThat(Subprocess.run(Map.of(), java, option.group(1), "-version").status()).isZero();
  }
}
