package org.borerfield.experiment.runs;

import java.util.List;
import java.util.stream.Stream;
import org.borerfield.io.Csv;

/** The columns of runs.csv that an experiment names. */
public record Columns(List<String> factors, List<String> responses) {
    /** The columns that every runs.csv has. */
    public static final List<String> FIXED = List.of("run", "treatment", "replicate", "seed", "status");

    String header() {
        return Csv.line(Stream.of(FIXED.subList(0, 2), factors, FIXED.subList(2, 5), responses)
                .flatMap(List::stream)
                .toList());
    }
}
