package org.borerfield.run;

import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.borerfield.field.Ecology;
import org.borerfield.field.FieldSpec;
import org.borerfield.field.Grid;
import org.borerfield.io.BadInputException;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.Scenario;

/** A scenario's field. MASON's checkpoints store the scenario's text, so no model has to be serializable. */
record ScenarioSpec(Replicates replicates) implements FieldSpec {
    @Override
    public Grid grid() {
        return replicates.individuals().grid();
    }

    @Override
    public Ecology ecology() {
        return replicates.individuals().ecology();
    }

    @Override
    public double duration() {
        return replicates.study().scenario().settings().duration();
    }

    @Override
    public long limit() {
        return replicates.limit();
    }

    private Object writeReplace() {
        Scenario scenario = replicates.study().scenario();
        Map<String, Integer> checksums = new LinkedHashMap<>();
        Checkpoint.inputs(replicates.study())
                .forEach(file -> checksums.put(file.toString(), Checkpoint.checksum(file)));
        return new Stored(
                scenario.resolved().with(replicates.individuals().chosen()).yaml(), checksums);
    }

    private record Stored(String yaml, Map<String, Integer> checksums) implements Serializable {
        private Object readResolve() throws ObjectStreamException {
            try {
                for (Map.Entry<String, Integer> input : checksums.entrySet()) {
                    if (Checkpoint.checksum(Path.of(input.getKey())) != input.getValue()) {
                        throw new InvalidObjectException(
                                input.getKey() + " has changed since the checkpoint; put it back, or start afresh");
                    }
                }
                return new ScenarioSpec(new Replicates(Study.of(Document.parse(yaml, Path.of("checkpoint")))));
            } catch (BadInputException e) {
                throw new InvalidObjectException(e.getMessage());
            }
        }
    }
}
