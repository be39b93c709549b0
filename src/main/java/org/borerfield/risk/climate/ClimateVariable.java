package org.borerfield.risk.climate;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;

/** The three things that a climate gives for each month. */
enum ClimateVariable {
    MIN("minimum temperature", "°C", -70, 60, "tmin tasmin tn tmn mn2t min"),
    MAX("maximum temperature", "°C", -70, 60, "tmax tasmax tx tmx mx2t max"),
    RAIN("rain", "mm", 0, 10_000, "rain pr prec precip precipitation ppt pre prcp rainfall tp");

    static final int MONTHS = 12;

    final String words;
    final String unit;

    /** The limits of a scenario's normals. */
    final double lowest;

    final double highest;

    private final String names;

    ClimateVariable(String words, String unit, double lowest, double highest, String names) {
        this.words = words;
        this.unit = unit;
        this.lowest = lowest;
        this.highest = highest;
        this.names = names;
    }

    /** What files call it, in lower case. */
    List<String> names() {
        return List.of(names.split(" ", -1));
    }

    String unitOption() {
        return this == RAIN ? "--rain-unit" : "--temperature-unit";
    }

    String unitAdvice() {
        return "Give its unit with " + unitOption()
                + (this == RAIN ? ": mm, mm/10, mm/day, m/day or inches." : ": C, F, K, C/10 or K/10.");
    }

    static String month(int index) {
        return Month.of(index + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }
}
