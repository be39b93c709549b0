package org.borerfield.risk.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.borerfield.risk.climate.Locations;
import org.borerfield.risk.climate.RegionalClimate;
import org.borerfield.risk.indices.Index;
import org.borerfield.risk.indices.PixelModel;

/** Every index at every place that has data. Positions count those places, in order. */
public final class IndexMaps {
    static final int PRESENT = 0;
    static final int FUTURE = 1;

    /** A place is hatched if more of its year than this lies outside the rearing data. */
    private static final double MONTH = 1.0 / 12;

    final PixelModel model;
    final List<RegionalClimate> climates;
    final Locations locations;
    final List<Index> indices;

    private final int[] places;

    /** By climate, index and position. */
    private final float[][][] values;

    /** By position: km² if every place has an area, and otherwise 1. */
    private final float[] weights;

    private final boolean areas;

    /** What becomes of a place for a population. The order gives the codes in the files. */
    enum RangeChange {
        NEITHER,
        LOST,
        KEPT,
        GAINED
    }

    /** The {@code places} are in rising order. */
    public IndexMaps(PixelModel model, List<RegionalClimate> climates, int[] places) {
        this.model = model;
        this.climates = climates;
        this.places = places;
        locations = climates.get(PRESENT).locations();
        indices = model.indices();
        values = new float[climates.size()][indices.size()][places.length];
        weights = new float[places.length];
        boolean known = true;
        for (int position = 0; position < places.length; position++) {
            weights[position] = (float) locations.area(places[position]);
            known &= weights[position] > 0;
        }
        areas = known;
        if (!known) {
            Arrays.fill(weights, 1);
        }
    }

    /** Takes the values of the places from that position on: by place, then climate, then index. */
    public void enter(int first, double[] block) {
        int next = 0;
        for (int position = first; position < places.length && next < block.length; position++) {
            for (float[][] climate : values) {
                for (float[] index : climate) {
                    index[position] = (float) block[next++];
                }
            }
        }
    }

    int size() {
        return places.length;
    }

    int place(int position) {
        return places[position];
    }

    /** Negative if the place has no data. */
    int position(int place) {
        return Arrays.binarySearch(places, place);
    }

    boolean hasFuture() {
        return climates.size() > 1;
    }

    Optional<Index> find(Index.Kind kind, String population) {
        return Optional.of(new Index(kind, population)).filter(indices::contains);
    }

    /** By position. */
    IntToDoubleFunction of(Index index, int climate) {
        float[] own = values[climate][indices.indexOf(index)];
        return position -> own[position];
    }

    IntToDoubleFunction change(Index index) {
        IntToDoubleFunction before = of(index, PRESENT);
        IntToDoubleFunction after = of(index, FUTURE);
        return position -> after.applyAsDouble(position) - before.applyAsDouble(position);
    }

    /** The index that is above 0 within a population's range: its persistence if it has that, or else its growth. */
    Optional<Index> rangeIndex(String population) {
        return find(Index.Kind.PERSISTENCE, population).or(() -> find(Index.Kind.GROWTH, population));
    }

    IntPredicate above(Index index, int climate) {
        IntToDoubleFunction own = of(index, climate);
        return position -> own.applyAsDouble(position) > 0;
    }

    IntFunction<RangeChange> rangeChange(Index index) {
        IntPredicate before = above(index, PRESENT);
        IntPredicate after = above(index, FUTURE);
        return position -> before.test(position)
                ? after.test(position) ? RangeChange.KEPT : RangeChange.LOST
                : after.test(position) ? RangeChange.GAINED : RangeChange.NEITHER;
    }

    /** Where the climate lies outside a population's rearing data for over a month of the year. */
    IntPredicate extrapolated(String population, int climate) {
        return find(Index.Kind.EXTRAPOLATION, population)
                .map(index -> of(index, climate))
                .<IntPredicate>map(share -> position -> share.applyAsDouble(position) > MONTH)
                .orElse(position -> false);
    }

    /** The name of the commonest pest; empty where there is none, or no crop. */
    IntFunction<String> commonest(int climate) {
        IntToDoubleFunction codes = of(new Index(Index.Kind.COMMONEST, ""), climate);
        List<String> pests = model.pests();
        return position -> codes.applyAsDouble(position) > 0 ? pests.get((int) codes.applyAsDouble(position) - 1) : "";
    }

    /** What {@link #extent} counts. */
    String extentUnit() {
        return areas ? "km²" : locations instanceof Locations.Stations ? "stations" : "pixels";
    }

    double extent(IntPredicate where) {
        return IntStream.range(0, size())
                .filter(where)
                .mapToDouble(position -> weights[position])
                .sum();
    }

    /** Weighted by area, over the places that have a value. */
    double mean(IntToDoubleFunction value, IntPredicate where) {
        IntPredicate counted = where.and(position -> !Double.isNaN(value.applyAsDouble(position)));
        return IntStream.range(0, size())
                        .filter(counted)
                        .mapToDouble(position -> weights[position] * value.applyAsDouble(position))
                        .sum()
                / extent(counted);
    }

    DoubleSummaryStatistics span(IntToDoubleFunction value, IntPredicate where) {
        return IntStream.range(0, size())
                .filter(where)
                .mapToDouble(value)
                .filter(Double::isFinite)
                .summaryStatistics();
    }
}
