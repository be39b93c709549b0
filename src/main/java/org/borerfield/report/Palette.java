package org.borerfield.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;

/** Colours from Okabe and Ito's set, which colour-blind readers can tell apart. */
public final class Palette {
    private static final List<Color> COLOURS = Stream.of(
                    0xD55E00, 0x0072B2, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x555555, 0x882255)
            .map(Color::new)
            .toList();
    /** Named species keep their colour from one scenario to the next. */
    private static final List<String> KNOWN =
            List.of("partellus", "orichalcociliellus", "flavipes", "sesamiae", "fusca", "calamistis", "resource");

    /** Paul Tol's light set: paler than the insects' colours, which are drawn over them. */
    private static final List<Color> HOSTS = Stream.of(
                    0xEEDD88, 0xEE8866, 0xFFAABB, 0x44BB99, 0xBBCC33, 0x77AADD, 0x99DDFF, 0xAAAA00)
            .map(Color::new)
            .toList();

    private static final List<String> KNOWN_HOSTS =
            List.of("maize", "sorghum", "wild-sorghum", "napier", "guinea-grass");
    public static final Color BARE = new Color(0xDDDDDD);

    private final Map<String, Color> colours;

    /** A colour for each of a scenario's populations. */
    public Palette(Collection<String> populations) {
        colours = deal(populations, KNOWN, COLOURS);
    }

    private static Map<String, Color> deal(Collection<String> names, List<String> known, List<Color> set) {
        Map<String, Color> dealt = new HashMap<>();
        names.stream().filter(known::contains).forEach(name -> dealt.put(name, set.get(known.indexOf(name))));
        List<Color> free = new ArrayList<>(set);
        free.removeAll(dealt.values());
        names.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> dealt.put(name, free.isEmpty() ? set.get(dealt.size() % set.size()) : free.remove(0)));
        return dealt;
    }

    /** A colour for each host, and then one for bare ground. */
    public static List<Color> hosts(List<String> hosts) {
        Map<String, Color> dealt = deal(hosts, KNOWN_HOSTS, HOSTS);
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

    /** The colour that far, from 0 to 1, on the way from one colour to another. */
    public static Color blend(Color from, Color to, double share) {
        double t = Math.max(0, Math.min(1, share));
        return new Color(
                (int) Math.round(from.getRed() + t * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + t * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + t * (to.getBlue() - from.getBlue())));
    }
}
