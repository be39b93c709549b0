package org.borerfield.scenario;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.borerfield.io.Spelling;
import org.jspecify.annotations.Nullable;

/** Builds records from a tree, checking every key, and notes the tree as resolved: defaults in, paths absolute. */
final class Binder {
    private static final Place DEFAULT = Place.outsideFiles("the default");
    /** Looked up once, since an experiment binds a scenario for every run. */
    private static final ClassValue<Constructor<?>> CONSTRUCTORS = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
            try {
                Constructor<?> constructor = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new));
                constructor.setAccessible(true);
                return constructor;
            } catch (NoSuchMethodException e) {
                throw new LinkageError(type + " is not a record", e);
            }
        }
    };

    private final List<Parameter> parameters = new ArrayList<>();

    record Bound(Object value, Node resolved) {}

    List<Parameter> parameters() {
        return List.copyOf(parameters);
    }

    /** Refuses any key that none of the record types has. */
    static void refuseUnknown(Node.Keys map, String path, List<Class<?>> types) {
        List<String> known = types.stream()
                .flatMap(type -> KeySpec.of(type).stream())
                .map(KeySpec::name)
                .toList();
        map.keys().forEach((name, node) -> {
            if (!known.contains(name)) {
                // "rate: 0,5" between braces reads as a key named 5.
                String advice = name.matches("(?s).*[\\h&&[^ ]].*")
                        ? "It holds a tab or a non-breaking space; type it again with plain spaces."
                        : name.matches("\\d+")
                                ? "Write numbers with a decimal point, not a comma."
                                : Spelling.hint(name, known);
                throw node.place().refuse(Node.join(path, name), "unknown key. " + advice);
            }
        });
    }

    /** Binds the keys that this record type has, and passes over the others. */
    Bound record(Node.Keys map, Class<?> type, String path) {
        List<@Nullable Object> arguments = new ArrayList<>();
        Map<String, Node> resolved = new LinkedHashMap<>();
        for (KeySpec spec : KeySpec.of(type)) {
            String inner = Node.join(path, spec.name());
            Node node = map.keys().get(spec.name());
            if (node == null || node instanceof Node.Nothing) {
                node = standIn(spec, map.place(), inner);
            }
            if (node == null) {
                arguments.add(null);
            } else {
                Bound bound = bind(node, spec.type(), spec, inner);
                arguments.add(bound.value());
                resolved.put(spec.name(), bound.resolved());
            }
        }
        return new Bound(construct(type, arguments, map, path), new Node.Keys(resolved, map.place()));
    }

    private static @Nullable Node standIn(KeySpec spec, Place parent, String path) {
        Class<?> type = raw(spec.type());
        if (!spec.key().otherwise().isEmpty()) {
            return Document.parseValue(spec.key().otherwise(), DEFAULT);
        } else if (spec.nullable()) {
            return null;
        } else if (type == List.class) {
            return new Node.Items(List.of(), parent);
        } else if (type == Map.class || type == Changes.class || type.isRecord()) {
            return new Node.Keys(Map.of(), parent);
        }
        throw parent.refuse(path, "is missing. Give " + Values.wanted(type, spec) + ": " + spec.meaning() + ".");
    }

    private Bound bind(Node node, Type generic, KeySpec spec, String path) {
        Class<?> type = raw(generic);
        if (type == List.class && node instanceof Node.Items list) {
            return list(list, argument(generic, 0), spec, path);
        } else if (type == Map.class && node instanceof Node.Keys map) {
            return map(map, argument(generic, 1), spec, path);
        } else if (type == Changes.class && node instanceof Node.Keys map) {
            return new Bound(new Changes(map.keys()), map);
        } else if (type.isRecord() && node instanceof Node.Keys written) {
            Node.Keys map = withShorthandNamed(written, type);
            refuseUnknown(map, path, List.of(type));
            return record(map, type, path);
        } else if (type.isRecord() && node instanceof Node.Value value) {
            return shorthand(value, type, spec, path);
        } else if (node instanceof Node.Value value
                && type != List.class
                && type != Map.class
                && type != Changes.class) {
            return value(value, type, spec, path);
        }
        throw Values.mismatch(node, type, spec, path);
    }

    private Bound value(Node.Value value, Class<?> type, KeySpec spec, String path) {
        Object read = Values.read(value, type, spec, path);
        String text =
                read instanceof Path file ? file.toAbsolutePath().normalize().toString() : value.text();
        parameters.add(new Parameter(path, text, value.source(), !value.place().equals(DEFAULT), spec));
        return new Bound(read, new Node.Value(text, value.source(), value.place()));
    }

    private Bound shorthand(Node.Value value, Class<?> type, KeySpec spec, String path) {
        KeySpec main = KeySpec.shorthand(type).orElseThrow(() -> Values.mismatch(value, type, spec, path));
        Node resolved = value(value, raw(main.type()), spec, path).resolved();
        return new Bound(
                new Binder()
                        .record(new Node.Keys(Map.of(main.name(), value), value.place()), type, path)
                        .value(),
                resolved);
    }

    private Bound list(Node.Items list, Type element, KeySpec spec, String path) {
        List<Bound> items = new ArrayList<>();
        for (Node item : list.items()) {
            items.add(bind(item, element, spec, path + "." + items.size()));
        }
        return new Bound(
                items.stream().map(Bound::value).toList(),
                new Node.Items(items.stream().map(Bound::resolved).toList(), list.place()));
    }

    private Bound map(Node.Keys map, Type element, KeySpec spec, String path) {
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Node> resolved = new LinkedHashMap<>();
        map.keys().forEach((name, node) -> {
            if (name.isBlank()) {
                throw node.place().refuse(path, "a name is empty; give it one");
            } else if (!(node instanceof Node.Nothing)) {
                Bound bound = bind(node, element, spec, Node.join(path, name));
                values.put(name, bound.value());
                resolved.put(name, bound.resolved());
            }
        });
        return new Bound(Collections.unmodifiableMap(values), new Node.Keys(resolved, map.place()));
    }

    private static Object construct(Class<?> type, List<@Nullable Object> arguments, Node.Keys map, String path) {
        try {
            return CONSTRUCTORS.get(type).newInstance(arguments.toArray());
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof BadKeyException bad) {
                throw map.placeOf(bad.key()).refuse(Node.join(path, bad.key()), String.valueOf(bad.getMessage()));
            }
            throw new IllegalStateException(type + " failed on checked keys", e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type + " cannot be built", e);
        }
    }

    static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    static Type argument(Type type, int index) {
        return ((ParameterizedType) type).getActualTypeArguments()[index];
    }

    private static Node.Keys withShorthandNamed(Node.Keys map, Class<?> type) {
        if (!map.keys().containsKey(Node.VALUE)) {
            return map;
        }
        Map<String, Node> keys = new LinkedHashMap<>(map.keys());
        KeySpec.shorthand(type).ifPresent(main -> keys.putIfAbsent(main.name(), keys.remove(Node.VALUE)));
        return new Node.Keys(keys, map.place());
    }
}
