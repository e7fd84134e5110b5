package io.actino.particles.internal.aggregate;

import io.actino.particles.Efficiencies;
import io.actino.particles.RefractiveIndex;
import io.actino.particles.internal.spheres.Complex;
import io.actino.particles.internal.spheres.MieSeries;
import io.actino.particles.internal.spheres.MieSeries.Multipole;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * The optics of an aggregate whose monomers are each an electric and a magnetic dipole, lit by the incident wave and by
 * all the others (Mulholland, Bohren and Fuller 1994, Langmuir 10, 2533–2546).
 *
 * <p>Each monomer has six components: three electric, then three magnetic. Lengths are in units of λ/2π.
 */
public final class CoupledDipoles {
    /** The largest size parameter of a monomer. At 1.5 the absorption is already a quarter too low. */
    public static final double LARGEST_MONOMER = 1;

    private static final int COMPONENTS = 6;

    /**
     * The efficiencies, as cross-sections over the sum of the monomers' projected areas.
     *
     * @param extinction from the optical theorem, so that it checks the sum of scattering and absorption
     */
    public record Solution(Efficiencies efficiencies, double extinction) {}

    private final List<Vector> positions;
    private final List<MieSeries> monomers;
    private final int size;

    private CoupledDipoles(List<Vector> positions, List<MieSeries> monomers) {
        this.positions = positions;
        this.monomers = monomers;
        size = COMPONENTS * positions.size();
    }

    /** Returns the mean over some incident waves, for monomers of size parameter x. */
    public static Solution solve(
            Aggregate aggregate, double x, RefractiveIndex soot, RefractiveIndex sulphate, List<PlaneWave> light) {
        List<Vector> positions =
                aggregate.centres().stream().map(centre -> centre.times(x)).toList();
        return new CoupledDipoles(positions, aggregate.monomers(x, soot, sulphate))
                .solve(light, positions.size() * Math.PI * x * x);
    }

    private Solution solve(List<PlaneWave> light, double area) {
        ZMatrixRMaj incident = fields(light);
        ZMatrixRMaj exciting = interaction().solve(incident);
        ZMatrixRMaj dipoles = new ZMatrixRMaj(size, light.size());
        double extinction = 0;
        double absorption = 0;
        for (int row = 0; row < size; row++) {
            for (int wave = 0; wave < light.size(); wave++) {
                Complex field = get(exciting, row, wave);
                Complex dipole = polarisability(row).times(field);
                set(dipoles, row, wave, dipole);
                double weight = light.get(wave).weight();
                extinction += 4 * Math.PI * weight * dipole.dot(Complex.I.times(get(incident, row, wave)));
                absorption += 6 * Math.PI * weight * multipole(row).absorbed() * field.norm();
            }
        }
        return radiate(light, dipoles, extinction / area, Math.max(absorption / area, 0), area);
    }

    /** Sums the far field over a rule of directions that resolves the whole aggregate. */
    private Solution radiate(
            List<PlaneWave> light, ZMatrixRMaj dipoles, double extinction, double absorption, double area) {
        double reach = Growth.farthest(positions);
        int order = (int) Math.ceil(reach + 2 * Math.cbrt(reach)) + 2;
        List<PlaneWave> outgoing = PlaneWave.overSphere(order);
        double scattering = 0;
        double moment = 0;
        // One ring of directions at a time, because a large open aggregate needs tens of thousands.
        for (int first = 0; first < outgoing.size(); first += 4 * order) {
            List<PlaneWave> ring = outgoing.subList(first, first + 4 * order);
            ZMatrixRMaj amplitudes = new ZMatrixRMaj(ring.size(), light.size());
            CommonOps_ZDRM.multTransA(fields(ring), dipoles, amplitudes);
            for (int i = 0; i < ring.size(); i++) {
                for (int j = 0; j < light.size(); j++) {
                    PlaneWave out = ring.get(i);
                    PlaneWave in = light.get(j);
                    double power = 8
                            * Math.PI
                            * out.weight()
                            * in.weight()
                            * get(amplitudes, i, j).norm();
                    scattering += power;
                    moment += power * out.direction().dot(in.direction());
                }
            }
        }
        return new Solution(
                new Efficiencies(scattering / area, absorption, scattering > 0 ? moment / scattering : 0), extinction);
    }

