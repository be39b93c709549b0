package org.borerfield.run;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.borerfield.models.maps.MapSeries;

/**
 * How one population spread in one run.
 *
 * @param days the days on which it was looked for
 * @param reached the area that it had ever reached by each of them, in square kilometres
 * @param occupied the area that it held on each of them
 * @param speed of its front, in kilometres a year; NaN if it made no front that could be followed
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Spread(double[] days, double[] reached, double[] occupied, double speed) {
    /** Beyond this share of the ground, the edges hold the front back. */
    private static final double FULL = 0.8;

    private static final int FEWEST_LOOKS = 4;
    private static final double YEAR = 365.25;

    /**
     * The front is the circle round the first arrivals that holds as many squares with plants as have been reached. Its
     * speed is the slope of that radius against time, from the first arrival until the ground is nearly full.
     */
    public static Spread of(MapSeries map) {
        MapSeries.Frame frame = map.frame();
        double squareKilometres = frame.width() * frame.height() / 1e6;
        double[] arrivals =
                Arrays.stream(map.arrival()).filter(Double::isFinite).sorted().toArray();
        double[] radii = arrivals.length == 0 ? arrivals : radii(map, arrivals[0]);
        double[] days = IntStream.rangeClosed(1, map.occupied().length)
                .mapToDouble(look -> look * frame.lookEvery())
                .toArray();
        double[] reached = new double[days.length];
        SimpleRegression front = new SimpleRegression();
        for (int look = 0, count = 0; look < days.length; look++) {
            while (count < arrivals.length && arrivals[count] <= days[look]) {
                count++;
            }
            reached[look] = count * squareKilometres;
            if (count > 0 && count <= FULL * radii.length) {
                front.addData(days[look] / YEAR, radii[count - 1] / 1000);
            }
        }
        return new Spread(
                days,
                reached,
                Arrays.stream(map.occupied())
                        .map(squares -> squares * squareKilometres)
                        .toArray(),
                front.getN() < FEWEST_LOOKS ? Double.NaN : front.getSlope());
    }

    /** The distance in metres of each square with plants from the middle of those first reached, in rising order. */
    private static double[] radii(MapSeries map, double firstDay) {
        MapSeries.Frame frame = map.frame();
        int[] first = IntStream.range(0, frame.squares())
                .filter(square -> map.arrival()[square] == firstDay)
                .toArray();
        double column = Arrays.stream(first)
                .map(square -> square % frame.across())
                .average()
                .orElseThrow();
        double row = Arrays.stream(first)
                .map(square -> square / frame.across())
                .average()
                .orElseThrow();
        return IntStream.range(0, frame.squares())
                .filter(square -> !Double.isNaN(map.mean()[square]))
                .mapToDouble(square -> Math.hypot(
                        (square % frame.across() - column) * frame.width(),
                        (Math.floorDiv(square, frame.across()) - row) * frame.height()))
                .sorted()
                .toArray();
    }
}
