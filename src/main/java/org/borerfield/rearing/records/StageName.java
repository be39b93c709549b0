package org.borerfield.rearing.records;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A stage as a table names it.
 *
 * @param number that of an instar; 0 if it has none
 */
public record StageName(Kind kind, int number) implements Comparable<StageName> {
    static final String KNOWN =
            "egg, larva or nymph (with any number, as larva 2, instar 2 or L2), prepupa, pupa, female, male or adult";

    private static final Pattern WORD = Pattern.compile("([a-z]+)(?:[ _.-]?(\\d)(?!\\d))?");

    /** In the order of life. */
    public enum Kind {
        EGG("eggs?"),
        LARVA("larva[es]?|instars?"),
        NYMPH("nymphs?"),
        PREPUPA("prepupa[es]?"),
        PUPA("pupa[es]?"),
        FEMALE("females?|adults?"),
        MALE("males?");

        private final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    /** The stage that a cell, a column or a file is named for; empty unless it names just one. */
    static Optional<StageName> in(String text) {
        String plain = text.toLowerCase(Locale.ROOT)
                .replaceAll("(?<![a-z])l(?=\\d(?!\\d))", "larva")
                .replaceAll("(?<![a-z])n(?=\\d(?!\\d))", "nymph")
                .replaceAll("(\\d)(?:st|nd|rd|th)[ _-]?(instar|larva|nymph)", "$2$1")
                .replaceAll("pre[ _-]pupa", "prepupa")
                .replaceAll("adults?[ _-](?=(fe)?male)|(?<=male)s?[ _-]adults?", "");
        Set<StageName> found = WORD.matcher(plain)
                .results()
                .flatMap(word -> Arrays.stream(Kind.values())
                        .filter(kind -> word.group(1).matches(kind.words))
                        .map(kind -> new StageName(
                                kind,
                                word.group(2) != null && (kind == Kind.LARVA || kind == Kind.NYMPH)
                                        ? Integer.parseInt(word.group(2))
                                        : 0)))
                .collect(Collectors.toSet());
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }

    public boolean isAdult() {
        return kind == Kind.FEMALE || kind == Kind.MALE;
    }

    @Override
    public int compareTo(StageName other) {
        return Comparator.comparing(StageName::kind)
                .thenComparingInt(StageName::number)
                .compare(this, other);
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + (number == 0 ? "" : " " + number);
    }
}
