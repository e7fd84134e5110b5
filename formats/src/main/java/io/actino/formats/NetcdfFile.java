package io.actino.formats;

import io.actino.api.InputException;
import io.actino.formats.internal.netcdf.Container;
import io.actino.formats.internal.netcdf.StoredVariable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A NetCDF file that is open for reading: classic, 64-bit offset, CDF-5, or NetCDF-4. A variable or dimension
 * within a group is named by its path, as in {@code atmosphere/T}. The file may
 * be on any file system that can seek. Whatever is wrong with a file is an {@link InputException} that names it.
 *
 * <pre>{@code
 * try (NetcdfFile file = NetcdfFile.open(path)) {
 *     double[] pressure = file.variable("pressure_hl").read();
 * }
 * }</pre>
 */
public final class NetcdfFile implements AutoCloseable {
    private final String name;
    private final Container container;
    private final Map<String, NetcdfVariable> variables = new LinkedHashMap<>();

    private NetcdfFile(String name, Container container) {
        this.name = name;
        this.container = container;
        for (StoredVariable variable : container.variables()) {
            variables.put(variable.name(), new NetcdfVariable(name, container, variable));
        }
    }

    /** Returns whether a file's first bytes are those of NetCDF, whatever it is called. */
    public static boolean recognises(Path path) {
        return Container.recognises(path);
    }

    /** Opens a file, refusing one that is cut short or whose header is damaged. */
    public static NetcdfFile open(Path path) {
        return new NetcdfFile(path.toString(), Container.open(path));
    }

    /** Returns the file's path, for messages. */
    public String name() {
        return name;
    }

    /** Returns the length of each dimension. */
    public Map<String, Integer> dimensions() {
        return container.dimensions();
    }

    /** Returns the global attributes. */
    public NetcdfAttributes attributes() {
        return new NetcdfAttributes(container.attributes());
    }

    /** Returns the variables of the root group, in the file's order. */
    public List<NetcdfVariable> variables() {
        return variables.values().stream()
                .filter(variable -> variable.group().isEmpty())
                .toList();
    }

    /** Returns the variables of the root group, and then those of every other group. */
    public List<NetcdfVariable> allVariables() {
        return List.copyOf(variables.values());
    }

    /** Returns whether there is a variable of this name. */
    public boolean has(String variable) {
        return variables.containsKey(variable);
    }

    /** Returns a variable, if there is one of this name. */
    public Optional<NetcdfVariable> find(String variable) {
        return Optional.ofNullable(variables.get(variable));
    }

    /** Returns a variable, and refuses the file if it has none of this name. */
    public NetcdfVariable variable(String variable) {
        NetcdfVariable found = variables.get(variable);
        if (found == null) {
            throw new InputException(name + ": there is no variable " + variable);
        }
        return found;
    }

    @Override
    public void close() {
        synchronized (container) {
            container.close();
        }
    }
}
