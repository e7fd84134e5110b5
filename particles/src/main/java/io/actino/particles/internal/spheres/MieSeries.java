package io.actino.particles.internal.spheres;

import io.actino.particles.Efficiencies;
import io.actino.particles.RefractiveIndex;

/**
 * The coefficients aₙ and bₙ of a sphere's electric and magnetic multipoles, in the notation of Bohren and Huffman
 * (1983, sections 4.4 and 8.1). Each recurrence runs in the direction in which it is stable.
 */
public final class MieSeries {
    /**
     * One coefficient.
     *
     * @param absorbed Re c − |c|², found without the cancellation
     */
    public record Multipole(Complex coefficient, double absorbed) {}

    private final double x;
    private final Multipole[] electric;
    private final Multipole[] magnetic;

    /** Takes the logarithmic derivatives of the electric and magnetic fields just inside the surface, for n = 0 … N. */
    private MieSeries(double x, Complex m, Complex[] insideElectric, Complex[] insideMagnetic) {
        this.x = x;
        int terms = insideElectric.length - 1;
        electric = new Multipole[terms + 1];
        magnetic = new Multipole[terms + 1];
        electric[0] = new Multipole(Complex.ZERO, 0);
        magnetic[0] = electric[0];
        Complex[] outside = logarithmicDerivatives(new Complex(x, 0), terms);
        double chiBefore = -Math.sin(x);
        double chi = Math.cos(x);
        for (int n = 1; n <= terms; n++) {
            double next = (2 * n - 1) * chi / x - chiBefore;
            chiBefore = chi;
            chi = next;
            double d = outside[n].re();
            double rising = n / x * chi - chiBefore;
            // ψ follows from χ by their Wronskian, which is safe at small x and where sin x = 0.
            double psi = 1 / (d * chi + rising);
            electric[n] = multipole(insideElectric[n].over(m), d, psi, chi, rising);
            magnetic[n] = multipole(insideMagnetic[n].times(m), d, psi, chi, rising);
        }
    }

    /** With P = ψ(G − D) and Z = P − i[(G + n/x)χₙ − χₙ₋₁], the coefficient is P/Z. */
    private static Multipole multipole(Complex g, double d, double psi, double chi, double rising) {
        Complex p = g.plus(-d).times(psi);
        Complex z = p.minus(Complex.I.times(g.times(chi).plus(rising)));
        return new Multipole(p.over(z), -g.im() / z.norm());
    }

    public static MieSeries homogeneous(double x, RefractiveIndex index) {
        Complex m = Complex.of(index);
        Complex[] inside = logarithmicDerivatives(m.times(x), terms(x));
        return new MieSeries(x, m, inside, inside);
    }

    public static MieSeries coated(double x, RefractiveIndex shell, double coreX, RefractiveIndex core) {
        int terms = terms(x);
        if (!(coreX >= 1e-8 && coreX <= x)) {
            throw new IllegalArgumentException(
                    "A core's size parameter cannot be " + coreX + "; expected 1e-8 to the sphere's " + x);
        }
        Complex m = Complex.of(shell);
        Complex contrast = m.over(Complex.of(core));
        Complex u = m.times(coreX);
        Complex v = m.times(x);
        Complex[] inCore = logarithmicDerivatives(Complex.of(core).times(coreX), terms);
        Complex[] regularU = logarithmicDerivatives(u, terms);
        Complex[] regularV = logarithmicDerivatives(v, terms);
        Complex[] insideElectric = new Complex[terms + 1];
        Complex[] insideMagnetic = new Complex[terms + 1];
        // The outgoing wave's logarithmic derivatives at the two radii, and its ratio between them. The ratio may
        // underflow to zero, which is right: the core is then unseen.
        Complex outgoingU = Complex.I;
        Complex outgoingV = Complex.I;
        Complex ratio = Complex.phase(v.re() - u.re()).times(Math.exp(u.im() - v.im()));
        for (int n = 1; n <= terms; n++) {
            Complex riseU = u.inverse().times(n).minus(outgoingU);
            Complex riseV = v.inverse().times(n).minus(outgoingV);
            outgoingU = riseU.inverse().minus(u.inverse().times(n));
            outgoingV = riseV.inverse().minus(v.inverse().times(n));
            ratio = ratio.times(riseV).over(riseU);
            Complex coupling =
                    ratio.squared().times(outgoingV.minus(regularV[n])).over(outgoingU.minus(regularU[n]));
            Complex electricEcho = echo(coupling, regularU[n], outgoingU, inCore[n].times(contrast));
            Complex magneticEcho = echo(coupling, regularU[n], outgoingU, inCore[n].over(contrast));
            insideElectric[n] = withEcho(regularV[n], outgoingV, electricEcho);
            insideMagnetic[n] = withEcho(regularV[n], outgoingV, magneticEcho);
        }
        return new MieSeries(x, m, insideElectric, insideMagnetic);
    }

    /** Returns the wave that the core sends back, relative to the regular wave at the outer surface. */
    private static Complex echo(Complex coupling, Complex regular, Complex outgoing, Complex core) {
        return coupling.times(regular.minus(core)).over(outgoing.minus(core));
    }

    private static Complex withEcho(Complex regular, Complex outgoing, Complex echo) {
        return regular.minus(echo.times(outgoing)).over(Complex.ONE.minus(echo));
    }

    private static int terms(double x) {
        if (!(x >= 1e-8 && x <= 1e6)) {
            throw new IllegalArgumentException("A size parameter cannot be " + x + "; expected 1e-8 to 1e6");
        }
        return (int) Math.ceil(x + 6 * Math.cbrt(x)) + 2;
    }

    /** Returns Dₙ(z) = ψₙ′/ψₙ. The customary start, 15 above |z|, is too low for large clear spheres. */
    private static Complex[] logarithmicDerivatives(Complex z, int terms) {
        double size = Math.sqrt(z.norm());
        Complex inverse = z.inverse();
        Complex[] derivatives = new Complex[terms + 1];
        Complex d = Complex.ZERO;
        for (int n = (int) Math.ceil(Math.max(terms, size) + 8 * Math.cbrt(size)) + 16; n > 0; n--) {
            if (n <= terms) {
                derivatives[n] = d;
            }
            Complex nOverZ = inverse.times(n);
            d = nOverZ.minus(d.plus(nOverZ).inverse());
        }
        derivatives[0] = d;
        return derivatives;
    }

    /** Returns a₁. */
    public Multipole electricDipole() {
        return electric[1];
    }

    /** Returns b₁. */
    public Multipole magneticDipole() {
        return magnetic[1];
    }

    public Efficiencies efficiencies() {
        double scattering = 0;
        double absorption = 0;
        double moment = 0;
        for (int n = 1; n < electric.length; n++) {
            Complex a = electric[n].coefficient();
            Complex b = magnetic[n].coefficient();
            double neighbours = a.dot(electric[n - 1].coefficient()) + b.dot(magnetic[n - 1].coefficient());
            scattering += (2 * n + 1) * (a.norm() + b.norm());
            absorption += (2 * n + 1) * (electric[n].absorbed() + magnetic[n].absorbed());
            moment += (n - 1.0 / n) * neighbours + a.dot(b) * (2 * n + 1) / (n * (n + 1.0));
        }
        double scale = 2 / (x * x);
        return new Efficiencies(
                scale * scattering, Math.max(scale * absorption, 0), scattering > 0 ? 2 * moment / scattering : 0);
    }
}
