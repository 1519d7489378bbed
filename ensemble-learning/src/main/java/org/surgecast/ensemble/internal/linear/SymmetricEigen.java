package org.surgecast.ensemble.internal.linear;

import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The eigenvalues and unit eigenvectors of a symmetric matrix, accurate relative to the largest eigenvalue. */
public final class SymmetricEigen {
    private final EigenDecomposition shifted;
    private final double shift;

    public SymmetricEigen(double[][] symmetric) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(symmetric);
        // Commons' iteration can fail to converge on eigenvalues of very different sizes. A shift makes them alike.
        shift = 2 * matrix.getNorm();
        for (int i = 0; i < symmetric.length; i++) {
            matrix.addToEntry(i, i, shift);
        }
        shifted = new EigenDecomposition(matrix);
    }

    public double value(int index) {
        return shifted.getRealEigenvalue(index) - shift;
    }

    public RealVector vector(int index) {
        return shifted.getEigenvector(index);
    }
}
