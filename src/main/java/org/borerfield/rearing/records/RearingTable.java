package org.borerfield.rearing.records;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.borerfield.io.Column;
import org.borerfield.io.Numbers;
import org.borerfield.io.Table;

/** Tells a table's layout from its columns, and adds its records to the data. */
final class RearingTable {
    private static final String[] FINISHED = {"finished", "developed", "emerged"};
    private static final int ILCYM_COLUMNS = 4;

    private final Table table;
    private final RearingData data;
    private final RearingColumns columns;

    RearingTable(Table table, RearingData data) {
        this.table = table;
        this.data = data;
        columns = new RearingColumns(table);
    }

    void read() {
        table.notes().stream()
                .filter(note -> !note.startsWith("No row of column names"))
                .forEach(note -> data.note(table, note));
        if (!columns.areNamed()) {
            if (String.valueOf(table.file().getFileName()).matches("(?i).*(ovipo|fecund|laying).*")) {
                readFemalesByRow();
            } else if (table.columns().size() == ILCYM_COLUMNS) {
                readCohorts();
            } else {
                throw table.refuse(
                        "has no column names, and " + table.columns().size()
                                + " columns. ILCYM's table of a stage has four:"
                                + " temperature, day, cohort size and number finishing. Its table of eggs needs 'ovipo' in its name.");
            }
        } else if (table.find("day").isPresent() && table.find("eggs").isPresent()) {
            readFemalesByDay();
        } else if (table.find("day").isPresent() || table.find(FINISHED).isPresent()) {
            readCohorts();
        } else {
            new IndividualTable(table, columns, data).read();
        }
    }

    private void readCohorts() {
        double[] celsius = columns.temperatures();
        List<StageName> stages = columns.stages();
        Column dayColumn = columns.get(1, "day", "days");
        Column sizeColumn = columns.get(2, "cohort", "cohort size", "started", "size", "n");
        Column finishedColumn = columns.get(3, FINISHED);
        double[] days = RearingColumns.complete(dayColumn, RearingColumns.days(dayColumn));
        double[] sizes = RearingColumns.complete(sizeColumn, RearingColumns.counts(sizeColumn));
        double[] finished = RearingColumns.complete(finishedColumn, RearingColumns.counts(finishedColumn));
        Optional<Column> replicate = table.find("replicate", "rep");
        Map<List<Object>, List<Integer>> cohorts = IntStream.range(0, table.rows())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> List.of(
                                stages.get(row),
                                celsius[row],
                                replicate.map(column -> column.text(row)).orElse("")),
                        LinkedHashMap::new,
                        Collectors.toList()));
        String apart =
                " If there are several cohorts at that temperature, tell them apart by a column 'replicate', or put them in separate files.";
        for (List<Integer> rows : cohorts.values()) {
            int first = rows.get(0);
            SortedMap<Double, Integer> found = new TreeMap<>();
            double sum = 0;
            for (int row : rows) {
                sum += finished[row];
                if (sizes[row] != sizes[first] || sizes[row] == 0) {
                    throw sizeColumn.refuse(
                            row, "must be the number that began the stage, the same in each row of a cohort." + apart);
                } else if (found.put(days[row], (int) finished[row]) != null) {
                    throw dayColumn.refuse(row, "comes twice in one cohort." + apart);
                } else if (sum > sizes[row]) {
                    throw finishedColumn.refuse(
                            row,
                            "brings those that finished to " + Numbers.brief(sum) + ", in a cohort of "
                                    + Numbers.brief(sizes[row])
                                    + ". Give the number that finished since the last inspection, and not a running total.");
                } else if (days[row] == 0 && finished[row] > 0) {
                    throw dayColumn.refuse(
                            row, "has insects that finished in no time. Count the days from the start of the stage.");
                }
            }
            Cohort cohort = Cohort.inspected(celsius[first], (int) sizes[first], found);
            if (cohort.inspections().stream().anyMatch(one -> one.finished() > 0 && one.interval() > 1)) {
                data.note(
                        table,
                        "where days are skipped, insects were taken to have finished at some time since the day listed before.");
            }
            data.add(stages.get(first), cohort, table);
        }
    }

    /** A temperature, and then one female's eggs on each day. */
    private void readFemalesByRow() {
        double[] celsius = columns.temperatures();
        List<double[]> days =
                table.columns().stream().skip(1).map(RearingColumns::counts).toList();
        for (int row = 0; row < celsius.length; row++) {
            SortedMap<Double, Double> eggs = new TreeMap<>();
            for (int day = 0; day < days.size(); day++) {
                if (days.get(day)[row] > 0) {
                    eggs.put(day + 1.0, days.get(day)[row]);
                }
            }
            data.add(new Female(celsius[row], eggs), table);
        }
    }

    private void readFemalesByDay() {
        double[] celsius = columns.temperatures();
        Column female = columns.get(1, "female", "id", "individual");
        Column dayColumn = columns.get(2, "day");
        Column eggColumn = columns.get(3, "eggs");
        double[] days = RearingColumns.complete(dayColumn, RearingColumns.days(dayColumn));
        double[] eggs = RearingColumns.complete(eggColumn, RearingColumns.counts(eggColumn));
        Optional<Column> replicate = table.find("replicate", "rep");
        Map<List<Object>, Female> females = new LinkedHashMap<>();
        for (int row = 0; row < celsius.length; row++) {
            double temperature = celsius[row];
            Female own = females.computeIfAbsent(
                    List.of(
                            temperature,
                            female.text(row),
                            replicate.isPresent() ? replicate.get().text(row) : ""),
                    any -> new Female(temperature, new TreeMap<>()));
            if (own.eggs().put(days[row], eggs[row]) != null) {
                throw dayColumn.refuse(
                        row, "comes twice for one female. Give each female at a temperature a name of her own.");
            }
        }
        females.values().forEach(one -> data.add(one, table));
    }
}
