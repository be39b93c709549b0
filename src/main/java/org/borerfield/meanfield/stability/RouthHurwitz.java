package org.borerfield.meanfield.stability;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;

/**
 * Stability from the characteristic polynomial, without finding an eigenvalue.
 *
 * @param polynomial the coefficients of {@code det(lambda I - J)}, from the highest power, whose is 1
 * @param tested the polynomial that the conditions are put to: the same or, for a map, the one in {@code w} with
 *     {@code lambda = (1 + w) / (1 - w)}, which turns the inside of the unit circle into the left half-plane
 * @param determinants the leading minors of the Hurwitz matrix of the tested polynomial
 * @param holds whether they, and the first tested coefficient, are all positive
 */
public record RouthHurwitz(List<Double> polynomial, List<Double> tested, List<Double> determinants, boolean holds) {
    /** The recurrence loses digits in step with the spread of the eigenvalues, raised to the size of the matrix. */
    private static final int DIGITS_PER_ROW = 24;

    public static RouthHurwitz of(double[][] jacobian, boolean discrete) {
        DfpField field = new DfpField(DIGITS_PER_ROW * (jacobian.length + 1));
        Dfp[] polynomial = characteristic(jacobian, field);
        Dfp[] tested = discrete ? bilinear(polynomial, field) : polynomial;
        Dfp[] determinants = new Dfp[jacobian.length];
        Arrays.setAll(determinants, i -> minor(tested, i + 1, field));
        boolean holds =
                tested[0].strictlyPositive() && Arrays.stream(determinants).allMatch(Dfp::strictlyPositive);
        return new RouthHurwitz(doubles(polynomial), doubles(tested), doubles(determinants), holds);
    }

    /** The Faddeev-LeVerrier recurrence. */
    private static Dfp[] characteristic(double[][] jacobian, DfpField field) {
        int size = jacobian.length;
        FieldMatrix<Dfp> matrix = new Array2DRowFieldMatrix<>(
                field,
                Arrays.stream(jacobian)
                        .map(row -> Arrays.stream(row)
                                .mapToObj(x -> field.newDfp(Double.toString(x)))
                                .toArray(Dfp[]::new))
                        .toArray(Dfp[][]::new));
        Dfp[] coefficients = new Dfp[size + 1];
        coefficients[0] = field.getOne();
        FieldMatrix<Dfp> power = matrix.copy();
        for (int k = 1; k <= size; k++) {
            coefficients[k] = power.getTrace().divide(k).negate();
            for (int i = 0; i < size; i++) {
                power.addToEntry(i, i, coefficients[k]);
            }
            power = matrix.multiply(power);
        }
        return coefficients;
    }

    /** The sum of {@code b_k (w + 1)^(n - k) (1 - w)^k}. */
    private static Dfp[] bilinear(Dfp[] polynomial, DfpField field) {
        int degree = polynomial.length - 1;
        Dfp[] sum = new Dfp[degree + 1];
        Arrays.fill(sum, field.getZero());
        for (int k = 0; k <= degree; k++) {
            Dfp[] term = new Dfp[degree + 1];
            Arrays.fill(term, field.getZero());
            term[degree] = polynomial[k];
            for (int factor = 0; factor < degree; factor++) {
                for (int i = 0; i < degree; i++) {
                    term[i] = factor < k ? term[i].subtract(term[i + 1]) : term[i].add(term[i + 1]);
                }
            }
            Arrays.setAll(sum, i -> sum[i].add(term[i]));
        }
        return sum;
    }

    private static Dfp minor(Dfp[] polynomial, int size, DfpField field) {
        FieldMatrix<Dfp> hurwitz = new Array2DRowFieldMatrix<>(field, size, size);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                int index = 2 * column - row + 1;
                if (index >= 0 && index < polynomial.length) {
                    hurwitz.setEntry(row, column, polynomial[index]);
                }
            }
        }
        return new FieldLUDecomposition<>(hurwitz).getDeterminant();
    }

    private static List<Double> doubles(Dfp[] values) {
        return Arrays.stream(values)
                .map(value -> value.isZero() ? 0.0 : Double.parseDouble(value.toString()))
                .toList();
    }
}
