package org.borerfield.environment;

import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a DSSAT weather file into a tab-separated table. Lines keep their numbers, for the sake of messages. */
final class DssatText {
    static final Pattern HEADER = Pattern.compile("(?im)^@ *DATE\\b");
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern FLAG = Pattern.compile("(?<=[\\d.])[A-Za-z](?![A-Za-z])");
    private static final Pattern CELL = Pattern.compile("|\\*+|[-+]?(\\d+\\.?\\d*|\\.\\d+)");

    /** The last year of two digits that DSSAT takes to be in this century. */
    private static final int CENTURY_TURNS = 35;

    private final List<String> notes;
    private int year;

    /** What was assumed is added to {@code notes}. */
    DssatText(List<String> notes) {
        this.notes = notes;
    }

    String table(String text) {
        StringBuilder table = new StringBuilder();
        int[] ends = {};
        for (String line : text.lines().toList()) {
            if (line.stripLeading().startsWith("@")) {
                List<MatchResult> names = HEADER.matcher(line.stripLeading()).lookingAt()
                        ? WORD.matcher(line.replace('@', ' ').replaceFirst("!.*", ""))
                                .results()
                                .limit(100)
                                .toList()
                        : List.of();
                ends = names.stream().mapToInt(MatchResult::end).toArray();
                table.append(names.stream().map(MatchResult::group).collect(Collectors.joining("\t")));
            } else if (ends.length > 0
                    && !line.isBlank()
                    && "*!$".indexOf(line.strip().charAt(0)) < 0) {
                table.append(String.join("\t", dated(cells(line.replaceFirst("!.*", ""), ends))));
            }
            table.append('\n');
        }
        return table.toString();
    }

    /** Values end where their names do; they may be blank, touch each other, or have a letter for a flag. */
    private static List<String> cells(String line, int[] ends) {
        String plain = FLAG.matcher(line).replaceAll(" ");
        // Files with two decimals often stand a place to the right of their names.
        for (int shift = 0; shift <= 1 && !line.contains("\t"); shift++) {
            List<String> cut = cut(plain, ends, shift);
            if (cut != null) {
                return cut;
            }
        }
        List<MatchResult> words =
                WORD.matcher(plain).results().limit(ends.length).toList();
        List<String> cells = new ArrayList<>(Collections.nCopies(ends.length, ""));
        if (line.contains("\t")) {
            List<String> tabbed = Arrays.stream(plain.strip().split("\t", -1))
                    .map(String::strip)
                    .limit(ends.length)
                    .toList();
            if (tabbed.stream().noneMatch(cell -> cell.contains(" "))) {
                return new ArrayList<>(tabbed);
            }
        }
        for (int i = 0; i < words.size(); i++) {
            int end = words.get(i).end();
            int column = words.size() == ends.length
                    ? i
                    : IntStream.range(0, ends.length)
                            .boxed()
                            .min(Comparator.comparingInt(c -> Math.abs(ends[c] - end)))
                            .orElseThrow();
            // Two words in one cell are no number, so the day is refused and not misread.
            cells.set(column, (cells.get(column) + " ? " + words.get(i).group()).replaceFirst("^ \\? ", ""));
        }
        return cells;
    }

    /** Null unless each column then holds one number or nothing. Whatever follows the last is a note. */
    private static @Nullable List<String> cut(String line, int[] ends, int shift) {
        List<String> cells = new ArrayList<>();
        int from = 0;
        for (int c = 0; c < ends.length; c++) {
            int to = Math.min(ends[c] + (c == 0 ? 0 : shift), line.length());
            String cell = line.substring(from, to).strip();
            boolean touches = to < line.length() && line.charAt(to - 1) != ' ' && line.charAt(to) != ' ';
            boolean twoNumbers = (c == 0 || cell.matches(".*\\.\\d+"))
                    && line.substring(to, Math.min(line.length(), to + 8)).matches("(-\\d+|\\d+\\.|\\*).*");
            if (!CELL.matcher(cell).matches() || (touches && !twoNumbers && !cell.startsWith("*"))) {
                return null;
            }
            cells.add(cell);
            from = to;
        }
        return cells;
    }

    /** DSSAT writes 1996's day 305 as 96305. Nothing is left of a day that its year does not have. */
    private List<String> dated(List<String> cells) {
        if (cells.isEmpty() || !cells.get(0).matches("\\d{1,5}|\\d{7}")) {
            return cells;
        }
        int date = Integer.parseInt(cells.get(0));
        int written = date / 1000;
        // A series that runs on past 2035 stays in its century.
        boolean runsOn = year > 0 && Math.floorMod(written - year, 100) <= 1;
        year = written >= 100
                ? written
                : runsOn
                        ? year + Math.floorMod(written - year, 100)
                        : written + (written <= CENTURY_TURNS ? 2000 : 1900);
        if (date % 1000 == 366 && !Year.isLeap(year)) {
            notes.add("The weather file has a day 366 in " + year + ", which is no leap year; that row was left out.");
            return List.of();
        }
        cells.set(0, Integer.toString(year * 1000 + date % 1000));
        return cells;
    }
}
