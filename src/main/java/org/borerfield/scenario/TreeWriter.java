package org.borerfield.scenario;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a tree as YAML that {@link TreeReader} reads back unchanged, sources included. */
final class TreeWriter {
    private static final Pattern PLAIN = Pattern.compile("-?[A-Za-z0-9_]([A-Za-z0-9_./+ -]*[A-Za-z0-9_])?");

    private TreeWriter() {}

    static String yaml(Node root) {
        StringBuilder out = new StringBuilder();
        if (root instanceof Node.Keys map) {
            block(map, "", out);
        }
        return out.toString();
    }

    private static void block(Node.Keys map, String indent, StringBuilder out) {
        map.keys().forEach((name, node) -> {
            out.append(indent).append(quoted(name)).append(':');
            if (node instanceof Node.Keys inner && !inner.keys().isEmpty()) {
                block(inner, indent + "  ", out.append('\n'));
            } else if (node instanceof Node.Items list && list.items().stream().anyMatch(Node.Keys.class::isInstance)) {
                out.append('\n');
                list.items()
                        .forEach(item -> out.append(indent)
                                .append("  - ")
                                .append(inline(item, true))
                                .append('\n'));
            } else {
                out.append(' ').append(inline(node, true)).append('\n');
            }
        });
    }

    static String inline(Node node, boolean withSources) {
        Set<String> sources = sources(node).collect(Collectors.toSet());
        if (withSources && node instanceof Node.Value value && value.range() != null) {
            return "{value: " + quoted(value.text()) + ", range: " + inline(value.range(), false)
                    + (value.source().isEmpty() ? "" : ", source: " + quoted(value.source())) + "}";
        } else if (withSources && sources.size() == 1 && !sources.contains("")) {
            return "{value: " + inline(node, false) + ", source: "
                    + quoted(sources.iterator().next()) + "}";
        } else if (node instanceof Node.Items list) {
            return list.items().stream()
                    .map(item -> inline(item, withSources))
                    .collect(Collectors.joining(", ", "[", "]"));
        } else if (node instanceof Node.Keys map) {
            return map.keys().entrySet().stream()
                    .map(entry -> quoted(entry.getKey()) + ": " + inline(entry.getValue(), withSources))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return node instanceof Node.Value value ? quoted(value.text()) : "null";
    }

    private static Stream<String> sources(Node node) {
        if (node instanceof Node.Items list) {
            return list.items().stream().flatMap(TreeWriter::sources);
        }
        // A value with a range is written in full, so it shares its source with no other.
        return Stream.of(node instanceof Node.Value value && value.range() == null ? value.source() : "");
    }

    private static String quoted(String text) {
        if (PLAIN.matcher(text).matches() && !text.equalsIgnoreCase("null")) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (char c : JsonStringEncoder.getInstance().quoteAsString(text)) {
            // YAML allows fewer characters between quotes than JSON does.
            boolean unprintable = Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || c >= 0xD800;
            quoted.append(unprintable ? String.format(Locale.ROOT, "\\u%04x", (int) c) : String.valueOf(c));
        }
        return quoted.append('"').toString();
    }
}
