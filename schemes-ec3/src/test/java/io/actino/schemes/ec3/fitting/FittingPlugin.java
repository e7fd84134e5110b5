package io.actino.schemes.ec3.fitting;

import io.actino.api.Catalog;
import io.actino.api.Plugin;
import io.actino.schemes.ec3.FittingParts;

/** Installs the fitting program's parts. It has its own package, or EC3's tables would count as its own too. */
public final class FittingPlugin implements Plugin {
    /** Makes the plugin. */
    public FittingPlugin() {}

    @Override
    public void register(Catalog catalog) {
        FittingParts.register(catalog);
    }
}
