package org.borerfield.risk.climate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.borerfield.io.BadInputException;

/** Finds twelve monthly files from the name of any one of them. */
final class MonthlyFiles {
    private static final Pattern MONTH = Pattern.compile("(?<!\\d)(0?[1-9]|1[0-2])(?!\\d)");

    private MonthlyFiles() {}

    /** January to December. Their names differ only in the month's number, with or without a leading zero. */
    static List<Path> beside(Path file) {
        String name = String.valueOf(file.getFileName());
        List<List<Path>> sets = MONTH.matcher(name)
                .results()
                .flatMap(number -> Stream.of("%02d", "%d")
                        .map(form -> IntStream.rangeClosed(1, ClimateVariable.MONTHS)
                                .mapToObj(month -> file.resolveSibling(name.substring(0, number.start())
                                        + String.format(Locale.ROOT, form, month)
                                        + name.substring(number.end())))
                                .toList()))
                .filter(set -> set.contains(file))
                .sorted(Comparator.comparingLong(set -> missing(set).count()))
                .toList();
        if (sets.isEmpty() || missing(sets.get(0)).count() == ClimateVariable.MONTHS - 1) {
            throw new BadInputException(
                    file + ": holds one map, and a climate needs twelve months. Give a file of 12 bands, or put"
                            + " twelve files in one folder, with names that differ only in the month's number, and name any one of them.");
        } else if (missing(sets.get(0)).findAny().isPresent()) {
            throw new BadInputException(file + ": is one of twelve monthly files, but its folder lacks "
                    + missing(sets.get(0))
                            .map(one -> String.valueOf(one.getFileName()))
                            .collect(Collectors.joining(", "))
                    + ". Put all twelve there.");
        } else if (sets.size() > 1 && missing(sets.get(1)).findAny().isEmpty()) {
            throw new BadInputException(
                    file + ": belongs to two sets of twelve files in its folder, so its month is not known."
                            + " Move the twelve that you mean to a folder of their own.");
        }
        return sets.get(0);
    }

    private static Stream<Path> missing(List<Path> files) {
        return files.stream().filter(file -> !Files.isRegularFile(file));
    }
}
