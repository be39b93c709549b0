package org.borerfield.models.maps;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.borerfield.io.Binary;

/**
 * One population over one run, on equal squares that cover the whole grid. Maps go row by row from the north-west, and
 * are NaN where a square has no plants.
 *
 * @param spread whether its spread was asked for; if not, it has no frames
 * @param mean the mean density per plant
 * @param arrival the day on which each square was first found occupied; NaN if it never was
 * @param occupied the number of occupied squares at each look
 * @param frames the densities at each frame of an animation, one map after another
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record MapSeries(
        String population,
        boolean spread,
        Frame frame,
        double[] mean,
        double[] arrival,
        double[] occupied,
        double[] frames) {
    /** The squares, with their width and height in metres, and the days between looks and between frames. */
    public record Frame(int across, int down, double width, double height, int lookEvery, int frameEvery) {
        public int squares() {
            return across * down;
        }
    }

    public MapSeries withoutFrames() {
        return new MapSeries(population, spread, frame, mean, arrival, occupied, new double[0]);
    }

    public void write(DataOutput out) throws IOException {
        Binary.write(out, population);
        out.writeBoolean(spread);
        Binary.write(out, new int[] {frame.across(), frame.down(), frame.lookEvery(), frame.frameEvery()});
        for (double[] values : List.of(new double[] {frame.width(), frame.height()}, mean, arrival, occupied, frames)) {
            Binary.write(out, values);
        }
    }

    public static MapSeries read(DataInput in) throws IOException {
        String population = Binary.readText(in);
        boolean spread = in.readBoolean();
        int[] whole = Binary.readInts(in);
        double[] sides = Binary.readDoubles(in);
        Frame frame = new Frame(whole[0], whole[1], sides[0], sides[1], whole[2], whole[3]);
        return new MapSeries(
                population,
                spread,
                frame,
                Binary.readDoubles(in),
                Binary.readDoubles(in),
                Binary.readDoubles(in),
                Binary.readDoubles(in));
    }
}
