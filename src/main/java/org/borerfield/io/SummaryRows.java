package org.borerfield.io;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows that sum up others: totals, subtotals, means and their kin. A label alone is weak evidence, since a
 * site may be called SE and a crop's condition "average", so its place or its arithmetic must bear it out.
 */
final class SummaryRows {
    private enum Statistic {
        TOTAL,
        MEAN,
        DEVIATION,
        VARIANCE,
        MEDIAN,
        /** Those whose names or values an ordinary row could well have. */
        OTHER
    }

    private static final String QUALIFIER = "(?:(?:grand|column|overall|sub)[- ]?)?";
    private static final Map<Statistic, Pattern> NAMES = new EnumMap<>(
            Map.of(
                    Statistic.TOTAL, words("totals?|sums?|totale|totaux|summe|gesamt|suma|soma|somme|jumla|σ|∑"),
                    Statistic.MEAN, words("means?|averages?|avg|moyenne|promedio|m[eé]dia|mittelwert"),
                    Statistic.DEVIATION, words("s\\.?d|std?\\.? ?dev|std|standard deviation"),
                    Statistic.VARIANCE, words("variance|var"),
                    Statistic.MEDIAN, words("median"),
                    Statistic.OTHER,
                            words(
                                    "s\\.?e\\.?[md]?|std?\\.? ?err(?:or)?|standard error|min(?:imum)?|max(?:imum)?|n|count|range|mode|c\\.?v|lsd")));
    private static final Pattern TRIMMINGS = Pattern.compile("\\([^()]*\\)|[:.*=%±]+$|^[*±]+");
    private static final int LONGEST_LABEL = 60;
    private static final int MOST_CHECKS = 20_000_000;

    /** {@code alone} if the cell holds nothing but the statistic's name. */
    private record Label(Statistic statistic, int column, boolean alone) {}

    private final List<Row> rows;
    private final Layout layout;
    private final BitSet found = new BitSet();
    private final Map<String, Optional<Label>> known = new HashMap<>();
    private long checks;

    private SummaryRows(List<Row> rows, Layout layout) {
        this.rows = rows;
        this.layout = layout;
    }

    private static Pattern words(String names) {
        return Pattern.compile("(?iu)(?<![\\p{L}\\d])" + QUALIFIER + "(?:" + names + ")(?![\\p{L}\\d])");
    }

    /**
     * Their positions among the rows; none if every row would be one.
     *
     * @param calculated the lines in which a workbook has a formula over the cells above
     */
    static BitSet among(List<Row> rows, Layout layout, Set<Integer> calculated) {
        SummaryRows search = new SummaryRows(rows, layout);
        IntStream.range(0, rows.size())
                .filter(i -> calculated.contains(rows.get(i).line()))
                .forEach(search.found::set);
        search.labelled();
        search.unlabelled();
        search.otherwiseLabelled();
        return search.found.cardinality() == rows.size() ? new BitSet() : search.found;
    }

    private @Nullable Label label(Row row) {
        for (int c = 0; c < row.cells().size(); c++) {
            String cell = row.cell(c);
            if (cell.length() <= LONGEST_LABEL && mayHoldAWord(cell)) {
                Optional<Label> label = known.size() < 50_000 || known.containsKey(cell)
                        ? known.computeIfAbsent(cell, SummaryRows::label)
                        : label(cell);
                if (label.isPresent()) {
                    return new Label(label.get().statistic(), c, label.get().alone());
                }
            }
        }
        return null;
    }

    /** A quick test, which passes over numbers, times and codes such as plant-1234. */
    private static boolean mayHoldAWord(String cell) {
        if (cell.isEmpty() || (Character.isDigit(cell.charAt(cell.length() - 1)) && cell.indexOf(' ') < 0)) {
            return false;
        }
        int letters = 0;
        for (int i = 0; i < cell.length(); i++) {
            letters += cell.charAt(i) >= 'A' ? 1 : 0;
        }
        return letters > 1 || (letters == 1 && cell.length() < 4);
    }

    private static Optional<Label> label(String cell) {
        String bare = TRIMMINGS.matcher(cell).replaceAll("").strip();
        return NAMES.entrySet().stream()
                .filter(name -> name.getValue().matcher(bare).find())
                .findFirst()
                .map(name -> new Label(
                        name.getKey(), 0, name.getValue().matcher(bare).matches()));
    }

    private void labelled() {
        Label[] labels = rows.stream().map(this::label).toArray(Label[]::new);
        int tail = rows.size();
        while (tail > 0 && labels[tail - 1] != null) {
            tail--;
        }
        for (int i = 0; i < labels.length; i++) {
            if (labels[i] != null && isSummary(i, labels[i], i >= tail)) {
                found.set(i);
            }
        }
        // Minimum and maximum may come before the mean that gives them away.
        for (int i = labels.length - 2; i >= tail; i--) {
            if (found.get(i + 1)
                    && labels[i] != null
                    && rows.get(i).cell(labels[i].column()).matches("(?i)(min|max)(imum)?\\W*")) {
                found.set(i);
            }
        }
    }

