package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.wbsar.inputs.Text;

/** A real munged, slurmctld and slurmd on loopback, with all their state in one folder. */
final class SlurmCluster {
  private static final Path DAEMONS = Path.of("/usr/sbin");
  private static final String CONFIGURATION =
      """
      ClusterName=test
      SlurmctldHost=localhost(127.0.0.1)
      SlurmctldPort=%3$d
      SlurmdPort=%4$d
      CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
      SlurmUser=%2$s
      SlurmdUser=%2$s
      AuthInfo=socket=%1$s/munge.socket
      StateSaveLocation=%1$s
      SlurmdSpoolDir=%1$s
      SlurmctldPidFile=%1$s/slurmctld.pid
      SlurmdPidFile=%1$s/slurmd.pid
      ProctrackType=proctrack/linuxproc
      TaskPlugin=task/none
      MpiDefault=none
      MailProg=/bin/true
      SelectType=select/cons_tres
      SelectTypeParameters=CR_CPU
      SchedulerParameters=batch_sched_delay=0,sched_interval=1,sched_min_interval=0
      SlurmdParameters=config_overrides
      NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
      PartitionName=closed Nodes=localhost State=INACTIVE Default=YES
      PartitionName=open Nodes=localhost State=UP
      """;

  private final Path folder;
  private final Deque<Process> daemons = new ArrayDeque<>();

  SlurmCluster(Path folder) {
    this.folder = folder;
  }

  /** What makes Slurm's commands speak to this cluster and no other. */
  Map<String, String> environment() {
    return Map.of("SLURM_CONF", folder.resolve("slurm.conf").toString());
  }

  static boolean isInstalled() {
    return Stream.of("munged", "slurmctld", "slurmd").map(DAEMONS::resolve).allMatch(Files::exists);
  }

  void start() throws Exception {
    try (var controller = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        var node = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Files.writeString(
          folder.resolve("slurm.conf"),
          Text.format(
              CONFIGURATION,
              folder,
              System.getProperty("user.name"),
              controller.getLocalPort(),
              node.getLocalPort()));
    }
    byte[] key = new byte[128];
    new SecureRandom().nextBytes(key);
    Files.write(folder.resolve("munge.key"), key);
    daemon(
        "munged",
        "--foreground",
        "--force",
        "--key-file=" + folder.resolve("munge.key"),
        "--socket=" + folder.resolve("munge.socket"),
        "--pid-file=" + folder.resolve("munge.pid"),
        "--seed-file=" + folder.resolve("munge.seed"));
    await("munged", () -> Files.exists(folder.resolve("munge.socket")));
    daemon("slurmctld", "-D");
    daemon("slurmd", "-D", "-N", "localhost");
    await("an idle node", () -> ask("sinfo", "-h", "-p", "open", "-o", "%t").equals("idle"));
  }

  private void daemon(String name, String... arguments) throws IOException {
    var builder = new ProcessBuilder(DAEMONS.resolve(name).toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().remove("LD_PRELOAD");
    builder.environment().putAll(environment());
    builder.redirectErrorStream(true);
    builder.redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()));
    daemons.push(builder.start());
  }

  String ask(String program, Object... arguments) throws IOException {
    Invocation answer = Subprocess.run(environment(), program, arguments);
    assertThat(answer.status()).as(answer.err() + Files.readString(folder.resolve("log"))).isZero();
    return answer.out().strip();
  }

  void awaitEmptyQueue() throws Exception {
    await("an empty queue", () -> ask("squeue", "-h").isEmpty());
  }

  void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + Duration.ofMinutes(15).toNanos();
    while (!condition.call()) {
      if (System.nanoTime() > deadline || !daemons.stream().allMatch(Process::isAlive)) {
        throw new AssertionError("No " + what + ":\n" + Files.readString(folder.resolve("log")));
      }
      Thread.sleep(50);
    }
  }

  void stop() throws Exception {
    try {
      if (daemons.size() == 3 && daemons.stream().allMatch(Process::isAlive)) {
        ask("scancel", "--partition=open");
        awaitEmptyQueue();
      }
    } finally {
      daemons.forEach(daemon -> daemon.destroyForcibly().onExit().join());
    }
  }
}
