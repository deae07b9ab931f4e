package org.wbsar.cli.internal;

import picocli.CommandLine.Command;

@Command(
    name = "phantom",
    description = "Inspect a body, convert it to HDF5, or give it another size.",
    subcommands = {
      PhantomInfoCommand.class,
      PhantomConvertCommand.class,
      PhantomReshapeCommand.class
    })
@Example("wbsar phantom info builtin:child --preview child.png")
final class PhantomCommand {}
