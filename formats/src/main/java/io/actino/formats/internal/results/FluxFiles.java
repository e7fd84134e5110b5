package io.actino.formats.internal.results;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.InputException;
import io.actino.api.Quantity;
import io.actino.formats.ColumnSource;
import io.actino.formats.NetcdfFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Several files of fluxes that make one set of results, such as a longwave and a shortwave file. */
final class FluxFiles implements FluxSource {
    private final List<NetcdfFile> open = new ArrayList<>();
    private final List<FluxFile> files = new ArrayList<>();
    private final Map<Quantity, String> owners = new LinkedHashMap<>();

    FluxFiles(List<Path> paths, ColumnSource input) {
        if (paths.isEmpty()) {
            throw new InputException("The list of results is empty; it needs at least one file of fluxes");
        }
        try {
            for (Path path : paths) {
                NetcdfFile netcdf = NetcdfFile.open(path);
                open.add(netcdf);
                add(netcdf, input);
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private void add(NetcdfFile netcdf, ColumnSource input) {
        ResultFiles.requireKnownVersion(netcdf);
        FluxFile file = new FluxFile(netcdf, input);
        for (Quantity quantity : file.quantities()) {
            String earlier = owners.put(quantity, netcdf.name());
            if (earlier != null) {
                throw new InputException(
                        earlier + " and " + netcdf.name() + " both hold " + quantity + ". Make them two runs");
            }
        }
        files.add(file);
    }

    @Override
    public Set<Quantity> quantities() {
        return Collections.unmodifiableSet(owners.keySet());
    }

    @Override
    public Fluxes read(long first, Columns block) {
        Fluxes fluxes = new Fluxes(block.size(), block.layerCount());
        for (FluxFile file : files) {
            file.read(first, block, fluxes);
        }
        return fluxes;
    }

    @Override
    public void close() {
        open.forEach(NetcdfFile::close);
    }
}
