package io.actino.kernels;

import static io.actino.kernels.KernelMath.absorptance;

/** Kernels that use everything a kernel may hold. */
class Sample implements GeneratorTest.Work {
    private static final int ROW = 8;
    private static final double[] WEIGHTS = {0.2, 0.3, 0.5};

    final double gain;

    private record Complex(double re, double im) {
        Complex times(Complex z) {
            return new Complex(re * z.re - im * z.im(), re() * z.im + im * z.re);
        }

        Complex squared() {
            return times(this);
        }
    }

    Sample(double gain) {
        this.gain = gain;
    }

    private static double halved(double x, int times) {
        double result = x;
        for (int k = 0; k < times; k++) {
            result /= 2;
        }
        return result;
    }

    private void put(double[] row, int at, double value) {
        row[at] = value * gain;
    }

    @Override
    public void run(int size, double[] x, double[] y, double[] z) {
        for (@Lane int i = 0; i < size; i++) {
            double a = Math.sqrt(Math.abs(x[i] - x[1 + i]));
            boolean small = a < 0.3 || !(x[i] >= 0.1 && gain > 1);
            double b = small ? -a : Math.max(a, 0.6) / 3;
            b -= Math.min(size >> 1, KernelMath.log(x[i]) * (size % 3));
            Complex c = new Complex(a, 1).squared().times(new Complex(b, absorptance(a)));
            int next = i + 1;
            put(y, next - 1, c.re() + c.im() + KernelMath.exp(x[next]) + x.length);
        }
        for (@Lane int i = 0; i < size; i++) {
            double sum = 0;
            double before = 0;
            for (int k = 0; k < WEIGHTS.length; k += 1) {
                double old = sum;
                sum += WEIGHTS[k] * halved(x[i + k], k);
                if (k == 1) {
                    before = old;
                } else {
                    sum *= 1.5;
                }
            }
            z[i] = sum + before;
        }
        for (@Lane int i = 0; i < size; i++) {
            double root = Math.sqrt(x[i + 2]);
            z[i] += root;
            z[i] *= root * root + gain * WEIGHTS[1];
            y[i] -= z[i] + KernelMath.exp(KernelMath.log(root) * absorptance(z[i]));
        }
        for (@Lane int i = size - 1; i >= 2; i--) {
            y[i] += y[i + ROW] * x[i];
        }
        for (@Lane int i = 1; i < size; i++) {
            z[i + ROW] = z[i] * KernelMath.transmittance(x[i]) + z[i + ROW];
        }
    }
}
