package org.borerfield.environment;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Csv;

/** Turns the weather services' own formats into plain tables. Lines keep their numbers, for the sake of messages. */
final class WeatherText {
    static final String POWER = "NASA POWER";
    static final String OPEN_METEO = "Open-Meteo";
    private static final Pattern APSIM_HEADER = Pattern.compile("(?i)(?=.*\\bmaxt\\b)(?=.*\\bmint\\b)[^=]*");
    private static final Pattern POWER_HEADER_END = Pattern.compile("(?im)^\\W?-END HEADER-.*");

    private static final Pattern OPEN_METEO_PLACE = Pattern.compile("(?i)utc[_ ]offset[_ ]seconds");

    private final Path file;
    private String source = "";
    private String form = "";
    private String header = "";

    private final boolean finer;
    private final List<String> notes = new ArrayList<>();
    private boolean hasFiner;
    private int utcOffset;

    /** Of Open-Meteo's daily and hourly tables in one file, {@code finer} chooses the hourly. */
    WeatherText(Path file, boolean finer) {
        this.file = file;
        this.finer = finer;
    }

    /** Whether the file proved to hold such a second table. */
    boolean hasFiner() {
        return hasFiner;
    }

    /** Seconds by which the place's time is ahead of UTC, if the file says. */
    int utcOffset() {
        return utcOffset;
    }

    List<String> notes() {
        return notes;
    }

    /** Whose format the text proved to be. */
    Optional<String> source() {
        return Optional.of(source).filter(name -> !name.isEmpty());
    }

    /** How it was saved, where that is not how the plain table is. */
    Optional<String> form() {
        return Optional.of(form).filter(name -> !name.isEmpty());
    }

    /** The lines above a POWER table, which give the units. */
    String header() {
        return header;
    }

    String tidy(String text) {
        String start = text.substring(0, Math.min(text.length(), 20_000));
        Matcher power = POWER_HEADER_END.matcher(start);
        if (start.stripLeading().startsWith("{")) {
            form = "JSON";
            return json(text);
        } else if (DssatText.HEADER.matcher(start).find()) {
            source = "DSSAT";
            form = "fixed columns";
            return new DssatText(notes).table(text);
        } else if (power.find()) {
            source = POWER;
            header = start.substring(0, power.end());
            return blanked(header) + text.substring(power.end());
        } else if (start.toLowerCase(Locale.ROOT).contains("[weather.met.weather]")) {
            source = "APSIM";
            return apsim(text);
        } else if (OPEN_METEO_PLACE.matcher(start).find()) {
            source = OPEN_METEO;
            return openMeteo(text);
        }
        return text;
    }

    /** The daily table comes last, after the place and any hourly table. */
    private String openMeteo(String text) {
        int[] tables = Pattern.compile("(?im)^\\W?(location_id\\W+)?time\\b")
                .matcher(text)
                .results()
                .mapToInt(MatchResult::start)
                .toArray();
        if (tables.length == 0) {
            // With its columns in another order, the table still follows the place's two rows.
            Matcher blank =
                    Pattern.compile("(?is)utc.offset.seconds.*?\\n[,;\\t]*\\n").matcher(text);
            return blank.find() ? blanked(text.substring(0, blank.end())) + text.substring(blank.end()) : text;
        }
        // The offset is the last number of the place's row, before the names of its zone.
        Matcher offset = Pattern.compile("(?m)^[^a-zA-Z\\n]*[,;\\t]\"?(-?\\d{1,5})\"?[,;\\t]\"?[A-Za-z]")
                .matcher(text.substring(0, Math.min(tables[0], 2000)));
        utcOffset = offset.find() ? Integer.parseInt(offset.group(1)) : 0;
        hasFiner = tables.length > 1;
        int last = tables[tables.length - 1];
        int from = finer ? tables[tables.length - 2] : last;
        return blanked(text.substring(0, from)) + text.substring(from, finer ? last : text.length());
    }

    private static String blanked(String text) {
        return "\n".repeat((int) text.chars().filter(c -> c == '\n').count());
    }

    private static String apsim(String text) {
        StringBuilder table = new StringBuilder();
        boolean started = false;
        for (String line : text.replace('\u00A0', ' ').lines().toList()) {
            String data = line.contains("!") ? line.substring(0, line.indexOf('!')) : line;
            started |= data.length() < 1000 && APSIM_HEADER.matcher(data).matches();
            table.append(started && !data.contains("=") ? data : "").append('\n');
        }
        return table.toString();
    }

    private String json(String text) {
        JsonNode root;
        try {
            root = JsonMapper.builder()
                    .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .build()
                    .readTree(text);
        } catch (JsonProcessingException e) {
            throw new BadInputException(
                    file + ": is not valid JSON (" + e.getOriginalMessage() + "). Download it again, best as CSV.", e);
        }
        Map<String, List<String>> columns = new LinkedHashMap<>();
        JsonNode power = root.path("properties").path("parameter");
        hasFiner = root.has("daily") && root.has("hourly");
        utcOffset = root.path("utc_offset_seconds").asInt();
        String block = root.has("daily") && !finer ? "daily" : "hourly";
        if (power.isObject() && !power.isEmpty()) {
            source = POWER;
            List<String> stamps = power.elements()
                    .next()
                    .propertyStream()
                    .map(Map.Entry::getKey)
                    .toList();
            if (stamps.stream().anyMatch(stamp -> stamp.length() < 8)) {
                throw new BadInputException(file + ": " + WeatherColumns.MONTHLY);
            }
            columns.put(
                    "date",
                    stamps.stream()
                            .map(stamp -> stamp.replaceFirst("^(\\d{8})(\\d\\d)$", "$1 $2:00"))
                            .toList());
            power.forEachEntry((name, values) -> columns.put(
                    name + " ("
                            + root.path("parameters").path(name).path("units").asText("") + ")",
                    stamps.stream().map(stamp -> values.path(stamp).asText()).toList()));
        } else if (root.path(block).isObject()) {
            source = OPEN_METEO;
            root.path(block)
                    .forEachEntry((name, values) -> columns.put(
                            name + " (" + root.path(block + "_units").path(name).asText("") + ")",
                            values.valueStream().map(JsonNode::asText).toList()));
        } else {
            throw new BadInputException(
                    file + ": is JSON, but not the weather of NASA POWER or Open-Meteo. Download it as CSV.");
        }
        StringBuilder table = new StringBuilder(Csv.line(List.copyOf(columns.keySet())));
        int rows = columns.values().stream().mapToInt(List::size).max().orElse(0);
        if (columns.values().stream().anyMatch(column -> column.size() != rows)) {
            throw new BadInputException(file + ": its lists differ in length. Download it again.");
        }
        for (int row = 0; row < rows; row++) {
            int at = row;
            table.append(Csv.line(
                    columns.values().stream().map(column -> column.get(at)).toList()));
        }
        return table.toString();
    }
}
