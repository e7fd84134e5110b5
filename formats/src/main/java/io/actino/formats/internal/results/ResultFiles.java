package io.actino.formats.internal.results;

import io.actino.api.InputException;
import io.actino.formats.NetcdfAttributes;
import io.actino.formats.NetcdfFile;
import io.actino.formats.internal.netcdf.NetcdfType;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import io.actino.kernels.Kernels;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** What a NetCDF result says about itself, and how it is said. */
public final class ResultFiles {
    /** The version of the result format. It rises only if a later file could be misread by this version. */
    public static final int FORMAT_VERSION = 1;

    private static final String FORMAT = "actino_format_version";
    private static final String VERSION = "actino_version";
    private static final String CONFIGURATION = "actino_configuration";
    private static final String PLUGINS = "actino_plugins";
    private static final String INPUTS = "actino_inputs";
    private static final String RUN = "actino_run";
    private static final String KERNELS = "actino_kernels";
    private static final String NOTICES = "actino_notices";

    private ResultFiles() {}

    /**
     * Returns how a result was made, or nothing if the file is not one of Actino's NetCDF results.
     *
     * @throws InputException if the file is missing or damaged, or a later Actino wrote it in a newer format
     */
    public static Optional<Provenance> provenance(Path path) {
        if (!NetcdfFile.recognises(path)) {
            return Optional.empty();
        }
        try (NetcdfFile file = NetcdfFile.open(path)) {
            requireKnownVersion(file);
            NetcdfAttributes attributes = file.attributes();
            return attributes
                    .text(FORMAT)
                    .map(version -> new Provenance(
                            attributes.text(VERSION).orElse(""),
                            attributes.text(CONFIGURATION).orElse(""),
                            lines(attributes, PLUGINS),
                            lines(attributes, INPUTS),
                            attributes.text(RUN).orElse("")));
        }
    }

    static void requireKnownVersion(NetcdfFile file) {
        Optional<String> version = file.attributes().text(FORMAT);
        if (version.isPresent() && !(file.attributes().number(FORMAT).orElse(Double.NaN) <= FORMAT_VERSION)) {
            throw new InputException(
                    file.name() + ": Actino " + file.attributes().text(VERSION).orElse("of a later version")
                            + " wrote this in result format " + version.get() + ", and this Actino reads up to format "
                            + FORMAT_VERSION + ". Use a newer Actino");
        }
    }

    /** Returns the texts, by name, in which a result of any format says how it was made. */
    public static Map<String, String> attributes(Provenance provenance, List<String> notices) {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put(FORMAT, Integer.toString(FORMAT_VERSION));
        texts.putAll(texts(provenance));
        texts.put(NOTICES, joined(notices));
        return texts;
    }

    private static Map<String, String> texts(Provenance provenance) {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put(VERSION, provenance.actinoVersion());
        texts.put(CONFIGURATION, provenance.configuration());
        texts.put(PLUGINS, joined(provenance.plugins()));
        texts.put(INPUTS, joined(provenance.inputs()));
        if (!provenance.run().isEmpty()) {
            texts.put(RUN, provenance.run());
        }
        return texts;
    }

    static void recordProvenance(NetcdfWriter file, Provenance provenance) {
        file.attribute(FORMAT, NetcdfType.INT, FORMAT_VERSION);
        texts(provenance).forEach(file::attribute);
        // No part of the provenance: every form gives the same bits, so none keeps a result from being resumed.
        file.attribute(KERNELS, Kernels.form());
    }

    static void recordNotices(NetcdfWriter file, List<String> notices) {
        file.attribute(NOTICES, joined(notices));
    }

    private static String joined(List<String> items) {
        StringJoiner text = new StringJoiner("\n");
        for (String item : items) {
            text.add(item.replace('\n', ' ').replace('\r', ' '));
        }
        return text.toString();
    }

    private static List<String> lines(NetcdfAttributes attributes, String name) {
        return attributes.text(name).orElse("").lines().toList();
    }
}
