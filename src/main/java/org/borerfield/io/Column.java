package org.borerfield.io;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.borerfield.io.TableOptions.DateOrder;
import org.borerfield.io.TableOptions.Decimal;

/** One column of a {@link Table}. Rows count from 0. */
public final class Column {
    private final Table table;
    private final int index;
    private final String name;

    Column(Table table, int index, String name) {
        this.table = table;
        this.index = index;
        this.name = name;
    }

    /** Its name, or "column 3" if it has none. */
    public String name() {
        return isNamed() ? name : "column " + (index + 1);
    }

    /** False for R's column of row names, and in a file without a header. */
    public boolean isNamed() {
        return !name.isEmpty();
    }

    public String text(int row) {
        return table.row(row).cell(index);
    }

    /** Whether the cell is empty, or NA in one of its spellings. */
    public boolean isMissing(int row) {
        return Cells.isMissing(text(row));
    }

    /** Whether most of the cells that are not missing hold numbers; a slip of the pen does not make it text. */
    public boolean holdsNumbers() {
        return mostly(Cells::isNumber);
    }

    public boolean holdsDates() {
        return mostly(cell -> !Cells.isNumber(cell) && Dates.looksLikeDate(cell));
    }

    private boolean mostly(Predicate<String> kind) {
        List<String> sample = present().limit(Layout.SAMPLE).toList();
        return !sample.isEmpty() && 2 * sample.stream().filter(kind).count() >= sample.size();
    }

    private Stream<String> present() {
        return IntStream.range(0, table.rows()).filter(row -> !isMissing(row)).mapToObj(this::text);
    }

    /** A number for each row, with NaN where it is missing. Anything else is refused. */
    public double[] numbers() {
        return numbers(row -> {
            throw notANumber(row);
        });
    }

    /** As {@link #numbers()}, but {@code otherwise} gives the value for a row that holds something else. */
    public double[] numbers(IntToDoubleFunction otherwise) {
        double[] numbers = new double[table.rows()];
        Map<Character, Decimal> settled = new HashMap<>();
        for (int row = 0; row < numbers.length; row++) {
            String cell = text(row);
            int at = row;
            Decimal mark = Cells.isAmbiguous(cell)
                    ? settled.computeIfAbsent(cell.charAt(cell.length() - 4), unused -> decimalMark(at))
                    : Decimal.POINT;
            numbers[row] = Cells.number(cell, mark);
            if (Double.isNaN(numbers[row]) && !isMissing(row)) {
                numbers[row] = otherwise.applyAsDouble(row);
            }
        }
        return numbers;
    }

    public BadInputException notANumber(int row) {
        return refuse(row, "is not a number. Write a plain number, or leave the cell empty or NA.");
    }

    private Decimal decimalMark(int row) {
        return table.decimalMark(index, text(row))
                .orElseThrow(() -> refuse(
                        row,
                        "may have a decimal mark or a thousands separator, and nothing in the file"
                                + " says which. Give the decimal mark: "
                                + table.options().setting("decimal", "point") + " or "
                                + table.options().setting("decimal", "comma") + "."));
    }

    /** A date for each row. A missing date is refused, and so are dates that could be read in two orders. */
    public List<LocalDate> dates() {
        DateOrder order = dateOrder();
        List<LocalDate> dates = new ArrayList<>(table.rows());
        for (int row = 0; row < table.rows(); row++) {
            LocalDate date = Dates.parse(text(row), order);
            if (date == null) {
                throw refuse(
                        row,
                        Dates.looksLikeDate(text(row))
                                ? "does not have the " + (order == DateOrder.DMY ? "day" : "month")
                                        + " first, as the column was taken to have. Write all dates alike, best as 2020-04-03."
                                : "is not a date. Write it year-month-day, such as 2020-04-03.");
            }
            dates.add(date);
        }
        return dates;
    }

    private DateOrder dateOrder() {
        DateOrder given = table.options().dateOrder();
        if (given != null) {
            return given;
        }
        int doubtful = -1;
        for (int row = 0; row < table.rows(); row++) {
            LocalDate dayFirst = Dates.parse(text(row), DateOrder.DMY);
            LocalDate monthFirst = Dates.parse(text(row), DateOrder.MDY);
            if ((dayFirst == null) != (monthFirst == null)) {
                return dayFirst == null ? DateOrder.MDY : DateOrder.DMY;
            } else if (doubtful < 0 && !Objects.equals(dayFirst, monthFirst)) {
                doubtful = row;
            }
        }
        if (doubtful >= 0) {
            throw refuse(
                    doubtful,
                    "may have the day or the month first, and no date in the column says which. Give "
                            + table.options().setting("date_order", "dmy") + " or "
                            + table.options().setting("date_order", "mdy") + ".");
        }
        return DateOrder.DMY;
    }

    /** An error that names the file, the line, the column and the cell, and goes on with {@code problemAndFix}. */
    public BadInputException refuse(int row, String problemAndFix) {
        String cell = text(row).isEmpty() ? "the empty cell" : Cells.quoted(text(row));
        return table.refuse(table.row(row).line(), cell + " in column " + Cells.quoted(name()) + " " + problemAndFix);
    }
}
