package org.borerfield.experiment.plan;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.borerfield.experiment.sampling.Sample;
import org.jspecify.annotations.Nullable;

/**
 * The points of an experiment.
 *
 * @param controlled whether point 0 is a control
 * @param checks points that between them show every level, or both ends of every range
 * @param sample where the points come from, if they are drawn from ranges
 */
public record Design(
        int size,
        IntFunction<Point> points,
        boolean controlled,
        List<Point> checks,
        @Nullable Sample sample) {
    static Design of(List<Point> points, boolean controlled) {
        return new Design(points.size(), points::get, controlled, points, null);
    }

    public Point point(int index) {
        return points.apply(index);
    }

    /** The same design, after a control. */
    Design withControl(Point control) {
        return new Design(
                size + 1,
                index -> index == 0 ? control : point(index - 1),
                true,
                Stream.concat(Stream.of(control), checks.stream()).toList(),
                null);
    }
}
