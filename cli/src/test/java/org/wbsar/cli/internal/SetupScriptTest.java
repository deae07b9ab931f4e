package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How a checkout gets its OpenCL driver, with stand-ins for apt-get, sudo and id. */
class SetupScriptTest {
  @TempDir Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private Path calls;

  @BeforeEach
  void aMachineWithNoDriver() throws IOException {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "Only Linux has apt");
    calls = Files.createFile(folder.resolve("calls"));
    Subprocess.script(folder.resolve("apt-get"), "echo \"$*\" >>\"$CALLS\"; exit ${APT_STATUS:-0}");
    Subprocess.script(folder.resolve("sudo"), "exec \"$@\"");
    Subprocess.script(folder.resolve("id"), "echo ${USER_ID:-0}");
    environment.put("PATH", folder + ":" + System.getenv("PATH"));
    environment.put("CALLS", calls.toString());
    environment.put("OCL_ICD_VENDORS", folder.toString());
    environment.put("OCL_ICD_FILENAMES", "");
    environment.put("WBSAR_NO_INSTALL", "");
  }

  private Invocation setUp() throws IOException {
    Invocation run =
        Subprocess.run(
            environment, "bash", "-euo", "pipefail", "-c", ". ../scripts/setup.sh; ensure_opencl");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).isEmpty();
    return run;
  }

  @Test
  void rootGetsPoclAndIsToldSo() throws IOException {
    assertThat(setUp().err()).contains("Installing pocl-opencl-icd");
    assertThat(calls).content().containsPattern("install .*pocl-opencl-icd");
  }

  @Test
  void aRegistrationWhoseLibraryIsGoneIsNoDriver() throws IOException {
    Files.writeString(folder.resolve("gone.icd"), "libgone.so.1\n");
    setUp();
    assertThat(calls).content().contains("pocl-opencl-icd");
  }

  @Test
  void aDriverThatIsThereIsLeftAlone() throws IOException {
    Files.writeString(
        folder.resolve("gpu.icd"), Files.createFile(folder.resolve("libgpu.so")) + "\n");
    Files.createFile(folder.resolve("libOpenCL.so.1"));
    environment.put("LD_LIBRARY_PATH", folder.toString());
    setUp();
    assertThat(calls).isEmptyFile();
  }

  /** It registers a library under a name that ldconfig does not list. */
  @Test
  void debiansPoclIsRecognised() throws IOException {
    Path registration = Path.of("/etc/OpenCL/vendors/pocl.icd");
    assumeTrue(Files.exists(registration), "PoCL is not installed");
    Files.copy(registration, folder.resolve("pocl.icd"));
    setUp();
    assertThat(calls).isEmptyFile();
  }

  @Test
  void theEnvironmentCanForbidIt() throws IOException {
    environment.put("WBSAR_NO_INSTALL", "1");
    setUp();
    assertThat(calls).isEmptyFile();
  }

  @Test
  void nothingIsInstalledForAUserWhoCannotBeAsked() throws IOException {
    environment.put("USER_ID", "1000");
    setUp();
    assertThat(calls).isEmptyFile();
  }

  @Test
  void aFailureOfAptDoesNotStopTheProgram() throws IOException {
    environment.put("APT_STATUS", "100");
    assertThat(setUp().err()).contains("apt could not install");
  }
}
