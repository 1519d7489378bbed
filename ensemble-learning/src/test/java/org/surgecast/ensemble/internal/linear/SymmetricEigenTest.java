package org.surgecast.ensemble.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SymmetricEigenTest {
    @Test
    void decomposesSingularAndGradedMatricesInOrderWithFixedSigns() {
        Random random = new Random(1);
        for (int trial = 0; trial < 400; trial++) {
            int size = 1 + random.nextInt(40);
            double[][] matrix = new double[size][size];
            double weight = 1;
            for (int rank = random.nextInt(size + 1); rank > 0; rank--) {
                double[] axis = random.doubles(size, -1, 1).toArray();
                for (int i = 0; i < size; i++) {
                    for (int j = 0; j < size; j++) {
                        matrix[i][j] += weight * (axis[i] * axis[j]);
                    }
                }
                weight *= trial % 2 == 0 ? -0.1 : 1;
            }
            check(matrix);
        }
    }

    private static void check(double[][] matrix) {
        int size = matrix.length;
        SymmetricEigen eigen = new SymmetricEigen(matrix);
        double error = 0;
        for (int i = 0; i < size; i++) {
            double[] vector = eigen.vector(i);
            for (int j = 0; j < size; j++) {
                double residual = CrossProducts.dot(matrix[j], vector, size) - eigen.value(i) * vector[j];
                double overlap = CrossProducts.dot(eigen.vector(j), vector, size) - (i == j ? 1 : 0);
                error = Math.max(error, Math.abs(residual) + Math.abs(overlap));
            }
            assertThat(eigen.value(i)).isLessThanOrEqualTo(eigen.value(Math.max(0, i - 1)));
            assertThat(Arrays.stream(vector).max().orElseThrow())
                    .isGreaterThanOrEqualTo(-Arrays.stream(vector).min().orElseThrow());
        }
        assertThat(error).isLessThan(1e-11);
    }
}
