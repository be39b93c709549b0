package org.borerfield.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an Excel workbook as rows of text, with dates written year-month-day, and percentages as they are shown.
 *
 * @param serialShift days to add to a date that is shown as a plain number
 * @param calculated the rows that hold a formula which sums up the cells above it
 */
record Workbook(String sheet, List<String> sheets, List<Row> rows, int serialShift, Set<Integer> calculated) {
    private static final int DAYS_FROM_1900_TO_1904 = 1462;
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)(?:_xlfn\\.)?(?:SUM|AVERAGE|MEDIAN|STDEV|VAR|MIN|MAX|COUNT|SUBTOTAL)[A-Z.]*\\((?:\\d+,)?([A-Z]+)\\d+:\\1(\\d{1,7})\\)");
    private static final long MAX_UNPACKED = 256L << 20;
    private static final int MAX_PARTS = 10_000;
    /** The shared strings and the styles are held whole, where a sheet is streamed. */
    private static final long MAX_HELD = 32L << 20;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

    /** Its first rows as tab-separated text, each on the line of its own number. */
    String text(int limit) {
        StringBuilder text = new StringBuilder();
        int line = 1;
        for (Row row : rows.subList(0, Math.min(limit, rows.size()))) {
            int skipped = Math.max(0, Math.min(row.line() - line, Table.MAX_ROWS - line));
            text.append("\n".repeat(skipped))
                    .append(String.join("\t", row.cells()))
                    .append('\n');
            line += skipped + 1;
        }
        return text.toString();
    }

    static boolean matches(byte[] bytes) {
        return TextFile.startsWith(bytes, 'P', 'K', 3, 4);
    }

    static Workbook read(byte[] bytes, Path file, TableOptions options) {
        try {
            refuseBomb(file);
            try {
                return open(bytes, file, options);
            } catch (BadInputException e) {
                throw e;
            } catch (IOException | RuntimeException e) {
                return open(WorkbookRepair.of(file), file, options);
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    file + ": is not an Excel workbook, or is damaged. Save the sheet again as .xlsx or CSV.", e);
        }
    }

    private static Workbook open(byte[] bytes, Path file, TableOptions options) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false))) {
            return choose(book, file, options);
        }
    }

    /** Unpacks every part into nothing first, since the sizes that an archive declares may be false. */
    private static void refuseBomb(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            long left = zip.size() > MAX_PARTS ? -1 : MAX_UNPACKED;
            for (Iterator<? extends ZipEntry> parts = zip.stream().iterator(); left >= 0 && parts.hasNext(); ) {
                ZipEntry part = parts.next();
                long allowed =
                        part.getName().matches(".*(sharedStrings|styles|workbook).*") ? Math.min(left, MAX_HELD) : left;
                try (InputStream in = zip.getInputStream(part)) {
                    long size = part.getSize() > allowed ? part.getSize() : TextFile.skip(in, allowed);
                    // Real sheets pack about 10 to 1, and the dullest about 30 to 1.
                    boolean inflated = size > 1 << 20 && size > 200 * part.getCompressedSize();
                    left = size > allowed || inflated ? -1 : left - size;
                }
            }
            if (left < 0) {
                throw new BadInputException(
                        file + ": unpacks to more than the limit (256 MB, 32 MB of it text, or 200 times"
                                + " its size). Save the sheet you need as CSV.");
            }
        }
    }

    private static Workbook choose(ReadableWorkbook book, Path file, TableOptions options) throws IOException {
        String wanted = options.sheet();
        List<Sheet> sheets = book.getSheets()
                .filter(sheet -> wanted != null || sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        Workbook first = null;
        for (Sheet sheet : sheets) {
            if (wanted == null || sheet.getName().equalsIgnoreCase(wanted)) {
                Set<Integer> calculated = new HashSet<>();
                int shift = book.isDate1904() ? DAYS_FROM_1900_TO_1904 : 0;
                Workbook read =
                        new Workbook(sheet.getName(), names, rows(sheet, file, shift, calculated), shift, calculated);
                // A cover sheet holds words alone.
                if (wanted != null
                        || read.rows.stream()
                                        .filter(row -> row.cells().stream().anyMatch(Cells::isValue))
                                        .limit(2)
                                        .count()
                                > 1) {
                    return read;
                }
                first = first == null || first.rows.isEmpty() ? read : first;
            }
        }
        if (first == null) {
            throw new BadInputException(file + ": has no sheet " + Cells.quoted(String.valueOf(wanted)) + ". "
                    + Spelling.hint(String.valueOf(wanted), names));
        }
        return first;
    }

    private static List<Row> rows(Sheet sheet, Path file, int shift, Set<Integer> calculated) throws IOException {
        List<Row> rows = new ArrayList<>();
        long cells = 0;
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            for (Iterator<org.dhatim.fastexcel.reader.Row> each = stream.iterator(); each.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row read = each.next();
                Row row = new Row(
                        read.getRowNum(),
                        read.stream().map(cell -> text(cell, shift)).toList());
                // A subtotal beside a row's own numbers does not make that row a summary.
                if (read.stream().anyMatch(cell -> sumsUp(cell, row.line()))
                        && read.stream().noneMatch(cell -> cell != null && cell.getType() == CellType.NUMBER)) {
                    calculated.add(row.line());
                }
                cells += row.reach();
                if (cells > Table.MAX_CELLS || rows.size() == Table.MAX_ROWS || row.reach() > Table.MAX_COLUMNS) {
                    throw Table.tooBig(file);
                } else if (row.reach() > 0) {
                    rows.add(new Row(row.line(), List.copyOf(row.cells().subList(0, row.reach()))));
                }
            }
        }
        return rows;
    }

    private static boolean sumsUp(@Nullable Cell cell, int line) {
        Matcher formula = SUMMARY.matcher(
                cell == null
                        ? ""
                        : Objects.requireNonNullElse(cell.getFormula(), "").replace("$", ""));
        return formula.matches() && Integer.parseInt(formula.group(2)) < line;
    }

    private static String text(@Nullable Cell cell, int shift) {
        if (cell == null) {
            return "";
        } else if (cell.getValue() instanceof BigDecimal number) {
            String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                    .replaceAll("");
            int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
            boolean date =
                    (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || format.matches("(?i).*[dy].*");
            boolean clock = (id >= 18 && id <= 21) || format.matches("(?i).*h+:m.*");
            double value = number.doubleValue();
            if ((date || (clock && value <= 1)) && cell.getType() != CellType.ERROR && Math.abs(value) < 3e6) {
                // A fraction of a day is seldom exact, so it is taken to the nearest second.
                LocalDateTime time = Dates.serial(shift).atStartOfDay().plusSeconds(Math.round(value * 86_400));
                return date
                        ? time.toString().replaceFirst("T00:00$", "")
                        : value == 1 ? "24:00" : time.toLocalTime().toString();
            }
            return id == 9 || id == 10 || format.contains("%")
                    ? Numbers.exact(number.scaleByPowerOfTen(2).doubleValue()) + "%"
                    : Numbers.exact(value);
        } else if (cell.getType() == CellType.FORMULA && (cell.getRawValue() == null || cell.getValue() == null)) {
            // Written by a program and never calculated: not a blank.
            return cell.getRawValue() == null ? "=" + cell.getFormula() : "";
        }
        return Cells.trimmed(cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText())
                .replace('\n', ' ');
    }
}
