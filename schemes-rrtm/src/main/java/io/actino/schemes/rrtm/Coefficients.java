package io.actino.schemes.rrtm;

import io.actino.api.Cache;
import io.actino.api.DataSet;
import io.actino.api.GPoints;
import io.actino.api.Region;
import io.actino.api.Settings;
import io.actino.api.Table;
import io.actino.api.Tables;
import io.actino.schemes.rrtm.Recipe.Kind;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** All of RRTMG's tables for one region. It is immutable. */
final class Coefficients {
    private record Key(Region region, Object directory) {}

    final Region region;
    final List<Band> bands;
    final GPoints gPoints;
    final ReferenceAtmosphere reference;
    final List<Term> absorption;
    final List<Term> rayleigh;

    /** The terms of the Planck function or of the sunlight. */
    final List<Term> sources;

    final List<Correction> corrections = new ArrayList<>();

    private final List<Term> all = new ArrayList<>();

    /** Takes the tables that describe the terms, and the big-endian file of their coefficients. */
    Coefficients(Region region, Tables tables, ByteBuffer file) {
        this.region = region;
        bands = Band.readAll(tables, region);
        gPoints = Band.gPoints(bands, region);
        reference = new ReferenceAtmosphere(tables.get("rrtmg-atmosphere.csv"));
        Table terms = tables.get("rrtmg-terms.csv");
        for (Zone zone : Zone.values()) {
            all.addAll(Term.readAll(terms, bands, zone, reference, file));
            corrections.add(new Correction(zone, bands, tables.get("rrtmg-corrections.csv")));
        }
        absorption = select(kind -> kind != Kind.RAYLEIGH && !kind.isSource());
        rayleigh = select(kind -> kind == Kind.RAYLEIGH);
        sources = select(Kind::isSource);
    }

    /** Returns the tables of the data set, which are read once. */
    static Coefficients of(Region region, Settings settings, Cache cache) {
        String file = region == Region.SHORTWAVE ? RrtmPlugin.SHORTWAVE_FILE : RrtmPlugin.LONGWAVE_FILE;
        return cache.get(
                Coefficients.class,
                new Key(region, settings.get(DataSet.DIRECTORY)),
                () -> new Coefficients(
                        region,
                        Tables.beside(Coefficients.class),
                        ByteBuffer.wrap(RrtmPlugin.DATA.read(settings, file))));
    }

    private List<Term> select(Predicate<Kind> wanted) {
        return all.stream().filter(term -> wanted.test(term.recipe.kind())).toList();
    }
}
