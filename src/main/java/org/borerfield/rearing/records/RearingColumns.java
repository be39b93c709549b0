package org.borerfield.rearing.records;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.borerfield.io.Column;
import org.borerfield.io.Table;
import org.borerfield.io.Unit;

/** Finds and checks the columns of a rearing table. In ILCYM's files they have no names, and go by their order. */
final class RearingColumns {
    private static final String LAYOUTS = " docs/rearing.md shows the layouts that can be read.";
    private static final double COLDEST = -10;
    private static final double HOTTEST = 50;
    private static final double LONGEST = 3000;
    private static final double MOST = 10_000_000;

    private final Table table;

    RearingColumns(Table table) {
        this.table = table;
    }

    boolean areNamed() {
        return table.columns().stream().anyMatch(Column::isNamed);
    }

    /** By name, or in a table without names by that position. */
    Column get(int position, String... names) {
        return areNamed()
                ? table.find(names).orElseThrow(() -> table.refuse("has no column '" + names[0] + "'." + LAYOUTS))
                : table.columns().get(position);
    }

    /** In °C. */
    double[] temperatures() {
        Column column = get(0, "temperature", "temp", "celsius");
        double[] celsius = column.numbersIn(Unit.of("°C"));
        for (int row = 0; row < celsius.length; row++) {
            if (!(celsius[row] >= COLDEST && celsius[row] <= HOTTEST)) {
                throw column.refuse(
                        row,
                        "is no temperature of rearing in °C. Give one in every row; for another unit, name the column"
                                + " such as 'temperature (°F)'.");
            }
        }
        return celsius;
    }

    /** NaN where a cell is missing. */
    static double[] days(Column column) {
        double[] days = column.numbersIn(Unit.of("days"));
        for (int row = 0; row < days.length; row++) {
            if (days[row] < 0 || days[row] > LONGEST) {
                throw column.refuse(row, "is no time in a stage. Give the days since it began, from 0 to 3,000.");
            }
        }
        return days;
    }

    /** NaN where a cell is missing. */
    static double[] counts(Column column) {
        double[] counts = column.numbers();
        for (int row = 0; row < counts.length; row++) {
            if (!Double.isNaN(counts[row])
                    && (counts[row] < 0 || counts[row] > MOST || counts[row] != Math.rint(counts[row]))) {
                throw column.refuse(row, "is no count. Write a whole number, 0 or more.");
            }
        }
        return counts;
    }

    static double[] complete(Column column, double[] values) {
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) {
                throw column.refuse(row, "needs a number. Write one, or remove the row.");
            }
        }
        return values;
    }

    /** Each row's stage, from the column 'stage' or else from the file's name. Adults are parted by any column 'sex'. */
    List<StageName> stages() {
        Optional<Column> column = table.find("stage");
        String file = String.valueOf(table.file().getFileName());
        return IntStream.range(0, table.rows())
                .mapToObj(row -> sexed(
                        row,
                        column.isPresent()
                                ? StageName.in(column.get().text(row))
                                        .orElseThrow(() -> column.get()
                                                .refuse(row, "is not a stage. Write " + StageName.KNOWN + "."))
                                : StageName.in(file)
                                        .orElseThrow(() -> table.refuse(
                                                "has no column 'stage', so its own name must tell its stage: "
                                                        + StageName.KNOWN
                                                        + "; or ovipo, for the eggs of each female."))))
                .toList();
    }

    StageName sexed(int row, StageName stage) {
        Optional<Column> sex = table.find("sex");
        if (!stage.isAdult()
                || sex.isEmpty()
                || (stage.kind() == StageName.Kind.MALE && sex.get().isMissing(row))) {
            return stage;
        }
        return switch (sex.get().text(row).toLowerCase(Locale.ROOT)) {
            case "f", "female", "♀" -> new StageName(StageName.Kind.FEMALE, 0);
            case "m", "male", "♂" -> new StageName(StageName.Kind.MALE, 0);
            default -> throw sex.get().refuse(row, "is no sex of an adult. Write f or m.");
        };
    }
}
