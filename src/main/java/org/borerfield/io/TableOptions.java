package org.borerfield.io;

import org.jspecify.annotations.Nullable;

/**
 * What settles a table that could be read in two ways. Null leaves the matter to the file.
 *
 * @param keyPrefix the scenario group that holds these options, such as "weather", so that a message can name the key
 *     to set; empty on the command line
 * @param keepSummaries whether rows that look like totals or means are data all the same
 */
public record TableOptions(
        @Nullable String sheet,
        @Nullable DateOrder dateOrder,
        @Nullable Decimal decimal,
        @Nullable String encoding,
        String keyPrefix,
        boolean keepSummaries) {
    public static final TableOptions DEFAULT = new TableOptions(null, null, null, null, "");

    public TableOptions(
            @Nullable String sheet,
            @Nullable DateOrder dateOrder,
            @Nullable Decimal decimal,
            @Nullable String encoding,
            String keyPrefix) {
        this(sheet, dateOrder, decimal, encoding, keyPrefix, false);
    }

    /** How 03/04/2020 is read. */
    public enum DateOrder {
        DMY,
        MDY
    }

    /** The decimal mark, which settles 1,234. */
    public enum Decimal {
        POINT,
        COMMA
    }

    /** An option as the user would write it: {@code --date-order dmy}, or {@code weather.date_order: dmy}. */
    public String setting(String name, String value) {
        return keyPrefix.isEmpty()
                ? "--" + name.replace('_', '-') + " " + value
                : "'" + keyPrefix + "." + name + ": " + value + "'";
    }
}
