package org.borerfield.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Bundled;
import org.borerfield.io.Spelling;
import org.borerfield.run.Study;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.Parameter;

/** The bundled scenarios, each read once, with the user's changes made wherever their keys occur. */
final class Scenarios {
    private final List<String> changes;
    private final Set<String> used = new HashSet<>();
    private final Map<String, Study> studies = new HashMap<>();

    Scenarios(List<String> changes) {
        this.changes = changes;
        for (String change : changes) {
            if (!change.matches("(?s)(parameters|initial)\\.[^=]+=\\s*[-+.\\d][-+.\\deE]*\\s*")) {
                throw new BadInputException(
                        "--set " + change
                                + ": validate can change only a number under 'parameters' or 'initial', such as --set parameters.host_increase=31.5");
            }
        }
    }

    synchronized Study study(String name) {
        return studies.computeIfAbsent(name, this::load);
    }

    private Study load(String name) {
        Document document = Document.load(Bundled.path("configs/" + name + ".yaml"));
        for (String change : changes) {
            String key = change.substring(0, change.indexOf('=')).strip();
            if (document.get(key).isPresent()) {
                document = document.with(change);
                used.add(change);
            }
        }
        return Study.of(document);
    }

    synchronized void refuseUnusedChanges() {
        for (String change : changes) {
            if (!used.contains(change)) {
                List<String> keys = studies.values().stream()
                        .flatMap(study -> study.scenario().parameters().stream())
                        .map(Parameter::key)
                        .distinct()
                        .sorted()
                        .toList();
                throw new BadInputException("--set " + change + ": none of the checked scenarios has that key. "
                        + Spelling.hint(change.substring(0, change.indexOf('=')), keys));
            }
        }
    }
}
