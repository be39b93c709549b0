package org.borerfield.meanfield.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** Eigenvalues of matrices whose entries differ by many powers of ten, as a stiff model's do. */
final class Eigenvalues {
    private Eigenvalues() {}

    static List<Complex> of(double[][] matrix) {
        List<Complex> values = new ArrayList<>();
        List<Integer> coupled = new ArrayList<>();
        for (int i = 0; i < matrix.length; i++) {
            int row = i;
            // An absent population's row holds its own eigenvalue, exactly.
            if (IntStream.range(0, matrix.length).allMatch(j -> j == row || matrix[row][j] == 0)) {
                values.add(new Complex(matrix[i][i]));
            } else {
                coupled.add(i);
            }
        }
        double[][] block = coupled.stream()
                .map(i -> coupled.stream().mapToDouble(j -> matrix[i][j]).toArray())
                .toArray(double[][]::new);
        balance(block);
        double size = Arrays.stream(block)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        if (size == 0) {
            coupled.forEach(i -> values.add(Complex.ZERO));
            return values;
        }
        // commons-math3 takes entries below 1e-12 for zero, whatever the matrix's scale.
        double unit = Math.scalb(1.0, Math.getExponent(size) - 12);
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(block).scalarMultiply(1 / unit));
        for (int i = 0; i < block.length; i++) {
            values.add(new Complex(eigen.getRealEigenvalue(i) * unit, eigen.getImagEigenvalue(i) * unit));
        }
        return values;
    }

    /** Rescales the densities by powers of two until each row is about as large as its column. */
    private static void balance(double[][] matrix) {
        for (int sweep = 0; sweep < 8 * matrix.length; sweep++) {
            int i = sweep % matrix.length;
            double row = 0;
            double column = 0;
            for (int j = 0; j < matrix.length; j++) {
                row += j == i ? 0 : Math.abs(matrix[i][j]);
                column += j == i ? 0 : Math.abs(matrix[j][i]);
            }
            int shift = row == 0 || column == 0 ? 0 : (Math.getExponent(row) - Math.getExponent(column)) / 2;
            for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] = Math.scalb(matrix[i][j], -shift);
                matrix[j][i] = Math.scalb(matrix[j][i], shift);
            }
        }
    }
}
