package io.actino.particles.internal.talk;

import io.actino.api.Cache;
import io.actino.api.Catalog;
import io.actino.api.Exhibit;
import io.actino.api.Notices;
import io.actino.api.Paper;
import java.util.List;
import java.util.stream.Stream;

/** The findings of Liou's talk on aggregates of soot and on dirty snow. The talk gives figures, but no numbers. */
public final class LiouTalk implements Paper {
    private final Cache cache;
    private final Notices notices;

    LiouTalk(Cache cache, Notices notices) {
        this.cache = cache;
        this.notices = notices;
    }

    public static void register(Catalog catalog) {
        catalog.add(Paper.class, "liou-2010", LiouTalk.class, "Liou's findings on aggregates of soot and on dirty snow")
                .source("K. N. Liou, Y. Gu, W. L. Lee and Y. Takano (2010), Radiation parameterization for climate"
                        + " models: some new perspectives, slides 14 to 17");
    }

    @Override
    public List<Finding> findings(int threads) {
        return Stream.concat(
                        new AggregateFindings(cache, notices, threads).all().stream(),
                        new SnowFindings().all().stream())
                .toList();
    }

    static Finding finding(
            Verdict verdict, String claim, String caption, List<String> labels, Exhibit.Series... numbers) {
        return new Finding(verdict, new Exhibit.Sheet(claim, caption, labels, List.of(numbers)));
    }

    static Verdict verdict(boolean holds) {
        return holds ? Verdict.HOLDS : Verdict.DOES_NOT_HOLD;
    }
}
