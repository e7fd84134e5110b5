package io.actino.particles.internal.aerosol;

import io.actino.api.CloudOptics.Particles;
import io.actino.api.Notices;
import io.actino.particles.Efficiencies;
import io.actino.particles.Material;
import io.actino.particles.Mie;
import io.actino.particles.internal.aggregate.Aggregate;
import io.actino.particles.internal.aggregate.CoupledDipoles;
import io.actino.particles.internal.aggregate.PlaneWave;
import io.actino.particles.internal.tables.Nodes;
import io.actino.particles.internal.tables.Recipe;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The optics of a dry aggregate in random orientation, for each kilogram of its soot and sulphate.
 *
 * <p>The dipoles are solved at 13 wavelengths only. What coupling does to the isolated monomers changes slowly between
 * them, so that is what is interpolated: to 2.5% in scattering, 1.5% in absorption and 0.01 in asymmetry
 * with 32 monomers.
 */
final class AggregateRecipe implements Recipe {
    static final double SHORTEST = 0.2e-6;

    private static final double[] SOLVED = DoubleStream.of(
                    0.2, 0.26, 0.34, 0.44, 0.55, 0.7, 0.9, 1.2, 1.7, 2.5, 4, 10, 30)
            .map(microns -> Math.log(1e-6 * microns))
            .toArray();
    private static final double SOLID_SOOT = 1800;
    private static final double SOLID_SULPHATE = 1700;

    private final SootAggregate shape;
    private final Material soot;
    private final Material sulphate;
    private final Notices notices;
    private final double[] logScatteringGain = new double[SOLVED.length];
    private final double[] logAbsorptionGain = new double[SOLVED.length];
    private final double[] asymmetry = new double[SOLVED.length];
    private @Nullable Aggregate solved;

    AggregateRecipe(SootAggregate shape, Material soot, Material sulphate, Notices notices) {
        this.shape = shape;
        this.soot = soot;
        this.sulphate = sulphate;
        this.notices = notices;
    }

    @Override
    public String name() {
        return "an aggregate";
    }

    @Override
    public String key() {
        return shape + " of " + soot + " and " + sulphate;
    }

    @Override
    public double[] wavelengths() {
        return SpeciesRecipe.wavelengths(soot);
    }

    @Override
    public double[] parameters() {
        return new double[] {0};
    }

    @Override
    public DoubleFunction<Particles> at(double wavelength) {
        if (solved == null) {
            solved = solve();
        }
        double at = Math.log(wavelength);
        Efficiencies apart = apart(solved, wavelength);
        double share = shape.cell().sootShare();
        return dry -> new Efficiencies(
                        apart.scattering() * Math.exp(Nodes.interpolate(SOLVED, logScatteringGain, at)),
                        apart.absorption() * Math.exp(Nodes.interpolate(SOLVED, logAbsorptionGain, at)),
                        Nodes.interpolate(SOLVED, asymmetry, at))
                .perMass(shape.radius(), share * SOLID_SOOT + (1 - share) * SOLID_SULPHATE);
    }

    private Aggregate solve() {
        Aggregate aggregate = shape.grow();
        String work = "Solving an aggregate of " + shape.monomers() + " monomers, once only";
        for (int i = 0; i < SOLVED.length; i++) {
            notices.progress(work, i, SOLVED.length);
            double wavelength = Math.exp(SOLVED[i]);
            Efficiencies apart = apart(aggregate, wavelength);
            Efficiencies coupled = CoupledDipoles.solve(
                            aggregate,
                            Mie.sizeParameter(shape.radius(), wavelength),
                            soot.at(wavelength),
                            sulphate.at(wavelength),
                            PlaneWave.FROM_ALL_SIDES)
                    .efficiencies();
            logScatteringGain[i] = logRatio(coupled.scattering(), apart.scattering());
            logAbsorptionGain[i] = logRatio(coupled.absorption(), apart.absorption());
            asymmetry[i] = coupled.asymmetry();
        }
        notices.progress(work, SOLVED.length, SOLVED.length);
        return aggregate;
    }

    private Efficiencies apart(Aggregate aggregate, double wavelength) {
        return aggregate.apart(
                Mie.sizeParameter(shape.radius(), wavelength), soot.at(wavelength), sulphate.at(wavelength));
    }

    /** A user's own material may be quite clear. */
    private static double logRatio(double coupled, double apart) {
        return coupled > 0 && apart > 0 ? Math.log(coupled / apart) : 0;
    }
}
