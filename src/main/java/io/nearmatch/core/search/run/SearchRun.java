package io.nearmatch.core.search.run;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.EditStep;
import io.nearmatch.core.distance.Section;
import io.nearmatch.core.distance.align.Aligner;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.RecordEnds;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.search.Waves;
import io.nearmatch.core.search.rank.Hit;
import io.nearmatch.core.search.rank.TieBreaks;
import io.nearmatch.core.search.run.Searcher.SpanMatch;
import io.nearmatch.core.search.run.Searcher.SpanMatches;
import io.nearmatch.core.search.run.Searcher.StrandNeedles;
import io.nearmatch.core.text.span.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A job's queries on their way to matches. Volumes share no record, so each is searched by itself, and their hits are
 * merged by rank. Workers share out the queries, or else the ranges of the text (see {@link Waves}).
 */
public final class SearchRun implements AutoCloseable {
    /** The match, its span, and their counterparts in the response. */
    private static final int BYTES_PER_MATCH = 256;

    static final int MATCHES_PER_PART = 64;

    /** With fewer parts than this for each worker, some of them would wait for the last. */
    private static final int PARTS_PER_WORKER = 8;

    /** In folded positions and thousandths. */
    public interface CandidateSink {
        void accept(int start, int end, long distance);
    }

    private record VolumeHit(int volume, Hit hit) {}

    private final Choice<SearchJob, SearchEngine> engines;
    private final List<? extends SearchText> volumes;
    private final int queries;
    private final Searcher.SearchRules options;
    private final Work work;
    private final List<Needle> needles;
    private final long filledBefore;

    // For the volume that is being searched.
    private Passes passes;
    private Ranker ranker;

    private int next;

    SearchRun(
            Choice<SearchJob, SearchEngine> engines,
            List<? extends SearchText> volumes,
            List<StrandNeedles> queries,
            Searcher.SearchRules options,
            Work work) {
        this.engines = engines;
        this.volumes = volumes;
        this.queries = queries.size();
        this.options = options;
        this.work = work;
        this.needles = Views.of(queries.size() * options.strands(), index -> {
            StrandNeedles query = queries.get(index / options.strands());
            return index % options.strands() == 0 ? query.plus() : Objects.requireNonNull(query.minus());
        });
        this.filledBefore = work.filledCells();
        this.passes = new Passes(engines, volumes.get(0).haystack(), needles, options, work);
        this.ranker = new Ranker(volumes.get(0), options, work);
    }

    /** One for each query. Call it once. */
    public List<SpanMatches> results() {
        return results((query, refusal) -> refusal);
    }

    /** The same, with a way to name the query that is refused. */
    public List<SpanMatches> results(BiFunction<Integer, Refusal, Refusal> naming) {
        List<List<VolumeHit>> found = new ArrayList<>(Collections.nCopies(queries, List.of()));
        for (int volume = 0; volume < volumes.size(); volume++) {
            if (volume > 0) {
                passes = new Passes(engines, volumes.get(volume).haystack(), needles, options, work);
                ranker = new Ranker(volumes.get(volume), options, work);
            }
            int searched = volume;
            search(
                    volume,
                    query -> !isSettled(found.get(query)),
                    needle -> 0,
                    naming,
                    (hits, query) -> found.set(query, merged(found.get(query), searched, hits)));
        }
        if (queries < PARTS_PER_WORKER * work.mostWorkers()) {
            return IntStream.range(0, queries)
                    .mapToObj(query -> named(query, naming, () -> result(query, found.get(query), work)))
                    .toList();
        }
        return Parallel.map(
                queries, work, (own, query) -> named(query, naming, () -> result(query, found.get(query), own)));
    }

    /**
     * Instead of {@link #results}, for one window of a stream: each query's hits in rank order, or null if all together are
     * more than the limit. No candidate counts that starts before its needle's place.
     */
    @Nullable
    List<List<Hit>> hitsFrom(int[] places, BiFunction<Integer, Refusal, Refusal> naming) {
        List<List<Hit>> found = new ArrayList<>(Collections.nCopies(queries, List.of()));
        AtomicLong room = new AtomicLong(options.limit());
        search(0, query -> room.get() >= 0, needle -> places[needle], naming, (hits, query) -> {
            found.set(query, hits);
            room.addAndGet(-hits.size());
        });
        return room.get() < 0 ? null : found;
    }

    /** A query leaves the passes as soon as one has found something. Any worker may call the sink. */
    private void search(
            int volume,
            IntPredicate wanted,
            IntUnaryOperator firstStart,
            BiFunction<Integer, Refusal, Refusal> naming,
            ObjIntConsumer<List<Hit>> sink) {
        SearchText text = volumes.get(volume);
        boolean[] done = new boolean[queries];
        for (Passes.Pass pass : passes.inOrder()) {
            int[] open = IntStream.range(0, queries)
                    .filter(query -> !done[query] && wanted.test(query))
                    .toArray();
            ObjIntConsumer<Ranker> step = (worker, query) -> {
                if (wanted.test(query)) {
                    List<Hit> hits = named(query, naming, () -> worker.hits(pass, query, firstStart));
                    done[query] = !hits.isEmpty();
                    sink.accept(hits, query);
                }
            };
            for (int from = 0, count; from < open.length && wanted.test(open[from]); from += count) {
                int first = from;
                int prepared = named(open[from], naming, () -> pass.prepare(open[first] * options.strands()))
                        / options.strands();
                int after = Arrays.binarySearch(open, prepared);
                count = (after >= 0 ? after : -after - 1) - from;
                if (count == 1
                        || count < PARTS_PER_WORKER * work.mostWorkers()
                                && text.haystack().segments() >= PARTS_PER_WORKER * work.mostWorkers()) {
                    Arrays.stream(open, from, from + count).forEach(query -> step.accept(ranker, query));
                } else {
                    Parallel.run(
                            count,
                            work,
                            own -> own.equals(work) ? ranker : new Ranker(text, options, own),
                            (worker, part) -> step.accept(worker, open[first + part]));
                }
            }
            pass.finish();
        }
    }

