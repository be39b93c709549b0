package org.borerfield.environment;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.borerfield.io.Table;
import org.borerfield.io.TableOptions;

/** Rain that is known by the month or by ten days, and is spread evenly over each such period. */
final class RainRecord {
    private static final FileCache<RainFile> FILES = new FileCache<>();

    /** By month: its total, or those of its three parts. NaN is a total that is not known. */
    private final Map<YearMonth, double[]> totals;

    private final List<String> notes = new ArrayList<>();

    RainRecord(RainKeys keys, Normals normals, TableOptions options) {
        Path path = keys.file();
        if (path != null) {
            RainFile file = FILES.get(path, List.of(options), () -> new RainFile(Table.read(path, options)));
            totals = file.totals;
            notes.addAll(file.notes);
            return;
        }
        boolean scaled = !keys.normals().isEmpty() && !keys.normals().equals(normals.rain());
        totals = new HashMap<>();
        keys.years().forEach((year, values) -> {
            int parts = values.size() / 12;
            for (int month = 0; month < 12; month++) {
                double factor =
                        scaled ? normals.rain().get(month) / keys.normals().get(month) : 1;
                totals.put(
                        YearMonth.of(Integer.parseInt(year), month + 1),
                        values.subList(month * parts, (month + 1) * parts).stream()
                                .mapToDouble(total -> total * factor)
                                .toArray());
            }
        });
        if (scaled) {
            notes.add(
                    "The rain of weather.rain.years goes with other normals than this scenario's, so each month's rain is"
                            + " scaled in proportion. To use the normals alone, set weather.rain to null.");
        }
    }

    /** The part of its month in which a date lies, where the month has that many. */
    static int part(LocalDate date, int parts) {
        return Math.min(parts - 1, (date.getDayOfMonth() - 1) / 10);
    }

    /** The rain of one day in mm; NaN if it is not known. */
    double on(LocalDate date) {
        double[] parts = totals.get(YearMonth.from(date));
        if (parts == null) {
            return Double.NaN;
        }
        int part = part(date, parts.length);
        return parts[part] / (part == parts.length - 1 ? date.lengthOfMonth() - 10 * part : 10);
    }

    /** What the user should know about a run of that many days. */
    List<String> notes(LocalDate start, int days, boolean fromFile) {
        List<LocalDate> unknown = start.datesUntil(start.plusDays(days))
                .filter(date -> Double.isNaN(on(date)))
                .toList();
        // Years that a scenario only inherits, and never reaches, are none of its concern.
        if (unknown.size() == days && !fromFile) {
            return List.of();
        }
        List<String> all = new ArrayList<>(notes);
        if (!unknown.isEmpty()) {
            all.add("weather.rain lacks " + unknown.size() + " of the run's " + days + " days, the first being "
                    + unknown.get(0) + " and the last " + unknown.get(unknown.size() - 1)
                    + ". Those have the normals' rain.");
        }
        return all;
    }
}
