package org.borerfield.cli;

import picocli.CommandLine.Command;

@Command(name = "stats")
final class StatsCommand {}
