package org.borerfield.rearing.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.borerfield.io.Column;
import org.borerfield.io.Table;

/** Reads records of single insects: a row for each insect and stage, or a row for each insect and a column for each stage. */
final class IndividualTable {
    private final Table table;
    private final RearingColumns columns;
    private final RearingData data;
    private final double[] celsius;
    private final Optional<Column> eggColumn;
    private final double[] eggs;

    /** By stage and temperature: the days of each insect that began, with NaN for one that died. */
    private final Map<StageName, Map<Double, List<Double>>> times = new TreeMap<>();

    IndividualTable(Table table, RearingColumns columns, RearingData data) {
        this.table = table;
        this.columns = columns;
        this.data = data;
        celsius = columns.temperatures();
        eggColumn = table.find("eggs", "fecundity", "eggs laid");
        eggs = eggColumn.map(RearingColumns::counts).orElse(new double[0]);
    }

    void read() {
        table.find("count", "n", "number", "frequency", "cohort size").ifPresent(column -> {
            throw table.refuse("has a column '" + column.name()
                    + "', so a row may stand for several insects. For cohorts, give the columns"
                    + " day, cohort and finished; if each row is one insect, rename that column.");
        });
        if (table.find("stage", "days", "duration").isPresent()) {
            readByRow();
        } else {
            readByColumn();
        }
        times.forEach((stage, byTemperature) -> byTemperature.forEach((temperature, days) -> data.add(
                stage,
                Cohort.ofIndividuals(
                        temperature,
                        days.size(),
                        days.stream().filter(day -> !day.isNaN()).toList()),
                table)));
    }

    private void readByRow() {
        List<StageName> stages = columns.stages();
        Column column = columns.get(2, "days", "duration");
        double[] days = RearingColumns.days(column);
        Optional<Column> fates = table.find("fate", "status", "outcome");
        for (int row = 0; row < days.length; row++) {
            String fate = fates.isEmpty()
                    ? Double.isNaN(days[row]) ? "died" : "developed"
                    : fates.get().text(row).toLowerCase(Locale.ROOT);
            if (fate.matches("lost|escaped|censored")) {
                data.note(table, "insects that were lost are left out.");
            } else if (stages.get(row).isAdult() || fate.matches("developed|finished|survived|alive")) {
                if (Double.isNaN(days[row])) {
                    throw column.refuse(
                            row,
                            "needs the days that this insect spent in the stage. If they are not known, remove the row.");
                }
                enter(stages.get(row), column, row, days[row]);
            } else if (fate.matches("died|dead")) {
                enter(stages.get(row), column, row, Double.NaN);
            } else {
                throw fates.orElseThrow().refuse(row, "is not a fate. Write developed, died or lost.");
            }
        }
    }

    /** An insect died in the stage after its last filled cell. Empty cells before its first one are stages that were not watched. */
    private void readByColumn() {
        SortedMap<StageName, Column> byStage = new TreeMap<>();
        for (Column column : table.columns()) {
            Optional<StageName> stage =
                    eggColumn.equals(Optional.of(column)) ? Optional.empty() : StageName.in(column.name());
            if (stage.isPresent() && byStage.put(stage.get(), column) != null) {
                throw table.refuse("has two columns for the stage '" + stage.get()
                        + "'. Keep the one with its days, and rename the other.");
            }
        }
        if (byStage.isEmpty()) {
            throw table.refuse(
                    "has no column 'day' or 'days', and none named for a stage. docs/rearing.md shows the layouts that can be read.");
        }
        List<StageName> stages = List.copyOf(byStage.keySet());
        List<Column> own = List.copyOf(byStage.values());
        List<double[]> days = own.stream().map(RearingColumns::days).toList();
        for (int row = 0; row < celsius.length; row++) {
            int last = -1;
            for (int i = 0; i < stages.size(); i++) {
                if (!Double.isNaN(days.get(i)[row])) {
                    enter(columns.sexed(row, stages.get(i)), own.get(i), row, days.get(i)[row]);
                    last = i;
                }
            }
            if (last + 1 < stages.size() && !stages.get(last + 1).isAdult()) {
                enter(stages.get(last + 1), own.get(last + 1), row, Double.NaN);
            }
        }
    }

    private void enter(StageName stage, Column column, int row, double days) {
        if (days == 0) {
            throw column.refuse(row, "is no time in a stage. For an insect that died in it, leave the cell empty.");
        }
        times.computeIfAbsent(stage, any -> new TreeMap<>())
                .computeIfAbsent(celsius[row], any -> new ArrayList<>())
                .add(days);
        if (stage.kind() == StageName.Kind.FEMALE && eggColumn.isPresent() && !Double.isNaN(eggs[row])) {
            SortedMap<Double, Double> laid = new TreeMap<>();
            for (int day = 1; day <= Math.ceil(days); day++) {
                laid.put((double) day, eggs[row] / Math.ceil(days));
            }
            data.add(new Female(celsius[row], laid), table);
            data.note(
                    table,
                    "gives only each female's total of eggs, so they were spread evenly over her life. Most insects lay early,"
                            + " so the rate of increase is likely to be too low; a table of eggs by day avoids that.");
        }
    }
}
