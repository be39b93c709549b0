package org.borerfield.models.maps;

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
}
