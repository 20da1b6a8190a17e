package io.nearmatch.task.local;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Lender;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.corpus.Corpus;
import io.nearmatch.corpus.DataFolder;
import io.nearmatch.json.RecordBinder;
import io.nearmatch.task.Catalog;
import io.nearmatch.task.Request;
import io.nearmatch.task.Routers;
import io.nearmatch.task.RoutingOptions;
import io.nearmatch.task.TaskContext;
import io.nearmatch.task.options.Fields;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Answers requests on the caller's thread, for the library and the command line. The service's limits on batches,
 * matches and time do not apply. Threads may share it.
 */
public final class LocalRunner {
    /** No list could hold more, and a limit may be doubled without overflow. */
    public static final int MOST_MATCHES = 1_000_000_000;

    private static final Routers ROUTERS = Routers.builtIn();

    private final Catalog catalog;
    private final Map<String, Prepared> corpora;
    private final Lender lender;

    public LocalRunner(DataFolder folder, Lender lender) {
        this(new Catalog(folder), new HashMap<>(), lender);
        catalog.corpora().forEach((name, corpus) -> corpora.put(name, new Prepared(corpus)));
    }

    private LocalRunner(Catalog catalog, Map<String, Prepared> corpora, Lender lender) {
        this.catalog = catalog;
        this.corpora = corpora;
        this.lender = lender;
    }

    public LocalRunner borrowingFrom(Lender other) {
        return new LocalRunner(catalog, corpora, other);
    }

    public Catalog catalog() {
        return catalog;
    }

    /** The data folder's corpus of this name, if there is one. */
    public @Nullable Prepared corpus(String name) {
        return corpora.get(name);
    }

    /**
     * @param fields the request's, as {@link RecordBinder} takes them. Where it has the name of a corpus, a
     *     {@link Prepared} one may stand instead
     * @throws Refusal if there is no answer
     * @throws CancellationException if the thread is interrupted
     */
    public <A> A answer(Class<? extends Request<A>> type, Map<String, ?> fields) {
        return answer(type, fields, share -> {});
    }

    /** The listener hears, on any thread, what share of a long job is done, if its task can tell. */
    public <A> A answer(Class<? extends Request<A>> type, Map<String, ?> fields, DoubleConsumer progress) {
        Map<String, Prepared> own = new HashMap<>();
        Map<String, @Nullable Object> named = named(fields, "the ", own);
        LocalCall call = new LocalCall(own, progress);
        Request<A> request = RecordBinder.bind(named, type, call.work);
        Integer timeout = Fields.atLeast(1, "timeoutMillis", request.routing().timeoutMillis());
        call.timeoutMillis = timeout == null ? Long.MAX_VALUE : timeout;
        return request.answer(call);
    }

    /** The fields with a name in place of each prepared corpus, at any depth. {@code own} gets the corpora. */
    private static Map<String, @Nullable Object> named(Map<?, ?> fields, String path, Map<String, Prepared> own) {
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        fields.forEach((field, value) -> {
            Object bound = value instanceof Map<?, ?> object ? named(object, path + field + ".", own) : value;
            if (value instanceof Prepared prepared) {
                own.put(path + field, prepared);
                bound = path + field;
            }
            named.put(String.valueOf(field), bound);
        });
        return named;
    }

    private final class LocalCall implements TaskContext, Work.Supervisor {
        private final Work work = new Work(this);
        private final long started = System.nanoTime();
        private final Map<String, Prepared> own;
        private final Catalog withOwn;
        private final DoubleConsumer progress;
        private long timeoutMillis = Long.MAX_VALUE;

        LocalCall(Map<String, Prepared> own, DoubleConsumer progress) {
            this.progress = progress;
            this.own = own;
            Map<String, Corpus> more = new HashMap<>();
            own.forEach((name, prepared) -> more.put(name, prepared.corpus()));
            this.withOwn = own.isEmpty() ? catalog : catalog.with(more);
        }

        @Override
        public Work work() {
            return work;
        }

        @Override
        public Catalog catalog() {
            return withOwn;
        }

        @Override
        public Routers routers() {
            return ROUTERS;
        }

        @Override
        public int mostCandidates() {
            return Integer.MAX_VALUE;
        }

        @Override
        public int mostMatches() {
            return MOST_MATCHES;
        }

        @Override
        public <E extends Engine<?>> E using(E engine) {
            return engine;
        }

        @Override
        public void filled(String task, String algorithm, String metric, CellStats stats) {}

        @Override
        public <T> T kept(List<Object> path, Class<T> type, Supplier<T> builder) {
            Prepared corpus = Objects.requireNonNull(own.getOrDefault(path.get(0), corpora.get(path.get(0))));
            return type.cast(corpus.forms.get(List.copyOf(path.subList(1, path.size())), work, builder));
        }

        @Override
        public Lender lender() {
            return lender;
        }

        @Override
        public void checkpoint() {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("The thread was interrupted");
            }
            if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started) >= timeoutMillis) {
                throw RoutingOptions.late(timeoutMillis, "");
            }
        }

        @Override
        public long grant(long totalBytes) {
            long heap = Runtime.getRuntime().maxMemory();
            if (totalBytes > heap) {
                throw Refusal.tooExpensive(
                        "the job or its answer needs more than the " + (heap >> 20) + " MiB of the heap."
                                + " Give Java more with -Xmx, send less, lower limit or the bound, or leave out alignment.");
            }
            return heap;
        }

        @Override
        public void expect(double steps) {}

        @Override
        public void progress(double share) {
            progress.accept(share);
        }
    }
}
