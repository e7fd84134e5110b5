/**
 * Loops that are written once, in plain Java, and run on the processor's vectors.
 *
 * <h2>Writing a kernel</h2>
 *
 * A kernel is a method with a loop whose counter is marked {@link Lane}. It is ordinary Java, and runs as it stands.
 *
 * <pre>
 * class Extinction {
 *     void transmit(int size, double secant, double[] depth, double[] flux, double[] result) {
 *         for (&#64;Lane int i = 0; i &lt; size; i++) {
 *             double path = secant * depth[i];
 *             result[i] = path &gt; 50 ? 0 : flux[i] * KernelMath.transmittance(path);
 *         }
 *     }
 * }
 *
 * Extinction extinction = Kernels.create(Extinction.class);
 * </pre>
 *
 * The build derives two subclasses, one with the Vector API and one with plain loops, and {@link Kernels#create} returns
 * the one that suits the run. All three do the same operations in the same order, so they give the same bits.
 *
 * <p>The class has one constructor, and is neither final nor nested. Its kernels are neither private, static nor final,
 * and they use no private member but static ones. Any Java may surround a marked loop. The loop itself is {@code for
 * (int i = from; i < to; i++)} or {@code for (int i = last; i >= first; i--)}, and its body may hold the following.
 *
 * <ul>
 *   <li>Elements of {@code double} arrays at the counter plus any offset, such as {@code layer.depth[start + i + 1]}.
 *   <li>Local variables, {@code + - * /}, comparisons, {@code && || !}, and {@code sqrt}, {@code abs}, {@code min} and
 *       {@code max} of {@link Math}. {@link KernelMath} has the exponential and the logarithm.
 *   <li>{@code a ? b : c}. Both sides are computed, so each must keep within its arrays.
 *   <li>Calls to methods of its own class or of a class marked {@link Formulas}, and records of numbers declared in
 *       either. These are written out in place and cost nothing. Such a method returns only in its last statement.
 *   <li>Any expression that depends neither on the counter nor on what the loop sets, and {@code if} and {@code for} on such expressions.
 * </ul>
 *
 * The build refuses anything else, and names the line. It cannot check one rule: a step may read what an earlier step
 * wrote only under the same name, and at least {@link Kernels#MOST_LANES} steps away. So {@code flux[i + 32] = t[i] * flux[i]} is
 * right, and {@code flux[i + 1] = t[i] * flux[i]} is not.
 *
 * <h2>Making it fast</h2>
 *
 * <ul>
 *   <li>Give loops a {@link Kernels#padded} length. Steps left over after the last whole vector run one by one.
 *   <li>Write a whole equation in one loop. The build cuts a long loop into the pieces that Java compiles best, in the
 *       vector form and in a plain one, provided that it counts upward, has no inner loop or {@code if}, and uses only
 *       one index for each array that it sets.
 *   <li>Keep any other loop under about 100 operations, of which an exponential is 35. Past that Java 17 allocates each
 *       vector on the heap, which the benchmark shows as bytes per column.
 *   <li>To sum, add into {@link Kernels#MOST_LANES} partial sums with an inner loop, and add those up afterwards. The
 *       order is then the same for every width of vector.
 *   <li>Write results to other arrays than the inputs. The equations can then be differentiated as they stand.
 * </ul>
 *
 * <h2>Building</h2>
 *
 * After compiling, run {@code java -cp CLASSPATH io.actino.kernels.Kernels SOURCES CLASSES GENERATED} on a JDK. It
 * leaves the derived sources in the last folder, for reading, and their classes beside the others. A module of Actino
 * has this done by depending on {@code actino-kernels} and naming {@code exec-maven-plugin} among its build's plugins.
 */
package io.actino.kernels;
