package org.borerfield.risk.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.borerfield.io.Csv;
import org.borerfield.report.ResultFolder;
import org.borerfield.risk.climate.Locations;
import org.borerfield.risk.indices.Index;

/** Writes the maps as GeoTIFFs, and all their values as risk.csv. */
final class RiskFiles {
    private RiskFiles() {}

    /** Stations have no grid, and so no such files. */
    @SuppressWarnings("EnumOrdinal") // The maps of range number its changes in their order.
    static void writeMaps(IndexMaps maps, ResultFolder folder) {
        if (!(maps.locations instanceof Locations.Cells cells)) {
            return;
        }
        double[] values = new double[cells.count()];
        Arrays.fill(values, Double.NaN);
        BiConsumer<String, IntToDoubleFunction> write = (name, value) -> {
            for (int position = 0; position < maps.size(); position++) {
                values[maps.place(position)] = value.applyAsDouble(position);
            }
            cells.grid().write(folder.freeName(name, ".tif") + ".tif", values, folder::write);
        };
        for (Index index : maps.indices) {
            write.accept(index.name(), maps.of(index, IndexMaps.PRESENT));
            if (maps.hasFuture()) {
                write.accept("future-" + index.name(), maps.of(index, IndexMaps.FUTURE));
            }
            if (maps.hasFuture() && index.kind() != Index.Kind.COMMONEST && index.kind() != Index.Kind.EXTRAPOLATION) {
                write.accept("change-" + index.name(), maps.change(index));
            }
        }
        for (String population : maps.hasFuture() ? maps.model.populations() : List.<String>of()) {
            maps.rangeIndex(population)
                    .map(maps::rangeChange)
                    .ifPresent(change -> write.accept(
                            "range-" + population,
                            position -> change.apply(position).ordinal()));
        }
    }

    static void writeTable(IndexMaps maps, ResultFolder folder) {
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        Locations locations = maps.locations;
        columns.put("x", position -> locations.x(maps.place(position)));
        columns.put("y", position -> locations.y(maps.place(position)));
        if (locations instanceof Locations.Stations stations) {
            columns.put(
                    "station",
                    position -> stations.all().get(maps.place(position)).name());
        } else {
            columns.put("area_km2", position -> single(locations.area(maps.place(position))));
        }
        for (int climate = 0; climate < maps.climates.size(); climate++) {
            for (Index index : maps.indices) {
                IntToDoubleFunction value = maps.of(index, climate);
                IntFunction<String> name = index.kind() == Index.Kind.COMMONEST ? maps.commonest(climate) : null;
                columns.put(
                        (climate == IndexMaps.FUTURE ? "future_" : "")
                                + index.kind().word.replace('-', '_')
                                + (index.population().isEmpty() ? "" : "_" + index.population()),
                        position -> name == null || Double.isNaN(value.applyAsDouble(position))
                                ? single(value.applyAsDouble(position))
                                : name.apply(position).isEmpty() ? "none" : name.apply(position));
            }
        }
        try (Writer out = Files.newBufferedWriter(folder.stage("risk.csv"))) {
            out.write(Csv.line(List.copyOf(columns.keySet())));
            List<Object> cells = new ArrayList<>();
            for (int position = 0; position < maps.size(); position++) {
                cells.clear();
                for (IntFunction<Object> column : columns.values()) {
                    cells.add(column.apply(position));
                }
                out.write(Csv.line(cells));
            }
        } catch (IOException e) {
            throw folder.failed(e);
        }
    }

    /** With the digits that a map has. */
    private static Object single(double value) {
        return Double.isNaN(value) ? "" : Float.valueOf((float) value);
    }
}
