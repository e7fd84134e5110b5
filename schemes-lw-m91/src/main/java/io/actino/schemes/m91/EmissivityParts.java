package io.actino.schemes.m91;

import io.actino.api.Layers;
import io.actino.api.LongwaveBands;
import io.actino.api.LongwaveTransmission;
import io.actino.api.OpticsModel;
import io.actino.api.Overlap;
import io.actino.api.Spectrum;
import io.actino.physics.CloudColumn;

/**
 * The parts of one emissivity solver, fitted to its bands.
 *
 * @param bands the bands and their black-body fluxes
 * @param spectrum their place in the spectrum
 * @param transmission the gases' amounts
 * @param model their transmission in these bands
 * @param factors the model's factors in each band
 * @param continuum the continuum in these bands
 * @param aerosol the aerosol in these bands
 * @param cloud the cloud in these bands
 * @param cloudParts the parts behind it
 * @param overlap the overlap rule
 * @param reflectsCloudEmission whether the surface's reflection of cloud emission reaches the levels above it
 * @param thinLayers what is done for a thin layer beside a thick one
 */
record EmissivityParts(
        LongwaveBands bands,
        Spectrum spectrum,
        LongwaveTransmission transmission,
        LongwaveTransmission.Model model,
        BandFactors factors,
        OpticsModel.Kernel<Layers> continuum,
        OpticsModel.Kernel<Layers> aerosol,
        CloudColumn cloud,
        CloudColumn.Parts cloudParts,
        Overlap overlap,
        boolean reflectsCloudEmission,
        ThinLayers.Treatment thinLayers) {}
