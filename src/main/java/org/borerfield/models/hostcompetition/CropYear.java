package org.borerfield.models.hostcompetition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.borerfield.io.Numbers;
import org.borerfield.meanfield.Forcing;
import org.borerfield.models.Twins;
import org.borerfield.scenario.BadKeyException;
import org.borerfield.scenario.Key;

/** The crop seasons of a 365-day year. As a forcing it is 1 from sowing to mid-season, while larvae increase, else 0. */
record CropYear(List<Season> seasons) implements Forcing {
    private static final double YEAR = 365;

    record Season(
            @Key(help = "day of sowing", unit = "days since 1 January", min = 0, max = 364)
            double start,

            @Key(
                    help = "first day after the season; before the start if it runs into the next year",
                    unit = "days since 1 January",
                    min = 0,
                    max = 365)
            double end) {
        Season {
            if (start == end) {
                throw new BadKeyException("end", "is the same day as the start. Give the season some length.");
            }
        }

        double length() {
            return end > start ? end - start : end + YEAR - start;
        }

        double sowing(long year) {
            return year * YEAR + start;
        }

        double middle(long year) {
            return sowing(year) + length() / 2;
        }
    }

    static void requireApart(List<Season> seasons) {
        for (int i = 0; i < seasons.size(); i++) {
            for (int j = 0; j < seasons.size(); j++) {
                Season other = seasons.get(j);
                if (i != j && (seasons.get(i).start() - other.start() + YEAR) % YEAR < other.length()) {
                    throw new BadKeyException(
                            "seasons." + i + ".start",
                            "falls inside the season that starts on day " + Numbers.exact(other.start())
                                    + ". Seasons must not overlap.");
                }
            }
        }
    }

    private static long year(double time) {
        return (long) Math.floor(time / YEAR);
    }

    @Override
    public double at(double time) {
        long now = year(time);
        for (Season season : seasons) {
            for (long year = now - 1; year <= now; year++) {
                if (season.sowing(year) <= time && time < season.middle(year)) {
                    return 1;
                }
            }
        }
        return 0;
    }

    /** How far the crops have grown: from 0 at sowing to 1 at mid-season, and 0 again after the season. */
    double growth(double time) {
        for (Season season : seasons) {
            double age = time - season.sowing((long) Math.floor((time - season.start()) / YEAR));
            if (age < season.length()) {
                return Math.min(1, 2 * age / season.length());
            }
        }
        return 0;
    }

    /** Whether the crops are sown at exactly this time. */
    boolean sownAt(double time) {
        return seasons.stream().anyMatch(season -> season.sowing(year(time)) == time);
    }

    @Override
    public double nextJump(double time) {
        double next = Double.POSITIVE_INFINITY;
        for (Season season : seasons) {
            for (long year = year(time) - 1; year <= year(time) + 1; year++) {
                double jump = season.sowing(year) > time ? season.sowing(year) : season.middle(year);
                next = jump > time ? Math.min(next, jump) : next;
            }
        }
        return next;
    }

    @Override
    public double cycle() {
        return YEAR;
    }

    /** The seasons that are sown within a run. */
    List<Twins.Span> spans(double duration) {
        List<Twins.Span> spans = new ArrayList<>();
        for (long year = 0; year * YEAR < duration; year++) {
            for (Season season : seasons) {
                double from = season.sowing(year);
                if (from < duration) {
                    spans.add(new Twins.Span(
                            "year " + (year + 1) + ", season " + (seasons.indexOf(season) + 1),
                            from,
                            Math.min(duration, from + season.length())));
                }
            }
        }
        spans.sort(Comparator.comparingDouble(Twins.Span::from));
        return spans;
    }
}
