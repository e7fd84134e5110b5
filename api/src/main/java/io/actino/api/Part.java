package io.actino.api;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One swappable piece of physics. Every {@link Kind} extends this.
 *
 * <p>The host builds a part through its one constructor, whose parameters may be: the interface of any other kind
 * (which gives the part chosen for it), {@link Region}, {@link Settings}, {@link Notices}, {@link Cache}, and whatever
 * its {@link Registration#given registration supplies}. A constructor that finds its neighbours unusable throws
 * {@link ConfigurationException} with the reason, which stops the run before it starts.
 *
 * <p>Each worker thread has its own instance, so a part may keep scratch arrays and needs no lock. Its results must
 * depend on its arguments alone.
 */
public interface Part {
    /**
     * Returns the inputs that the part reads, besides pressure and temperature. The host asks the file for them, fills
     * in their defaults, and tells the user of inputs that no part reads. Either form of a gas stands for both.
     */
    default Set<Quantity> inputs() {
        return Set.of();
    }

    /**
     * Returns those of its {@link #inputs} whose values its settings give. The host puts each in every column, in place
     * of the input's own and before {@code atmosphere} scales it. So a part reads only the columns, and its user may
     * give a value in either place.
     */
    default Map<Quantity, Double> settledInputs() {
        return Map.of();
    }

    /**
     * Returns the temperatures, K, for which the part is valid. The host limits the temperature to them in the thin
     * air above 1 Pa, and refuses a column that leaves them lower down.
     */
    default Range temperatureRange() {
        return Range.FINITE;
    }

    /**
     * Reports the columns of a block in which the part has met a limit of its method, so that their results are
     * doubtful although they may look possible. It is called after every block, so it should be cheap. The
     * instance is the one that has just computed the block, unless it is a preparation or a diagnostic. A limit that is
     * simply a range of one input is better stated with {@link Registration#validFor}.
     *
     * @param fluxes the block's results, with the heating rates
     */
    default void review(Columns columns, Fluxes fluxes, Doubts doubts) {}

    /**
     * Returns why this part may have caused a flux or a heating rate that physics cannot give, if it knows. The host
     * adds the answer to its warning, so it should be the same words for every column with that cause.
     *
     * @param layer the layer in or next to which the host found the fault, from 0 at the top
     */
    default Optional<String> causeOfImpossible(Columns columns, Fluxes fluxes, int column, int layer) {
        return Optional.empty();
    }
}
