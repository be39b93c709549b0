package org.borerfield.experiment.show;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.borerfield.report.Page;

/**
 * What one analysis of the runs has to say.
 *
 * @param files other files for the result folder, by name
 * @param body adds its part of the report
 */
public record Chapter(List<String> findings, List<Sheet> sheets, Map<String, String> files, Consumer<Page> body) {}
