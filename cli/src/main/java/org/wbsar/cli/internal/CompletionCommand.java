package org.wbsar.cli.internal;

import java.io.PrintWriter;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Print the completion script for bash and zsh: source <(wbsar completion)")
@Example("wbsar completion > ~/.local/share/bash-completion/completions/wbsar")
final class CompletionCommand implements Runnable {
  @Spec private CommandSpec command;

  @Override
  public void run() {
    PrintWriter out = command.commandLine().getOut();
    out.print(AutoComplete.bash("wbsar", command.root().commandLine()));
    out.flush();
  }
}
