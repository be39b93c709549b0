package org.borerfield.models;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.borerfield.io.Bundled;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.Key;

/**
 * A model's individuals in the terms of the ODD protocol (Grimm et al.). Values are left out, since they come from the
 * scenario.
 *
 * @param entities each kind of entity, with its state variables
 * @param schedule what happens in a step, in order
 * @param concepts design concepts, such as Emergence or Sensing, that this model has something to say on
 * @param submodels each process in full
 */
public record Protocol(
        Map<String, String> entities,
        List<String> schedule,
        Map<String, String> concepts,
        String initialisation,
        Map<String, String> submodels) {
    /** The keys of a protocol that is kept as YAML. */
    record Text(
            @Key(help = "entities") Map<String, String> entities,
            @Key(help = "schedule") List<String> schedule,
            @Key(help = "concepts") Map<String, String> concepts,
            @Key(help = "initialisation") String initialisation,
            @Key(help = "submodels") Map<String, String> submodels) {}

    /** Reads protocol.yaml from beside a class. */
    public static Protocol beside(Class<?> owner) {
        Text text = Document.parse(Bundled.text(owner, "protocol.yaml"), Path.of("protocol.yaml"))
                .bind(Text.class);
        return new Protocol(text.entities(), text.schedule(), text.concepts(), text.initialisation(), text.submodels());
    }

    /** The same, with one more submodel at the head of the list. */
    public Protocol withSubmodel(String name, String description) {
        Map<String, String> all = new LinkedHashMap<>(Map.of(name, description));
        all.putAll(submodels);
        return new Protocol(entities, schedule, concepts, initialisation, all);
    }
}
