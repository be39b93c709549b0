package org.borerfield.risk.climate;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Numbers;
import org.borerfield.io.RasterStack;

/**
 * One variable of a climate, in °C or mm.
 *
 * @param files all that were read, of which the first names it in messages
 * @param months by month, then place; NaN is no data
 * @param reading how the files were understood
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record MonthlyValues(
        ClimateVariable variable,
        List<Path> files,
        Locations locations,
        float[][] months,
        String reading,
        List<String> notes) {
    /** Rain that is no further below 0 than this, in mm, is the rounding of a packed file. */
    private static final double ROUNDING = 0.1;

    static MonthlyValues read(Path file, ClimateVariable variable, ClimateOptions options) {
        MonthlyValues values = RasterStack.matches(file)
                ? ClimateRasters.read(file, variable, options)
                : StationTable.read(file, variable, options);
        values.refuseImpossible();
        return values;
    }

    private void refuseImpossible() {
        for (int month = 0; month < months.length; month++) {
            for (int place = 0; place < months[month].length; place++) {
                float value = months[month][place];
                if (value < variable.lowest - ROUNDING || value > variable.highest) {
                    throw new BadInputException(
                            files.get(files.size() == 1 ? 0 : month) + ": " + locations.describe(place) + " has a "
                                    + variable.words + " of " + Numbers.rounded(value, 4) + " " + variable.unit + " in "
                                    + ClimateVariable.month(month)
                                    + ", which cannot be. " + variable.unitAdvice()
                                    + " If the value stands for no data, mark it so"
                                    + (locations instanceof Locations.Cells
                                            ? ": gdal_translate -a_nodata VALUE in.tif out.tif"
                                            : " with NA."));
                }
                months[month][place] = (float) Math.max(variable.lowest, value);
            }
        }
    }

    Path file() {
        return files.get(0);
    }

    boolean isWholeAt(int place) {
        for (float[] month : months) {
            if (Float.isNaN(month[place])) {
                return false;
            }
        }
        return true;
    }

    /** The same values at the places of another file, which is refused if it has other places. */
    MonthlyValues on(MonthlyValues other) {
        if (locations instanceof Locations.Cells own && other.locations instanceof Locations.Cells wanted) {
            ClimateRasters.requireSameGrid(file(), own.grid(), other.file(), wanted.grid());
            return this;
        } else if (!(locations instanceof Locations.Stations own
                && other.locations instanceof Locations.Stations wanted)) {
            throw new BadInputException(file() + " and " + other.file()
                    + ": one is a map and the other a table of stations. Give all in the same form.");
        } else {
            Map<List<Double>, Integer> positions = new HashMap<>();
            own.all().forEach(station -> positions.put(station.position(), positions.size()));
            Set<List<Double>> known =
                    wanted.all().stream().map(Locations.Station::position).collect(Collectors.toSet());
            Stream.concat(own.all().stream(), wanted.all().stream())
                    .filter(station ->
                            !positions.containsKey(station.position()) || !known.contains(station.position()))
                    .findFirst()
                    .ifPresent(station -> {
                        throw new BadInputException(
                                file() + " and " + other.file() + ": only one has the station " + station.name()
                                        + " at longitude " + Numbers.exact(station.longitude()) + ", latitude "
                                        + Numbers.exact(station.latitude())
                                        + ". Give the same stations in both.");
                    });
            float[][] sorted = new float[months.length][wanted.count()];
            for (int place = 0; place < wanted.count(); place++) {
                for (int month = 0; month < months.length; month++) {
                    sorted[month][place] = months[month][
                            Objects.requireNonNull(
                                    positions.get(wanted.all().get(place).position()))];
                }
            }
            return new MonthlyValues(variable, files, wanted, sorted, reading, notes);
        }
    }
}