    private boolean isSummary(int i, Label label, boolean atEnd) {
        Row row = rows.get(i);
        boolean first =
                IntStream.range(0, label.column()).allMatch(c -> row.cell(c).isEmpty());
        boolean firstValue = IntStream.range(0, label.column()).noneMatch(c -> Cells.isValue(row.cell(c)));
        boolean follows = i > 0 && found.get(i - 1);
        // Among numbers or dates, the word stands where the row's own number should.
        if (layout.holdsValues(label.column())
                && firstValue
                && (label.alone() || label.statistic() != Statistic.OTHER)
                && IntStream.range(label.column(), row.reach()).anyMatch(c -> Cells.isNumber(row.cell(c)))) {
            return true;
        } else if (label.alone()
                && follows
                && (atEnd || !row.cell(label.column()).matches("(?i)n|se"))) {
            return true;
        }
        return switch (label.statistic()) {
            case TOTAL ->
                (label.alone() && first) || addsUp(i, Statistic.TOTAL, 1) || (firstValue && lacksALabel(i, label));
            case MEAN ->
                (label.alone() && first && atEnd)
                        || (firstValue && (addsUp(i, Statistic.MEAN, 2) || lacksALabel(i, label)));
            case OTHER -> false;
            default -> label.alone() && firstValue && addsUp(i, label.statistic(), 2);
        };
    }

    /** Whether it is blank where the row above has its number or name, as in "A Total,,8". */
    private boolean lacksALabel(int i, Label label) {
        Row row = rows.get(i);
        int above = found.previousClearBit(i - 1);
        int firstNumber = IntStream.range(label.column(), row.reach())
                .filter(c -> Cells.isNumber(row.cell(c)))
                .findFirst()
                .orElse(0);
        return above >= 0
                && IntStream.range(label.column(), firstNumber)
                        .anyMatch(c -> row.cell(c).isEmpty()
                                && !rows.get(above).cell(c).isEmpty());
    }

    /** AutoSum leaves the first cells of its row empty. So do labels that run on, so every such row must add up. */
    private void unlabelled() {
        for (int blank = 1; blank <= 3; blank++) {
            int leading = blank;
            BitSet before = (BitSet) found.clone();
            boolean all = true;
            for (int i = 0; all && i < rows.size(); i++) {
                Row row = rows.get(i);
                if (!found.get(i)
                        && IntStream.range(0, leading).allMatch(c -> row.cell(c).isEmpty())) {
                    boolean follows = i > 0 && found.get(i - 1);
                    all = row.cells().stream().allMatch(cell -> cell.isEmpty() || Cells.isNumber(cell))
                            && EnumSet.range(Statistic.TOTAL, follows ? Statistic.MEDIAN : Statistic.MEAN).stream()
                                    .anyMatch(isOf(i));
                    found.set(i);
                }
            }
            if (all) {
                return;
            }
            found.and(before);
        }
    }

    /** Subtotals in any language: each row that lacks its number in the second column has a new label, and adds up. */
    private void otherwiseLabelled() {
        BitSet before = (BitSet) found.clone();
        boolean all = true;
        for (int i = 1; all && i < rows.size(); i++) {
            Row row = rows.get(i);
            if (!found.get(i) && row.cell(1).isEmpty()) {
                all = !Cells.isValue(row.cell(0))
                        && !row.cell(0).equals(rows.get(i - 1).cell(0))
                        && addsUp(i, Statistic.TOTAL, 2);
                found.set(i);
            }
        }
        // One such row alone could be a missing value and a coincidence.
        if (!all || found.cardinality() < 2) {
            found.and(before);
        }
    }

    private Predicate<Statistic> isOf(int i) {
        return statistic -> addsUp(i, statistic, 2);
    }

    /** Whether the row's numbers are that statistic of its own block of rows, or of all the rows above. */
    private boolean addsUp(int i, Statistic statistic, int fewest) {
        int end = found.previousClearBit(i - 1) + 1;
        int start = end == 0 ? 0 : found.previousSetBit(end - 1) + 1;
        return end - start >= fewest
                && (addsUp(i, statistic, start, end) || (start > 0 && addsUp(i, statistic, 0, end)));
    }

    private boolean addsUp(int i, Statistic statistic, int from, int to) {
        boolean telling = false;
        for (int c = 0; c < rows.get(i).reach(); c++) {
            int column = c;
            String cell = rows.get(i).cell(c);
            double stated = number(cell);
            if (Double.isNaN(stated)) {
                continue;
            } else if ((checks += to - from) > MOST_CHECKS) {
                return false;
            }
            double[] above = IntStream.range(from, to)
                    .filter(row -> !found.get(row))
                    .mapToDouble(row -> number(rows.get(row).cell(column)))
                    .filter(value -> !Double.isNaN(value))
                    .toArray();
            double worked = switch (statistic) {
                case TOTAL -> StatUtils.sum(above);
                case MEAN -> StatUtils.mean(above);
                case DEVIATION -> Math.sqrt(StatUtils.variance(above));
                case VARIANCE -> StatUtils.variance(above);
                default -> StatUtils.percentile(above, 50);
            };
            int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
            double rounding = mark < 0 ? 0 : 0.51 * Math.pow(10, mark + 1.0 - cell.length());
            if (Math.abs(stated - worked) <= rounding + 1e-9 * Math.abs(stated)) {
                telling |= stated != 0;
            } else if (stated != number(rows.get(to - 1).cell(c))) {
                // A year or a block's number is repeated, not added.
                return false;
            }
        }
        return telling;
    }

    private static double number(String cell) {
        return Cells.number(Cells.withoutPercent(cell), TableOptions.Decimal.POINT);
    }

    /** Whether the last of a lone column's numbers is the sum of the others, which nothing else could show. */
    static boolean endsInItsSum(List<Row> rows, Layout layout) {
        int last = rows.size() - 1;
        return last > 2
                && rows.get(last).reach() == 1
                && new SummaryRows(rows, layout).addsUp(last, Statistic.TOTAL, 3);
    }
}