    private static <T> T named(int query, BiFunction<Integer, Refusal, Refusal> naming, Supplier<T> step) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            throw naming.apply(query, refusal);
        }
    }

    /** Whether nothing in a later volume could change the answer. */
    private boolean isSettled(List<VolumeHit> found) {
        int wanted = options.report() == Report.BEST ? 1 : options.limit() + 1;
        return found.size() >= wanted
                && found.get(wanted - 1).hit().distance() == 0
                && found.get(wanted - 1).hit().isIdeal();
    }

    /** The sort is stable, so that at equal merit the earlier volume ranks first. */
    private List<VolumeHit> merged(List<VolumeHit> earlier, int volume, List<Hit> hits) {
        if (hits.isEmpty()) {
            return earlier;
        }
        List<VolumeHit> all = new ArrayList<>(earlier);
        hits.forEach(hit -> all.add(new VolumeHit(volume, hit)));
        all.sort(Comparator.comparing(VolumeHit::hit, Hit.MERIT));
        all.subList(Math.min(all.size(), options.mostMatches() + 1), all.size()).clear();
        return all;
    }

    private SpanMatches result(int query, List<VolumeHit> ranked, Work own) {
        VolumeHit[] listed = ranked.subList(0, Math.min(ranked.size(), options.mostMatches()))
                .toArray(new VolumeHit[0]);
        Comparator<VolumeHit> byEnd =
                (a, b) -> a.volume != b.volume ? a.volume - b.volume : Hit.LISTING.compare(a.hit, b.hit);
        // On a circle, a match may end after those of the next record.
        Arrays.sort(
                listed,
                options.layout().ends().rule() == RecordEnds.Rule.CIRCULAR
                        ? Comparator.comparingInt(VolumeHit::volume)
                                .thenComparingInt(this::record)
                                .thenComparing(byEnd)
                        : byEnd);
        SpanMatch[] matches = new SpanMatch[listed.length];
        Parallel.ranges(listed.length, MATCHES_PER_PART, own, worker -> worker, (worker, from, to) -> {
            for (int i = from; i < to; i++) {
                matches[i] = match(listed[i].volume(), query, listed[i].hit(), worker);
            }
        });
        return new SpanMatches(List.of(matches), options.report() != Report.BEST && ranked.size() > listed.length);
    }

    private int record(VolumeHit found) {
        return volumes.get(found.volume()).haystack().recordAt(found.hit().start());
    }

    SpanMatch match(int volume, int query, Hit hit, Work own) {
        SearchText text = volumes.get(volume);
        Needle needle = needles.get(options.needleOf(query, hit));
        own.reserve(BYTES_PER_MATCH - Hit.BYTES);
        own.tick(200);
        Span span = text.span(hit.start(), hit.end(), options.spans(), own);
        return new SpanMatch(
                span,
                hit.distance(),
                hit.minusStrand(),
                options.align() ? align(text.haystack(), hit, needle, own) : null,
                options.layout().context() == null ? null : TieBreaks.contextEdits(hit),
                hit.overhang());
    }

    private static List<EditStep> align(Haystack haystack, Hit hit, Needle needle, Work own) {
        Aligner aligner = new Aligner(own);
        List<Section> sections = hit.sections();
        Hit.Overhang piece = hit.overhang();
        if (piece != null) {
            int from = hit.minusStrand() ? needle.length() - piece.to() : piece.from();
            sections = List.of(new Section(hit.start(), hit.end(), 0, piece.to() - piece.from(), hit.distance()));
            needle = new Needle(
                    Arrays.copyOfRange(needle.symbols(), from, from + piece.to() - piece.from()),
                    needle.costs(),
                    needle.bound());
        }
        try (Work.Scope scratch = own.scope()) {
            if (sections == null) {
                int[] found = haystack.stretch(hit.start(), hit.end(), scratch);
                return aligner.align(found, needle.symbols(), needle.costs(), hit.distance());
            }
            // The price of dropping the first symbol may depend on the one before it.
            int origin = Math.max(haystack.startOfRecordAt(hit.start()), hit.start() - 1);
            return aligner.align(
                    haystack.stretch(origin, hit.end(), scratch),
                    needle.symbols(),
                    needle.costs(),
                    Views.map(sections, section -> section.shifted(origin)));
        }
    }

    /** Instead of {@link #results}, for prose: every candidate of the next query, by end, whatever the report and the limit. */
    public void nextCandidates(CandidateSink sink) {
        Passes.Pass full = passes.inOrder().get(passes.inOrder().size() - 1);
        full.prepare(next);
        ranker.candidates(full, next++, sink);
    }

    public String algorithm() {
        return engines.name();
    }

    public String metricName() {
        return options.model().metricName();
    }

    /** The tables of the whole text against every pattern. */
    public CellStats stats() {
        long rows = needles.stream().mapToLong(Needle::length).sum();
        long columns =
                volumes.stream().mapToLong(volume -> volume.haystack().length()).sum();
        return CellStats.of(rows * columns, work.filledCells() - filledBefore);
    }

    @Override
    public void close() {
        passes.close();
    }
}
