package grey;

import io.actino.api.Catalog;
import io.actino.api.LongwaveSolver;
import io.actino.api.Plugin;

/** Adds the grey solver. The preset in reference.conf makes a scheme of it. */
public final class GreyPlugin implements Plugin {
    @Override
    public void register(Catalog catalog) {
        catalog.add(LongwaveSolver.class, "grey", GreySolver.class, "Schwarzschild's equation in grey air")
                .reads(GreySolver.OPTICAL_DEPTH);
    }
}
