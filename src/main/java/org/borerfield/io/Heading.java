package org.borerfield.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column's name, taken apart into what it holds and what it says of the unit. */
final class Heading {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^()\\[\\]{}]*)[)\\]}]");
    private static final Pattern WORD_START = Pattern.compile("(?<=[ _,:]|\\D\\.)(?=[^ _,:.])|(?<=\\w)(?=[%°/])");

    /** What stands in brackets or at the end of a name, and is no unit: a summary, a year, a sensor's height, a period. */
    private static final Pattern REMARK = Pattern.compile(
            "(?i)[-–]|((daily|hourly|mean|avg|average|median|total|sum|max(imum)?|min(imum)?|obs(erved)?|measured|corrected|air|shade|gauge"
                    + "|(19|20)\\d\\d|at|(1[.,]\\d+|2|10) ?m|24 ?h(rs?|ours)?)\\b[ _]*)*");

    /** A unit, or what may be one, with the name that is left without it. */
    record Mark(String stem, String text, @Nullable Unit unit) {}

    private final String bare;
    private final List<Mark> marks = new ArrayList<>();

    Heading(String name) {
        bare = BRACKETS.matcher(name).replaceAll(" ").strip();
        BRACKETS.matcher(name)
                .results()
                .flatMap(inside -> Arrays.stream(inside.group(1).split(", |;| at ", 10)))
                .forEach(text ->
                        marks.add(new Mark(bare, text.strip(), Unit.parse(text).orElse(null))));
        WORD_START
                .matcher(bare.length() > 200 ? "" : bare)
                .results()
                .map(start -> ending(start.start()))
                .flatMap(Optional::stream)
                .findFirst()
                .or(this::opening)
                .ifPresent(marks::add);
    }

    /** As in "% damaged"; or the whole name, as in "hours". */
    private Optional<Mark> opening() {
        Matcher share = Pattern.compile("(?i)(?:%|(?:percent(?:age)?|pct)[ _.])[ _.]*(?:of )?(.+)")
                .matcher(bare);
        if (share.matches()) {
            return Optional.of(new Mark(share.group(1), "%", Unit.of("%")));
        }
        return Unit.parse(bare)
                .filter(unit -> !unit.isPlainNumber()
                        && bare.matches("(?i)hours|weeks|months|km|kilomet\\w+|miles|feet|.*(/|\\bper\\b).*"))
                .map(unit -> new Mark(bare, bare, unit));
    }

    private Optional<Mark> ending(int start) {
        String stem = bare.substring(0, start);
        String text = bare.substring(start);
        Unit unit = Unit.parse(text).orElse(null);
        // "Larvae per stem" names a unit, even if it is not a known one.
        boolean named = unit == null
                ? text.matches("(?i)per[ _.].*")
                : !unit.isPlainNumber() && !text.matches("(?i)of\\W*|[\\d .,]+|[1-9]\\d*(?![/\\d]).*");
        return named && !Table.key(stem).isEmpty() ? Optional.of(new Mark(stem, text, unit)) : Optional.empty();
    }

    /** The name without its brackets, and without any unit at its end. */
    String stem() {
        return marks.isEmpty() ? bare : marks.get(marks.size() - 1).stem();
    }

    /** As {@link #stem()}, but only a unit of one of these kinds is taken off the end. */
    String stem(List<Unit> kinds) {
        return marks.isEmpty() || !fits(marks.get(marks.size() - 1), kinds) ? bare : stem();
    }

    /** The first unit of one of these kinds. */
    Optional<Unit> unit(List<Unit> kinds) {
        return marks.stream().filter(mark -> fits(mark, kinds)).findFirst().map(Mark::unit);
    }

    private static boolean fits(Mark mark, List<Unit> kinds) {
        Unit unit = mark.unit();
        return unit != null && kinds.stream().anyMatch(unit::convertsTo);
    }

    /** The first mark that is neither a remark nor the mere name of what is counted; a known unit is preferred. */
    Optional<Mark> mark() {
        return marks.stream()
                .filter(mark -> !REMARK.matcher(mark.text()).matches())
                .filter(mark -> mark.unit() == null || !mark.unit().isPlainNumber())
                .min(Comparator.comparing(mark -> mark.unit() == null));
    }
}
