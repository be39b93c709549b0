package org.borerfield.report;

import java.awt.Color;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.borerfield.io.Bundled;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.Key;

/** Colours from Okabe and Ito's set, which colour-blind readers can tell apart. */
public final class Palette {
    private static final List<Color> COLOURS = Stream.of(
                    0xD55E00, 0x0072B2, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x555555, 0x882255)
            .map(Color::new)
            .toList();
    /** The bundled species and hosts keep their colours from one scenario to the next. */
    private static final Positions KNOWN = Document.parse(
                    Bundled.text(Palette.class, "colours.yaml"), Path.of("colours.yaml"))
            .bind(Positions.class);

    /** Stops along viridis, whose lightness rises evenly. */
    private static final List<Color> SEQUENCE = Stream.of(0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725)
            .map(Color::new)
            .toList();

    /** Paul Tol's light set: paler than the insects' colours, which are drawn over them. */
    private static final List<Color> HOSTS = Stream.of(
                    0xEEDD88, 0xEE8866, 0xFFAABB, 0x44BB99, 0xBBCC33, 0x77AADD, 0x99DDFF, 0xAAAA00)
            .map(Color::new)
            .toList();

    public static final Color BARE = new Color(0xDDDDDD);

    private final Map<String, Color> colours;

    record Positions(
            @Key(help = "positions among the colours of populations")
            Map<String, Integer> populations,

            @Key(help = "positions among the colours of hosts")
            Map<String, Integer> hosts) {}

    /** A colour for each of a scenario's populations. */
    public Palette(Collection<String> populations) {
        colours = deal(populations, KNOWN.populations(), COLOURS);
    }

    private static Map<String, Color> deal(Collection<String> names, Map<String, Integer> known, List<Color> set) {
        Map<String, Color> dealt = new HashMap<>();
        known.forEach((name, position) -> {
            if (names.contains(name) && !dealt.containsValue(set.get(position))) {
                dealt.put(name, set.get(position));
            }
        });
        List<Color> free = new ArrayList<>(set);
        free.removeAll(dealt.values());
        names.stream()
                .distinct()
                .filter(name -> !dealt.containsKey(name))
                .forEach(name -> dealt.put(name, free.isEmpty() ? set.get(dealt.size() % set.size()) : free.remove(0)));
        return dealt;
    }

    /** A colour for each host, and then one for bare ground. */
    public static List<Color> hosts(List<String> hosts) {
        Map<String, Color> dealt = deal(hosts, KNOWN.hosts(), HOSTS);
        return Stream.concat(hosts.stream().map(host -> dealt.getOrDefault(host, BARE)), Stream.of(BARE))
                .toList();
    }

    public static Palette of(Twins twins) {
        return new Palette(
                twins.series().stream().map(Series::population).distinct().toList());
    }

    public Color colour(String population) {
        return colours.getOrDefault(population, Color.DARK_GRAY);
    }

    /** Colours in turn, for things that are not species. */
    public static Color nth(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    /** For an ordered quantity, from dark at 0 to light at 1. */
    static Color sequential(double share) {
        double position = Math.max(0, Math.min(1, share)) * (SEQUENCE.size() - 1);
        int below = Math.min(SEQUENCE.size() - 2, (int) position);
        return blend(SEQUENCE.get(below), SEQUENCE.get(below + 1), position - below);
    }

    /** The colour that far, from 0 to 1, on the way from one colour to another. */
    public static Color blend(Color from, Color to, double share) {
        double t = Math.max(0, Math.min(1, share));
        return new Color(
                (int) Math.round(from.getRed() + t * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + t * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + t * (to.getBlue() - from.getBlue())));
    }
}
