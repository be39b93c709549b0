package org.borerfield.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.borerfield.field.Grid;
import org.borerfield.io.BadInputException;
import org.borerfield.models.Series;
import org.borerfield.scenario.Mixing;

/** How one mixing's error and noise change with the size of the field, smallest field first. */
public record Convergence(Mixing mixing, List<Size> sizes) {
    private static final int HALVINGS = 3;
    private static final int SMALLEST_SIDE = 4;

    /**
     * Both are root mean squares over times and populations, as shares of each population's mean in the equations.
     *
     * @param error of a single replicate from the equations
     * @param spread the standard deviation between replicates
     */
    public record Size(int cells, double error, double spread) {
        static Size of(Results results, int cells) {
            List<Course> replicates = results.courses(Source.AGENTS);
            List<Series> series = results.study().twins().series();
            double error = 0;
            double spread = 0;
            int terms = 0;
            for (int i = 0; i < series.size(); i++) {
                int index = i;
                double[] expected = results.equations().values(i);
                double scale = StatUtils.mean(expected);
                List<double[]> found =
                        replicates.stream().map(course -> course.values(index)).toList();
                for (int point = 1; series.get(i).headline() && scale > 0 && point < expected.length; point++) {
                    int at = point;
                    double[] gaps = found.stream()
                            .mapToDouble(values -> (values[at] - expected[at]) / scale)
                            .toArray();
                    error += StatUtils.sumSq(gaps) / gaps.length;
                    spread += StatUtils.variance(gaps);
                    terms++;
                }
            }
            return new Size(cells, Math.sqrt(error / terms), Math.sqrt(spread / terms));
        }
    }

    /** A finished run, and the same with its sides halved again and again. Fields that cannot be run are left out. */
    static Convergence below(Results full, Grid grid, int threads) {
        Study study = full.study();
        List<Size> sizes = new ArrayList<>();
        for (int halvings = HALVINGS; halvings > 0; halvings--) {
            int width = grid.pixels().width() >> halvings;
            int height = grid.pixels().height() >> halvings;
            if (Math.min(width, height) >= SMALLEST_SIDE) {
                resized(study, width, height)
                        .map(small -> Run.withoutControl(small, threads, share -> {}))
                        .filter(results -> results.stops().isEmpty())
                        .ifPresent(results -> sizes.add(Size.of(results, width * height)));
            }
        }
        if (full.stops().isEmpty()) {
            sizes.add(Size.of(full, grid.pixels().width() * grid.pixels().height()));
        }
        return new Convergence(study.scenario().settings().agents().mixing(), sizes);
    }

    /** Empty where a land-use file fixes the size, or a patch or a release would fall off the field. */
    private static Optional<Study> resized(Study study, int width, int height) {
        try {
            Study small = study.with("field.width", width).with("field.height", height);
            return new Replicates(small).individuals().grid().pixels().width() == width
                    ? Optional.of(small)
                    : Optional.empty();
        } catch (BadInputException doesNotShrink) {
            return Optional.empty();
        }
    }

    /** The slope of log spread on log cells, which is -0.5 for noise from finite numbers; NaN with fewer than two sizes. */
    public double slope() {
        SimpleRegression fit = new SimpleRegression();
        sizes.stream()
                .filter(size -> size.spread() > 0)
                .forEach(size -> fit.addData(Math.log(size.cells()), Math.log(size.spread())));
        return fit.getSlope();
    }
}