    /** Returns a column for each wave, with its field exp(i d·r)(e, d × e) at each monomer. */
    private ZMatrixRMaj fields(List<PlaneWave> waves) {
        ZMatrixRMaj fields = new ZMatrixRMaj(size, waves.size());
        for (int column = 0; column < waves.size(); column++) {
            PlaneWave wave = waves.get(column);
            Vector magnetic = wave.direction().cross(wave.polarisation());
            for (int i = 0; i < positions.size(); i++) {
                Complex phase = Complex.phase(wave.direction().dot(positions.get(i)));
                for (int axis = 0; axis < 3; axis++) {
                    set(
                            fields,
                            COMPONENTS * i + axis,
                            column,
                            phase.times(wave.polarisation().along(axis)));
                    set(fields, COMPONENTS * i + 3 + axis, column, phase.times(magnetic.along(axis)));
                }
            }
        }
        return fields;
    }

    /** Returns the matrix that takes the exciting fields f to the incident ones: fᵢ − Σⱼ [G −K; K G] αⱼfⱼ. */
    private TiledMatrix interaction() {
        TiledMatrix matrix = new TiledMatrix(size);
        for (int i = 0; i < positions.size(); i++) {
            for (int j = 0; j < positions.size(); j++) {
                if (i != j) {
                    couple(
                            matrix,
                            COMPONENTS * i,
                            COMPONENTS * j,
                            positions.get(i).minus(positions.get(j)));
                }
            }
        }
        return matrix;
    }

    /**
     * Sets one pair's block. Along the unit vector u, at the distance s, and with w = exp(is)/s, a dipole gives its own
     * kind of field G = w[(1 + i/s − 1/s²)I − (1 + 3i/s − 3/s²)uuᵀ] and the other kind Ky = w(1 + i/s) u × y.
     */
    private void couple(TiledMatrix matrix, int row, int column, Vector separation) {
        double s = separation.length();
        Vector u = separation.times(1 / s);
        Complex wave = Complex.phase(s).times(1 / s);
        Complex isotropic = wave.times(new Complex(1 - 1 / (s * s), 1 / s));
        Complex radial = wave.times(new Complex(1 - 3 / (s * s), 3 / s));
        Complex curl = wave.times(new Complex(1, 1 / s));
        Complex electric = polarisability(column);
        Complex magnetic = polarisability(column + 3);
        for (int b = 0; b < 3; b++) {
            Vector axis = new Vector(b == 0 ? 1 : 0, b == 1 ? 1 : 0, b == 2 ? 1 : 0);
            for (int a = 0; a < 3; a++) {
                Complex g = isotropic.times(axis.along(a)).minus(radial.times(u.along(a) * u.along(b)));
                Complex k = curl.times(u.cross(axis).along(a));
                matrix.set(row + a, column + b, g.times(electric).times(-1));
                matrix.set(row + a, column + 3 + b, k.times(magnetic));
                matrix.set(row + 3 + a, column + b, k.times(electric).times(-1));
                matrix.set(row + 3 + a, column + 3 + b, g.times(magnetic).times(-1));
            }
        }
    }

    private Multipole multipole(int component) {
        MieSeries monomer = monomers.get(component / COMPONENTS);
        return component % COMPONENTS < 3 ? monomer.electricDipole() : monomer.magneticDipole();
    }

    /** Returns α = 1.5i·a₁ or 1.5i·b₁. */
    private Complex polarisability(int component) {
        return multipole(component).coefficient().times(new Complex(0, 1.5));
    }

    private static Complex get(ZMatrixRMaj matrix, int row, int column) {
        return new Complex(matrix.getReal(row, column), matrix.getImag(row, column));
    }

    private static void set(ZMatrixRMaj matrix, int row, int column, Complex value) {
        matrix.set(row, column, value.re(), value.im());
    }
}
