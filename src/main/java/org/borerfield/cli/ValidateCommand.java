package org.borerfield.cli;

import picocli.CommandLine.Command;

@Command(name = "validate")
final class ValidateCommand {}
