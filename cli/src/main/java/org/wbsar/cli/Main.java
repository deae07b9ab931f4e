package org.wbsar.cli;

import org.wbsar.cli.internal.Wbsar;

/** The {@code wbsar} command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(Wbsar.run(args));
  }
}
