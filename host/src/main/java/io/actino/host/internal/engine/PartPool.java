package io.actino.host.internal.engine;

import io.actino.api.ActinoException;
import io.actino.api.Cache;
import io.actino.api.Notice;
import io.actino.api.Notices;
import io.actino.api.Part;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.host.internal.door.BlockValues;
import io.actino.host.internal.plugins.Failures;
import io.actino.host.internal.wiring.Plan;
import io.actino.host.internal.wiring.Wiring;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;

/** Instances of a plan's parts. Any number of threads may use it; each borrows a set of its own. */
final class PartPool {
    private final Plan plan;
    private final Cache cache;

    /** Parts keep scratch arrays, and an experiment may have hundreds of plans, so idle sets yield to a full heap. */
    private final Deque<SoftReference<PartSet>> idle = new ConcurrentLinkedDeque<>();

    private final List<Declaration> inputs = new ArrayList<>();

    /** Builds the parts once, so that a combination that cannot work is refused here. */
    PartPool(Plan plan, Cache cache, Notices notices) {
        this.plan = plan;
        this.cache = cache;
        idle.push(new SoftReference<>(new PartSet(notices)));
        use(notices, parts -> {
            for (int i = 0; i < parts.size(); i++) {
                inputs.addAll(Declaration.of(
                        plan.parts().get(i), parts.get(i).inputs(), parts.get(i).settledInputs()));
            }
            return inputs;
        });
    }

    /** Returns what the parts read, besides pressure and temperature. */
    List<Declaration> inputs() {
        return inputs;
    }

    /**
     * Lends a set of the parts, in the plan's order.
     *
     * @throws PartFault if one of them throws anything but an {@link ActinoException}
     */
    <T> T use(Notices notices, Function<List<Part>, T> work) {
        PartSet set =
                Optional.ofNullable(idle.poll()).map(SoftReference::get).orElseGet(() -> new PartSet(notice -> {}));
        set.listener = notices;
        try {
            T result = work.apply(set.parts);
            idle.push(new SoftReference<>(set));
            return result;
        } catch (ActinoException e) {
            idle.push(new SoftReference<>(set));
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new PartFault(-1, plan, "a part failed: " + Failures.explain(e), e);
        }
    }

    /** Refuses an output that is not a number. */
    void checkFinite(Quantity output, double[][] rows) {
        for (int column = 0; column < rows.length; column++) {
            int i = BlockValues.firstOutside(rows[column], Range.FINITE);
            if (i >= 0) {
                throw new PartFault(
                        column,
                        plan,
                        output + " came out as " + rows[column][i] + " at index " + i + " from the top",
                        null);
            }
        }
    }

    /** Its parts' notices go to whoever has borrowed it. */
    private final class PartSet implements Notices {
        private Notices listener;
        private final List<Part> parts;

        PartSet(Notices listener) {
            this.listener = listener;
            parts = Wiring.build(plan, cache, this);
        }

        @Override
        public void add(String notice) {
            listener.add(notice);
        }

        @Override
        public void tell(Notice notice) {
            listener.tell(notice);
        }

        @Override
        public void progress(String work, long done, long total) {
            listener.progress(work, done, total);
        }
    }
}
