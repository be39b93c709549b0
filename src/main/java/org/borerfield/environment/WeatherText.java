package org.borerfield.environment;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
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
import java.util.stream.Collectors;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Csv;

/** Turns the weather services' own formats into plain tables. Lines keep their numbers, for the sake of messages. */
final class WeatherText {
    static final String POWER = "NASA POWER";
    static final String DSSAT = "DSSAT";

    private static final Pattern DSSAT_HEADER = Pattern.compile("(?im)^@ *DATE\\b");
    private static final Pattern APSIM_HEADER = Pattern.compile("(?i)(?=.*\\bmaxt\\b)(?=.*\\bmint\\b)[^=]*");
    private static final Pattern POWER_HEADER_END = Pattern.compile("(?im)^\\W?-END HEADER-.*");
    private static final Pattern WORD = Pattern.compile("\\S+");

    private final Path file;
    private String source = "";
    private String form = "";
    private String header = "";

    WeatherText(Path file) {
        this.file = file;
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
        } else if (DSSAT_HEADER.matcher(start).find()) {
            source = DSSAT;
            form = "fixed columns";
            return dssat(text);
        } else if (power.find()) {
            source = POWER;
            header = start.substring(0, power.end());
            return blanked(header) + text.substring(power.end());
        } else if (start.toLowerCase(Locale.ROOT).contains("[weather.met.weather]")) {
            source = "APSIM";
            return apsim(text);
        } else if (start.matches("(?is)\\W*(location_id\\W+)?latitude\\W+longitude\\W+elevation\\W+utc_offset.*")) {
            source = "Open-Meteo";
            // The daily block comes last, after the place and any hourly block.
            int table = Pattern.compile("(?im)^\\W?(location_id\\W+)?time\\b")
                    .matcher(text)
                    .results()
                    .mapToInt(MatchResult::start)
                    .max()
                    .orElse(0);
            return blanked(text.substring(0, table)) + text.substring(table);
        }
        return text;
    }

    private static String blanked(String text) {
        return "\n".repeat((int) text.chars().filter(c -> c == '\n').count());
    }

    private static String apsim(String text) {
        StringBuilder table = new StringBuilder();
        boolean started = false;
        for (String line : text.lines().toList()) {
            String data = line.contains("!") ? line.substring(0, line.indexOf('!')) : line;
            started |= data.length() < 1000 && APSIM_HEADER.matcher(data).matches();
            table.append(started && !data.contains("=") ? data : "").append('\n');
        }
        return table.toString();
    }

    private static String dssat(String text) {
        StringBuilder table = new StringBuilder();
        List<MatchResult> names = List.of();
        for (String line : text.lines().toList()) {
            if (line.stripLeading().startsWith("@")) {
                boolean daily = DSSAT_HEADER.matcher(line.stripLeading()).lookingAt();
                names = daily
                        ? WORD.matcher(line.replace('@', ' '))
                                .results()
                                .limit(100)
                                .toList()
                        : List.of();
                table.append(names.stream().map(MatchResult::group).collect(Collectors.joining("\t")));
            } else if (!names.isEmpty()
                    && !line.isBlank()
                    && "*!$".indexOf(line.strip().charAt(0)) < 0) {
                table.append(String.join(
                        "\t", dssatCells(line.contains("!") ? line.substring(0, line.indexOf('!')) : line, names)));
            }
            table.append('\n');
        }
        return table.toString();
    }

    /** Values end where their names do; they may be blank, touch each other, or have a letter for a flag. */
    private static List<String> dssatCells(String line, List<MatchResult> names) {
        String plain = line.replaceAll("(?<=[\\d.])[A-Za-z](?![A-Za-z])", " ");
        List<String> cells = new ArrayList<>(
                WORD.matcher(plain).results().map(MatchResult::group).toList());
        if (cells.size() < names.size()) {
            List<String> cut = new ArrayList<>();
            int from = 0;
            for (MatchResult name : names) {
                int to = Math.min(name.end(), plain.length());
                cut.add(plain.substring(from, to).strip());
                boolean splitsNumber = to < plain.length()
                        && to > 0
                        && plain.substring(to - 1, to + 1).matches("\\S[\\d.]");
                if (splitsNumber) {
                    return dated(cells);
                }
                from = to;
            }
            cells = cut;
        }
        return dated(cells);
    }

    /** DSSAT writes 1996's day 305 as 96305. */
    private static List<String> dated(List<String> cells) {
        if (!cells.isEmpty() && cells.get(0).matches("\\d{1,5}")) {
            int date = Integer.parseInt(cells.get(0));
            cells.set(0, Integer.toString(date + (date < 50_000 ? 2_000_000 : 1_900_000)));
        }
        return cells;
    }

    private String json(String text) {
        JsonNode root;
        try {
            root = new ObjectMapper().readTree(text);
        } catch (JsonProcessingException e) {
            throw new BadInputException(
                    file + ": is not valid JSON (" + e.getOriginalMessage() + "). Download it again, best as CSV.", e);
        }
        Map<String, List<String>> columns = new LinkedHashMap<>();
        JsonNode power = root.path("properties").path("parameter");
        String block = root.has("daily") ? "daily" : "hourly";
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
                            + root.path("parameters").path(name).path("units").asText() + ")",
                    stamps.stream().map(stamp -> values.path(stamp).asText()).toList()));
        } else if (root.path(block).isObject()) {
            source = "Open-Meteo";
            root.path(block)
                    .forEachEntry((name, values) -> columns.put(
                            name + " (" + root.path(block + "_units").path(name).asText() + ")",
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
