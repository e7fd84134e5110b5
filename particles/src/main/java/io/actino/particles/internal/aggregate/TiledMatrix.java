package io.actino.particles.internal.aggregate;

import io.actino.api.ActinoException;
import io.actino.particles.internal.spheres.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * A square complex matrix that starts as the identity, and is solved by Gaussian elimination in tiles. The library's own
 * solver works by whole rows, which takes twice the memory and nearly twice the time.
 *
 * <p>Pivots are chosen within a tile only. That suits a matrix whose diagonal is strong.
 */
final class TiledMatrix {
    private static final int TILE = 96;

    private final int size;
    private final int count;
    private final ZMatrixRMaj[][] tiles;

    TiledMatrix(int size) {
        this.size = size;
        count = (size + TILE - 1) / TILE;
        // The last tile of each row is for the right-hand sides.
        tiles = new ZMatrixRMaj[count][count + 1];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                tiles[i][j] = i == j ? CommonOps_ZDRM.identity(side(i)) : new ZMatrixRMaj(side(i), side(j));
            }
        }
    }

    private int side(int tile) {
        return Math.min(TILE, size - tile * TILE);
    }

    void set(int row, int column, Complex value) {
        tiles[row / TILE][column / TILE].set(row % TILE, column % TILE, value.re(), value.im());
    }

    /** Returns X with AX = B. It uses the matrix up. */
    ZMatrixRMaj solve(ZMatrixRMaj b) {
        for (int i = 0; i < count; i++) {
            tiles[i][count] = CommonOps_ZDRM.extract(b, i * TILE, i * TILE + side(i), 0, b.numCols);
        }
        for (int k = 0; k < count; k++) {
            ZMatrixRMaj inverse = tiles[k][k];
            if (!CommonOps_ZDRM.invert(inverse)) {
                throw new ActinoException("The equations of the aggregate's dipoles have no solution");
            }
            for (int j = k + 1; j <= count; j++) {
                CommonOps_ZDRM.mult(inverse, tiles[k][j].copy(), tiles[k][j]);
                for (int i = k + 1; i < count; i++) {
                    CommonOps_ZDRM.multAdd(-1, 0, tiles[i][k], tiles[k][j], tiles[i][j]);
                }
            }
        }
        ZMatrixRMaj x = new ZMatrixRMaj(size, b.numCols);
        for (int k = count - 1; k >= 0; k--) {
            for (int j = k + 1; j < count; j++) {
                CommonOps_ZDRM.multAdd(-1, 0, tiles[k][j], tiles[j][count], tiles[k][count]);
            }
            CommonOps_ZDRM.extract(tiles[k][count], 0, side(k), 0, b.numCols, x, k * TILE, 0);
        }
        return x;
    }
}
