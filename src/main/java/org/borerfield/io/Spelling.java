package org.borerfield.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Suggests the word that was probably meant. */
public final class Spelling {
    private Spelling() {}

    /** The nearest of {@code known} by edit distance, ignoring case; empty if there are none. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String lower = word.substring(0, Math.min(word.length(), 100)).toLowerCase(Locale.ROOT);
        return known.stream().min(Comparator.comparingInt(k -> distance(lower, k.toLowerCase(Locale.ROOT))));
    }

    /** The nearest of {@code known}, if a slip of the finger or a dropped ending would explain the difference. */
    public static Optional<String> close(String word, Collection<String> known) {
        String lower = word.substring(0, Math.min(word.length(), 100)).toLowerCase(Locale.ROOT);
        return nearest(word, known)
                .filter(near -> distance(lower, near.toLowerCase(Locale.ROOT))
                        <= Math.min(3, Math.max(lower.length(), near.length()) / 3))
                .or(() -> nearest(
                        word,
                        known.stream()
                                .filter(one -> isPart(lower, one.toLowerCase(Locale.ROOT))
                                        || isPart(one.toLowerCase(Locale.ROOT), lower))
                                .toList()));
    }

    /** Whether it is the start of the whole, or its last word. */
    private static boolean isPart(String part, String whole) {
        return part.length() >= 3 && (whole.startsWith(part) || whole.matches("(?s).*[-_./ ]" + Pattern.quote(part)));
    }

    /** The end of a message: "Did you mean 'b'? Allowed: a, b." The question is left out if nothing is close. */
    public static String hint(String word, Collection<String> known) {
        if (known.isEmpty()) {
            return "None is defined.";
        }
        return (word.matches("(?s).*[\\h&&[^ ]].*") ? "It holds a tab or a no-break space; type it again. " : "")
                + close(word, known)
                        .map(near -> "Did you mean '" + near + "'? ")
                        .orElse("")
                + "Allowed: " + String.join(", ", known) + ".";
    }

    /** Two neighbours swapped count as one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
