package org.borerfield.scenario;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The group of keys that was last bound at each path. An experiment binds thousands of scenarios that differ in a few
 * values, and a changed {@link Document} shares its other groups with the original, so those need no second check.
 */
final class BoundGroups {
    /** More paths than any one scenario has. */
    private static final int KEPT = 5000;

    private static final Map<String, Group> LATEST = new ConcurrentHashMap<>();

    /** What binding a node gave, with the parameters that it noted. All of it is immutable. */
    record Group(Node node, Type type, KeySpec spec, Binder.Bound bound, List<Parameter> parameters) {}

    private BoundGroups() {}

    @SuppressWarnings("ReferenceEquality") // To compare two trees would cost as much as to bind one.
    static @Nullable Group find(String path, Node node, Type type, KeySpec spec) {
        Group group = LATEST.get(path);
        return group != null
                        && group.node() == node
                        && group.spec() == spec
                        && group.type().equals(type)
                ? group
                : null;
    }

    static void keep(String path, Group group) {
        if (LATEST.size() > KEPT) {
            LATEST.clear();
        }
        LATEST.put(path, group);
    }
}
