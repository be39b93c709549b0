package org.borerfield.experiment.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.borerfield.experiment.sampling.Quantiles;
import org.borerfield.io.Column;
import org.borerfield.io.Table;
import org.borerfield.scenario.Parameter;
import org.borerfield.scenario.Scenario;

/** The draws that a calibration kept: a row for each, with a column for each factor and perhaps a weight. */
final class Posterior {
    private static final String FACTORS = "parameters.csv";

    /** By scenario key, its value in each row. */
    private final Map<String, double[]> values = new LinkedHashMap<>();

    private final double[] weights;
    final List<Path> files = new ArrayList<>();
    final List<String> notes = new ArrayList<>();

    Posterior(Path file, Scenario scenario) {
        Table table = read(file);
        List<String> known = scenario.parameters().stream().map(Parameter::key).toList();
        Column weight = table.find("weight").orElse(null);
        Column misfit = table.find("misfit").orElse(null);
        List<Column> factors = table.columns().stream()
                .filter(column -> !column.equals(weight) && !column.equals(misfit))
                // R and pandas write the rows' numbers in a column without a name.
                .filter(Column::isNamed)
                .toList();
        if (factors.isEmpty() || table.rows() == 0) {
            throw table.refuse("holds no draws. Give the posterior.csv of a calibration by 'method: abc'.");
        }
        Map<String, List<String>> named = factors.stream().allMatch(column -> known.contains(column.name()))
                ? Map.of()
                : keysOfFactors(file.resolveSibling(FACTORS));
        for (Column column : factors) {
            List<String> keys = known.stream()
                    .filter(column.name()::equalsIgnoreCase)
                    .limit(1)
                    .toList();
            keys = named.getOrDefault(column.name(), keys);
            if (keys.isEmpty()) {
                throw table.refuse(
                        "the column '" + column.name()
                                + "' is neither a key of the scenario nor a factor in a " + FACTORS
                                + " beside it. Keep the calibration's two files together, name the column by its key, or remove it.");
            }
            double[] numbers = whole(column);
            keys.forEach(key -> values.put(key, numbers));
        }
        weights = weight == null
                ? DoubleStream.generate(() -> 1).limit(table.rows()).toArray()
                : whole(weight);
        if (weight == null) {
            notes.add(file + " has no column 'weight', so its rows count alike.");
        } else if (Arrays.stream(weights).anyMatch(one -> one < 0)
                || Arrays.stream(weights).sum() <= 0) {
            throw table.refuse("its weights must be 0 or more, and not all 0.");
        }
    }

    private Table read(Path file) {
        Table table = Table.read(file);
        files.add(file);
        notes.addAll(table.notes());
        return table;
    }

    private static double[] whole(Column column) {
        double[] numbers = column.numbers();
        for (int row = 0; row < numbers.length; row++) {
            if (!Double.isFinite(numbers[row])) {
                throw column.refuse(row, "needs a number; every draw has one in every column.");
            }
        }
        return numbers;
    }

    private Map<String, List<String>> keysOfFactors(Path file) {
        Map<String, List<String>> keys = new HashMap<>();
        if (Files.isRegularFile(file)) {
            Table table = read(file);
            for (int row = 0; row < table.rows(); row++) {
                int at = row;
                String also = table.find("also").map(column -> column.text(at)).orElse("");
                keys.put(
                        table.column("factor").text(row),
                        Stream.concat(Stream.of(table.column("key").text(row)), Arrays.stream(also.split("\\|", -1)))
                                .filter(key -> !key.isBlank())
                                .toList());
            }
        }
        return keys;
    }

    Set<String> keys() {
        return values.keySet();
    }

    /** The values of the row that lies that far, from 0 to 1, through the total weight. */
    Map<String, Double> at(double position) {
        int row = Quantiles.index(weights, position);
        Map<String, Double> chosen = new LinkedHashMap<>();
        values.forEach((key, column) -> chosen.put(key, column[row]));
        return chosen;
    }
}
