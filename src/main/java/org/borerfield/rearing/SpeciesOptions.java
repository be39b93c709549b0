package org.borerfield.rearing;

import java.util.Set;
import java.util.regex.Pattern;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What a species file needs that life tables do not say.
 *
 * @param name the population's short name
 * @param host the plant on which it was reared
 * @param females their share among new adults; null if it is not known
 */
public record SpeciesOptions(
        String name,
        @Nullable String scientificName,
        String host,
        @Nullable Double females) {
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_-]{0,59}");
    private static final Set<String> RESERVED = Set.of("source", "value", "range", "none", "null", "all");

    public SpeciesOptions {
        requireName("--name", name);
        requireName("--host", host);
        if (females != null && !(females > 0 && females <= 1)) {
            throw new BadInputException(
                    "--females " + Numbers.exact(females) + ": must be a share above 0 and at most 1, such as 0.5");
        }
    }

    private static void requireName(String option, String name) {
        if (!NAME.matcher(name).matches() || RESERVED.contains(name)) {
            throw new BadInputException(
                    option + " " + name + ": must be one word of letters, digits and hyphens that starts with a letter,"
                            + " and no word that scenarios use, such as 'source' or 'none'");
        }
    }
}
