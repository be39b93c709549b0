package org.borerfield.io;

import io.jhdf.api.Attribute;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the attributes of a NetCDF variable, which may each be one value or a list of them. */
final class NetCdfAttributes {
    private NetCdfAttributes() {}

    private static @Nullable Object first(Node variable, String name) {
        Attribute attribute = variable.getAttribute(name);
        Object data = attribute == null || attribute.isEmpty() ? null : attribute.getData();
        return data != null && data.getClass().isArray() ? Array.get(data, 0) : data;
    }

    /** Empty if the variable lacks it. */
    static String text(Node variable, String name) {
        return first(variable, name) instanceof String text ? text.strip() : "";
    }

    static double number(Node variable, String name, double otherwise) {
        return first(variable, name) instanceof Number number ? number.doubleValue() : otherwise;
    }

    /** Any array of numbers, as real numbers. */
    static double[] doubles(Object array) {
        return IntStream.range(0, Array.getLength(array))
                .mapToDouble(i -> ((Number) Array.get(array, i)).doubleValue())
                .toArray();
    }
}
