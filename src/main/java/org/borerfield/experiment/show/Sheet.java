package org.borerfield.experiment.show;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.borerfield.io.Csv;

/** A table of results, for a CSV file and for summary.json. */
public record Sheet(String name, List<String> header, List<List<Object>> rows) {
    /** An empty one; its columns are named with spaces between. */
    public Sheet(String name, String columns) {
        this(name, List.of(columns.split(" ", -1)), new ArrayList<>());
    }

    public void add(Object... cells) {
        rows.add(List.of(cells));
    }

    public String csv() {
        return Csv.line(header) + rows.stream().map(Csv::line).collect(Collectors.joining());
    }

    public List<Map<String, Object>> json() {
        List<Map<String, Object>> objects = new ArrayList<>();
        for (List<Object> row : rows) {
            Map<String, Object> object = new LinkedHashMap<>();
            IntStream.range(0, row.size()).forEach(i -> object.put(header.get(i), row.get(i)));
            objects.add(object);
        }
        return objects;
    }
}
