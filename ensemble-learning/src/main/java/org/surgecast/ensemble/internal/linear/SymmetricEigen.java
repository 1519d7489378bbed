package org.surgecast.ensemble.internal.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQREigenHelper_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;
import org.ejml.dense.row.decomposition.hessenberg.TridiagonalDecompositionHouseholder_DDRM;

/**
 * The eigenvalues and unit eigenvectors of a symmetric matrix, accurate relative to the largest eigenvalue. Values come
 * in falling order, and each vector's first entry of the greatest size is positive.
 */
public final class SymmetricEigen {
    private final double[] values;
    private final double[][] vectors;

    public SymmetricEigen(double[][] symmetric) {
        int size = symmetric.length;
        DMatrixRMaj matrix = new DMatrixRMaj(symmetric);
        // EJML judges convergence against the diagonal, which is too strict near 0. A shift makes its entries alike.
        double shift = 2 * NormOps_DDRM.inducedP1(matrix);
        for (int i = 0; i < size; i++) {
            matrix.add(i, i, shift);
        }
        TridiagonalDecompositionHouseholder_DDRM tridiagonal = new TridiagonalDecompositionHouseholder_DDRM();
        tridiagonal.decompose(matrix);
        double[] diagonal = new double[size];
        double[] beside = new double[size - 1];
        tridiagonal.getDiagonal(diagonal, beside);
        DMatrixRMaj axes = tridiagonal.getQ(null, true);

        SymmetricQREigenHelper_DDRM steps = new PortableSteps();
        // Starting clears the axes, so they are set after it, and the nulls below say not to start again.
        steps.init(diagonal, beside, size);
        steps.setQ(axes);
        SymmetricQrAlgorithm_DDRM iteration = new SymmetricQrAlgorithm_DDRM(steps);
        iteration.setFastEigenvalues(false);
        if (!iteration.process(size, null, null)) {
            throw new ArithmeticException("The eigenvalues did not converge");
        }
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -iteration.getEigenvalue(i)))
                .mapToInt(Integer::intValue)
                .toArray();
        double[][] rows = axes.get2DData();
        values = Arrays.stream(order)
                .mapToDouble(i -> iteration.getEigenvalue(i) - shift)
                .toArray();
        vectors = Arrays.stream(order).mapToObj(i -> signed(rows[i])).toArray(double[][]::new);
    }

    public double value(int index) {
        return values[index];
    }

    public double[] vector(int index) {
        return vectors[index].clone();
    }

    private static double[] signed(double[] vector) {
        double largest = 0;
        for (double entry : vector) {
            if (Math.abs(entry) > Math.abs(largest)) {
                largest = entry;
            }
        }
        return largest < 0 ? Arrays.stream(vector).map(entry -> -entry).toArray() : vector;
    }

    /**
     * When slow to converge, EJML rotates by Math.sin and Math.cos, whose bits differ between platforms. This skips
     * that step: Wilkinson's shift, which all the others use, converges without it.
     */
    private static final class PortableSteps extends SymmetricQREigenHelper_DDRM {
        @Override
        public void exceptionalShift() {
            lastExceptional = steps;
        }
    }
}
