package org.borerfield.scenario;

import java.util.LinkedHashMap;
import java.util.Map;

/** Values to set, by dotted key, as {@code --set} would. In a file: {@code {parameters.rate: 0.02}}. */
public final class Changes {
    final Map<String, Node> values;

    Changes(Map<String, Node> values) {
        this.values = new LinkedHashMap<>(values);
    }

    /** The same changes, made within a group of keys. */
    public Changes under(String group) {
        Map<String, Node> moved = new LinkedHashMap<>();
        values.forEach((key, node) -> moved.put(Node.join(group, key), node));
        return new Changes(moved);
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** Each key with its value as YAML. */
    public Map<String, String> asText() {
        Map<String, String> text = new LinkedHashMap<>();
        values.forEach((key, node) -> text.put(key, TreeWriter.inline(node, false)));
        return text;
    }
}
