package org.borerfield.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.borerfield.io.Json;
import org.borerfield.report.ResultFolder;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What a command says: results on standard output, progress and warnings on standard error. */
final class Terminal {
    private static final int BAR = 30;

    @Spec
    CommandSpec spec;

    @Option(names = "--json", description = "Print one JSON document in place of the summary.")
    boolean json;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print no progress and no summary; warnings still show.")
    boolean quiet;

    private int shown = -1;

    /** Prints the summary's lines, or the JSON document if that was asked for. */
    void result(List<String> lines, Object document) {
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.print(Json.write(document));
        } else if (!quiet) {
            lines.forEach(out::println);
        }
    }

    /** Prints a title, what was found, and where the report is; or the JSON document if that was asked for. */
    void findings(String title, List<String> findings, ResultFolder folder, Object document) {
        List<String> lines = new ArrayList<>(List.of(title));
        findings.forEach(finding -> lines.add("  - " + finding));
        lines.add("Report: " + folder.path().resolve("report.html"));
        result(lines, document);
    }

    void warn(String message) {
        spec.commandLine().getErr().println("Note: " + message);
    }

    /** Redraws one line at a terminal; in a log, prints a line for each fifth of the work. */
    @SuppressWarnings("SystemConsoleNull") // Null without a terminal, except on Java 22 to 24.
    synchronized void progress(Supplier<String> label, double share) {
        boolean live = System.console() != null;
        int percent = (int) (100 * share);
        int mark = live ? percent : percent / 20;
        if (quiet || mark == shown) {
            return;
        }
        shown = mark;
        int filled = percent * BAR / 100;
        String bar = String.format(
                Locale.ROOT, "[%s%s] %3d%% %-28s", "#".repeat(filled), "-".repeat(BAR - filled), percent, label.get());
        PrintWriter err = spec.commandLine().getErr();
        err.print(
                live ? (percent == 100 ? " ".repeat(bar.length()) : bar) + "\r" : bar.strip() + System.lineSeparator());
        err.flush();
    }
}
