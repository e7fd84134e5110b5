package io.actino.schemes.m91;

import io.actino.api.Gas;
import io.actino.api.Kind;
import io.actino.api.Layers;
import io.actino.api.OpticsModel;
import io.actino.api.Part;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import java.util.Set;

/**
 * The absorption by water vapour between its lines. It is grey within a band, so it multiplies from layer to layer.
 * Within a layer, the emissivity solver takes it to grow in proportion to pressure. {@link Simple} is the one-value
 * form.
 */
@Kind(value = "continuum", regions = Region.LONGWAVE, contract = ContinuumContract.class)
public interface Continuum extends Part {
    /**
     * Returns the model of the layers' vertical optical depths, with albedo and asymmetry zero; a solver asks once. The
     * model may be in the solver's bands or in any others, from which it is then remapped.
     */
    OpticsModel<Layers> modelFor(Spectrum wanted);

    /** Returns water vapour. */
    @Override
    default Set<Quantity> inputs() {
        return Set.of(Gas.H2O.massRatio());
    }

    /** The one-value form of a continuum. It is averaged over each band, weighted by the Earth's radiation. */
    interface Simple extends Continuum {
        /**
         * Returns the absorption cross-section per mass of water vapour, m² kg⁻¹.
         *
         * @param wavenumber cm⁻¹
         * @param pressure the air's pressure, Pa
         * @param temperature K
         * @param humidity the specific humidity, kg kg⁻¹
         */
        double massAbsorption(double wavenumber, double pressure, double temperature, double humidity);

        @Override
        default OpticsModel<Layers> modelFor(Spectrum wanted) {
            return new OpticsModel<>(wanted, new SampledContinuum(this, wanted));
        }
    }
}
