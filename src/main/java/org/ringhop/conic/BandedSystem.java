package org.ringhop.conic;

import org.ringhop.saturn.Internal;

/**
 * Normal equations whose matrix is symmetric and banded, as those of a chain of legs are, solved by Cholesky's method.
 * Hipparchus has only the dense form, whose cost grows with the cube of the chain's length.
 */
@Internal
public final class BandedSystem {
    private final int size;
    private final int width;

    /** The element in row r and column r - k is at r * width + k. */
    private final double[] lower;

    /** Makes a zero matrix in which no two unknowns as far apart as {@code width} are coupled. */
    public BandedSystem(int size, int width) {
        this.size = size;
        this.width = width;
        this.lower = new double[size * width];
    }

    /** Adds a weighted outer product of a vector that begins at unknown {@code first}; any part outside is ignored. */
    public void addOuter(int first, double[] vector, double weight) {
        int begin = Math.max(0, -first);
        for (int i = begin; i < Math.min(vector.length, size - first); i++) {
            for (int j = begin; j <= i; j++) {
                lower[(first + i) * width + i - j] += weight * vector[i] * vector[j];
            }
        }
    }

    /** Factors the matrix with a positive damping added to its diagonal. */
    public Factor factor(double damping) {
        double[] root = lower.clone();
        for (int row = 0; row < size; row++) {
            int begin = Math.max(0, row - width + 1);
            for (int column = begin; column <= row; column++) {
                double sum = root[row * width + row - column];
                for (int inner = begin; inner < column; inner++) {
                    sum -= root[row * width + row - inner] * root[column * width + column - inner];
                }
                root[row * width + row - column] = column < row
                        ? sum / root[column * width]
                        : Math.sqrt(Math.max(sum, 1e-15 * lower[row * width]) + damping);
            }
        }
        return new Factor(root);
    }

    /** A factored matrix, which solves for any number of right-hand sides. */
    public final class Factor {
        private final double[] root;

        private Factor(double[] root) {
            this.root = root;
        }

        public double[] solve(double[] right) {
            double[] x = right.clone();
            for (int row = 0; row < size; row++) {
                for (int column = Math.max(0, row - width + 1); column < row; column++) {
                    x[row] -= root[row * width + row - column] * x[column];
                }
                x[row] /= root[row * width];
            }
            for (int row = size - 1; row >= 0; row--) {
                x[row] /= root[row * width];
                for (int column = Math.max(0, row - width + 1); column < row; column++) {
                    x[column] -= root[row * width + row - column] * x[row];
                }
            }
            return x;
        }
    }
}
