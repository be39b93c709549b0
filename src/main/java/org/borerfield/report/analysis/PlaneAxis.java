package org.borerfield.report.analysis;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.ValueAxis;

/** One axis of a phase plane, which maps the densities in view to the range 0 to 1. */
record PlaneAxis(double low, double high, boolean logarithmic) {
    /** Wide enough for the equilibria and the path; logarithmic if a linear axis would hide an equilibrium at zero. */
    static PlaneAxis around(double[] equilibria, double[] path) {
        double top = DoubleStream.concat(Arrays.stream(equilibria), Arrays.stream(path))
                .filter(x -> x > 0)
                .max()
                .orElse(1);
        double least = Arrays.stream(equilibria).filter(x -> x > 0).min().orElse(top);
        if (top < 60 * least) {
            return new PlaneAxis(0, 1.2 * top, false);
        }
        double most = Arrays.stream(equilibria).max().orElse(top);
        double bottom = Arrays.stream(path).filter(x -> x > 1e-5 * least).reduce(least, Math::min);
        return new PlaneAxis(bottom / 4, 3 * Math.min(top, 1e5 * most), true);
    }

    double density(double place) {
        return logarithmic ? low * StrictMath.pow(high / low, place) : place * high;
    }

    /** How far along the axis a density moves in a unit of time, at that exponential rate. */
    double speed(double density, double rate) {
        return logarithmic ? rate / StrictMath.log(high / low) : rate * density / high;
    }

    /** Zero has no place on a logarithmic axis, so it is drawn at the low end. */
    double shown(double density) {
        return Math.max(low, density);
    }

    void limit(ValueAxis axis) {
        axis.setRange(density(-0.025), high);
    }
}
