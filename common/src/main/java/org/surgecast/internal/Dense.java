package org.surgecast.internal;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Dense linear algebra on plain arrays, by EJML. It is pure Java and single-threaded, so bits are the same everywhere.
 */
public final class Dense {
    private Dense() {}

    /** The x for which A x = b, for a square A; NaN or infinite if A is singular. */
    public static double[] solve(double[][] a, double[] b) {
        DMatrixRMaj x = new DMatrixRMaj(b.length, 1);
        if (!CommonOps_DDRM.solve(new DMatrixRMaj(a), DMatrixRMaj.wrap(b.length, 1, b), x)) {
            x.fill(Double.NaN);
        }
        return x.data;
    }

    /** NaN or infinite if the matrix is singular. */
    public static double[][] inverse(double[][] a) {
        DMatrixRMaj matrix = new DMatrixRMaj(a);
        if (!CommonOps_DDRM.invert(matrix)) {
            matrix.fill(Double.NaN);
        }
        return matrix.get2DData();
    }
}
