package org.wbsar.cli.internal;

import picocli.CommandLine.Command;

@Command(
    name = "phantom",
    description = "Inspect a body, or convert it to HDF5.",
    subcommands = {PhantomInfoCommand.class, PhantomConvertCommand.class})
@Example("wbsar phantom info builtin:child --preview child.png")
final class PhantomCommand {}
