package org.borerfield.cli;

import java.util.List;
import java.util.stream.Stream;
import org.borerfield.report.ResultFolder;
import org.borerfield.report.runs.RunReport;
import org.borerfield.run.Run;
import org.borerfield.run.Study;
import picocli.CommandLine.Option;

/** Writes a run's files, and tells the user what it found. */
final class ReportOptions {
    @Option(names = "--no-charts", description = "Leave the charts out of the report, which is quicker.")
    boolean noCharts;

    void write(Run run, ResultFolder folder, Terminal terminal) {
        tell(run.results().study(), RunReport.write(run, folder, !noCharts), folder, terminal);
    }

    static void tell(Study study, RunReport report, ResultFolder folder, Terminal terminal) {
        report.warnings().forEach(terminal::warn);
        List<String> lines = Stream.concat(
                        report.findings().stream(), report.cautions().stream().map(caution -> "Caution: " + caution))
                .toList();
        terminal.findings(study.title(), lines, folder, report.summary());
    }
}
