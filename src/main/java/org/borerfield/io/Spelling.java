package org.borerfield.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Suggests the word that was probably meant. */
public final class Spelling {
    private Spelling() {}

    /** The nearest of {@code known} by edit distance, ignoring case; empty if there are none. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String lower = word.substring(0, Math.min(word.length(), 100)).toLowerCase(Locale.ROOT);
        return known.stream().min(Comparator.comparingInt(k -> distance(lower, k.toLowerCase(Locale.ROOT))));
    }

    /** The end of a message: "Did you mean 'b'? Allowed: a, b." */
    public static String hint(String word, Collection<String> known) {
        return nearest(word, known)
                .map(near -> "Did you mean '" + near + "'? Allowed: " + String.join(", ", known) + ".")
                .orElse("None is defined.");
    }

    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
