package org.borerfield.run;

import java.util.Arrays;
import java.util.List;
import org.borerfield.meanfield.Trajectory;
import org.borerfield.models.maps.KeepsMaps;
import org.borerfield.models.maps.MapSeries;
import org.borerfield.models.seasons.KeepsSeasons;
import org.borerfield.models.seasons.SeasonRow;
import org.borerfield.scenario.Settings;

/**
 * One solution or replicate, at evenly spaced output times. A long run keeps only every n-th, so that its memory does
 * not grow with its length; {@link Run#rows} has them all.
 */
public final class Course {
    private static final int MAX_POINTS = 3000;
    private static final int MAX_VALUES = 4_000_000;

    private final Settings settings;
    private final int stride;
    private final double[] times;
    private final double[][] values;
    private int size;
    private int outputs;
    private List<SeasonRow> seasons = List.of();
    private List<SeasonRow> zones = List.of();
    private List<MapSeries> maps = List.of();

    Course(Settings settings, int series) {
        this.settings = settings;
        int points = Math.max(50, Math.min(MAX_POINTS, MAX_VALUES / (series * settings.replicates())));
        stride = (settings.outputs() + points - 1) / points;
        times = new double[settings.outputs() / stride + 2];
        values = new double[series][times.length];
    }

    /** Follows a trajectory through every output time. */
    static Course of(Trajectory trajectory, Study study) {
        Settings settings = study.scenario().settings();
        Course course = new Course(settings, study.twins().series().size());
        while (!course.complete()) {
            trajectory.advanceTo(course.nextTime());
            course.add(trajectory.densities());
        }
        course.setSeasons(KeepsSeasons.withZones(trajectory));
        course.setMaps(KeepsMaps.of(trajectory));
        return course;
    }

    /** Takes the densities of the next output time. */
    void add(double[] densities) {
        if (outputs % stride == 0 || outputs == settings.outputs() - 1) {
            times[size] = nextTime();
            for (int series = 0; series < values.length; series++) {
                values[series][size] = densities[series];
            }
            size++;
        }
        outputs++;
    }

    double nextTime() {
        return settings.outputTime(outputs);
    }

    void setSeasons(List<SeasonRow> rows) {
        seasons = rows.stream().filter(row -> row.zone().isEmpty()).toList();
        zones = rows.stream().filter(row -> !row.zone().isEmpty()).toList();
    }

    void setMaps(List<MapSeries> series) {
        maps = series;
    }

    /** Whether it reached the end of the run. */
    public boolean complete() {
        return outputs == settings.outputs();
    }

    public int size() {
        return size;
    }

    public double[] times() {
        return Arrays.copyOf(times, size);
    }

    /** The densities of one of the model's series, at {@link #times}. */
    public double[] values(int series) {
        return Arrays.copyOf(values[series], size);
    }

    /** Every series at one of the kept times. */
    public double[] densities(int point) {
        return Arrays.stream(values).mapToDouble(series -> series[point]).toArray();
    }

    public List<SeasonRow> seasons() {
        return seasons;
    }

    /** The seasons of each named field, and of each zone of fields. */
    public List<SeasonRow> zones() {
        return zones;
    }

    /** The populations that were followed across the landscape; empty until the course has ended. */
    public List<MapSeries> maps() {
        return maps;
    }
}
