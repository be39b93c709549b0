package org.borerfield.experiment.show;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.borerfield.report.Page;
import org.jspecify.annotations.Nullable;

/**
 * What one analysis of the runs has to say.
 *
 * @param files other files for the result folder, by name
 * @param body adds its part of the report
 * @param headline what the report opens with, if this analysis answers the experiment's question
 */
public record Chapter(
        List<String> findings,
        List<Sheet> sheets,
        Map<String, String> files,
        Consumer<Page> body,
        @Nullable Headline headline) {
    public Chapter(List<String> findings, List<Sheet> sheets, Map<String, String> files, Consumer<Page> body) {
        this(findings, sheets, files, body, null);
    }

    /** The answer in one sentence and one chart. */
    public record Headline(String sentence, Consumer<Page> chart) {}
}
