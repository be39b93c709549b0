package org.borerfield.meanfield.stability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.borerfield.io.RunFailedException;
import org.borerfield.meanfield.Dynamics;

/** A state that does not change, and what becomes of a small disturbance to it. */
public final class Equilibrium {
    public enum Stability {
        STABLE,
        UNSTABLE,
        /** On the line between the two: the eigenvalues cannot tell. */
        NEUTRAL
    }

    private final boolean discrete;
    private final double[] densities;
    private final double[][] jacobian;
    private final List<Complex> eigenvalues;
    private final double blur;

    public Equilibrium(Dynamics dynamics, double[] densities) {
        this.discrete = dynamics.discrete();
        this.densities = densities.clone();
        jacobian = Jacobian.atEquilibrium(dynamics, densities);
        if (!Arrays.stream(jacobian).flatMapToDouble(Arrays::stream).allMatch(entry -> Math.abs(entry) < 1e150)) {
            throw new RunFailedException(
                    "the equations' slopes at an equilibrium are too large to work with. Check the parameters and their units.");
        }
        eigenvalues = Eigenvalues.of(jacobian).stream()
                .sorted(Comparator.comparingDouble(this::rate)
                        .thenComparingDouble(Complex::getImaginary)
                        .reversed())
                .toList();
        double largest = eigenvalues.stream().mapToDouble(Complex::abs).max().orElseThrow();
        blur = discrete ? 1e-10 : 1e-10 * Math.min(largest, 0.1) + 1e-15 * largest;
    }

    public double[] densities() {
        return densities.clone();
    }

    /** The positions in the state of whatever is present. */
    public List<Integer> present() {
        return IntStream.range(0, densities.length)
                .filter(i -> densities[i] > 0)
                .boxed()
                .toList();
    }

    /** Whether everything is present; otherwise it lies on the boundary. */
    public boolean interior() {
        return present().size() == densities.length;
    }

    public double[][] jacobian() {
        return Arrays.stream(jacobian).map(double[]::clone).toArray(double[][]::new);
    }

    /** The one that decides stability comes first. */
    public List<Complex> eigenvalues() {
        return eigenvalues;
    }

    /** The largest real part of an eigenvalue or, for a map, the spectral radius. */
    public double leading() {
        return discrete ? eigenvalues.get(0).abs() : eigenvalues.get(0).getReal();
    }

    /** The exponential rate at which the worst small disturbance grows; negative if all die away. */
    public double disturbanceRate() {
        return rate(eigenvalues.get(0));
    }

    /** The period with which that disturbance swings; infinite if it does not. */
    public double period() {
        Complex first = eigenvalues.get(0);
        return 2 * Math.PI / Math.abs(discrete ? first.getArgument() : first.getImaginary());
    }

    public Stability stability() {
        double rate = disturbanceRate();
        return rate > blur ? Stability.UNSTABLE : rate < -blur ? Stability.STABLE : Stability.NEUTRAL;
    }

    /** Whether some disturbances grow while others die away. */
    public boolean saddle() {
        return disturbanceRate() > blur && rate(eigenvalues.get(eigenvalues.size() - 1)) < -blur;
    }

    /** The absent populations that would increase if a few arrived. */
    public List<Integer> invaders() {
        return IntStream.range(0, densities.length)
                .filter(i -> densities[i] == 0 && rate(new Complex(jacobian[i][i])) > blur)
                .boxed()
                .toList();
    }

    public RouthHurwitz routhHurwitz() {
        return RouthHurwitz.of(jacobian, discrete);
    }

    private double rate(Complex eigenvalue) {
        return discrete ? StrictMath.log(eigenvalue.abs()) : eigenvalue.getReal();
    }
}
