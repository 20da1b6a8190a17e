package io.nearmatch.core.search.run;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Leaderboard;
import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.EditStep;
import io.nearmatch.core.distance.Section;
import io.nearmatch.core.distance.align.Aligner;
import io.nearmatch.core.search.Form;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.search.gaps.GapSearch;
import io.nearmatch.core.search.rank.BoundedStarts;
import io.nearmatch.core.search.rank.Candidates;
import io.nearmatch.core.search.rank.Edges;
import io.nearmatch.core.search.rank.Hit;
import io.nearmatch.core.search.rank.Resolver;
import io.nearmatch.core.search.rank.StartFinder;
import io.nearmatch.core.search.rank.TieBreaks;
import io.nearmatch.core.search.run.Searcher.Match;
import io.nearmatch.core.search.run.Searcher.Query;
import io.nearmatch.core.search.run.Searcher.Result;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.core.text.span.Span;
import io.nearmatch.core.text.span.SpanEdges;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A job's queries on their way from an engine's ends to matches, one query after another. */
public final class SearchRun implements AutoCloseable {
    /** The match, its span, and their counterparts in the response. */
    private static final int BYTES_PER_MATCH = 256;

    /** In folded positions and thousandths. */
    public interface CandidateSink {
        void accept(int start, int end, long distance);
    }

    /** One needle's search: what reports its ends, and what turns an end into a candidate. */
    private record Strand(Consumer<SearchEngine.Ends> ends, Resolver resolver) {}

    private final Choice<SearchJob, SearchEngine> engines;
    private final SearchText text;
    private final Searcher.Options options;
    private final Work work;
    private final List<Needle> needles;
    private final Passes passes;
    private final Aligner aligner;
    private final @Nullable SpanEdges boundary;
    private final @Nullable TieBreaks ties;
    private final long filledBefore;
    private long cells;
    private int next;

    SearchRun(
            Choice<SearchJob, SearchEngine> engines,
            SearchText text,
            List<Query> queries,
            Searcher.Options options,
            Work work) {
        this.engines = engines;
        this.text = text;
        this.options = options;
        this.work = work;
        this.needles = Views.of(queries.size() * options.strands(), index -> {
            Query query = queries.get(index / options.strands());
            return index % options.strands() == 0 ? query.plus() : Objects.requireNonNull(query.minus());
        });
        this.passes = new Passes(engines, text.haystack(), needles, options, work);
        this.aligner = new Aligner(work);
        this.filledBefore = work.filledCells();
        Layout layout = options.layout();
        this.boundary = layout.boundary() != Boundary.ANY && text instanceof SearchText.Prose prose
                ? new SpanEdges(prose.folded(), layout.boundary(), work)
                : null;
        this.ties = (layout.context() != null || layout.boundary() == Boundary.LINE)
                        && text instanceof SearchText.Prose prose
                ? new TieBreaks(prose, layout.context(), options.folding(), work)
                : null;
    }

    public Result next() {
        int first = advance();
        boolean best = options.report() == Report.BEST;
        try (Work.Scope scratch = work.scope()) {
            Leaderboard<Hit> board = new Leaderboard<>(Hit.RANK, this::key, best ? 1 : options.limit(), scratch);
            for (Passes.Pass pass : passes.inOrder()) {
                for (int strand = 0; strand < options.strands(); strand++) {
                    rank(pass, first + strand, board);
                }
                if (!board.isEmpty()) {
                    break;
                }
            }
            List<Match> matches = new ArrayList<>();
            for (Hit hit : board.listedBy(Hit.LISTING)) {
                matches.add(match(hit, needles.get(first + (hit.minusStrand() ? 1 : 0))));
            }
            return new Result(matches, !best && board.isTruncated());
        }
    }

    /** Instead of {@link #next}: every candidate on the plus strand, by end, whatever the report and the limit. */
    public void nextCandidates(CandidateSink sink) {
        try (Work.Scope scratch = work.scope()) {
            Strand strand = open(passes.inOrder().get(passes.inOrder().size() - 1), advance(), scratch);
            strand.ends().accept((end, reported) -> {
                Hit hit = strand.resolver().mayEndAt(end) ? strand.resolver().find(end, reported) : null;
                if (hit != null) {
                    sink.accept(hit.start(), end, hit.distance());
                }
            });
        }
    }

    /** Returns the next query's first needle. */
    private int advance() {
        int first = options.strands() * next++;
        cells += (long) options.strands()
                * needles.get(first).length()
                * text.haystack().length();
        return first;
    }

    private void rank(Passes.Pass pass, int index, Leaderboard<Hit> board) {
        try (Work.Scope scratch = work.scope()) {
            Needle needle = pass.needle(index);
            Strand strand = open(pass, index, scratch);
            Resolver resolver = ties == null ? strand.resolver() : ties.applyTo(strand.resolver(), needle.form());
            Candidates candidates = new Candidates(text, needle, resolver, options.report(), options.limit(), scratch);
            strand.ends().accept(candidates);
            candidates.reportTo(board);
        }
    }

    private Strand open(Passes.Pass pass, int index, Work scratch) {
        work.tick(1000);
        Haystack haystack = text.haystack();
        Needle needle = pass.needle(index);
        Form form = needle.form();
        boolean minusStrand = index % options.strands() > 0;
        Consumer<SearchEngine.Ends> bare = ends -> pass.search(index, ends, scratch);
        if (boundary == null && form.parts() == 1 && form.head() + form.tail() == 0) {
            return new Strand(bare, new StartFinder(haystack, needle, minusStrand, aligner, scratch));
        }
        Edges edges = new Edges(haystack, needle, boundary, minusStrand, options.align(), scratch);
        if (form.parts() == 1) {
            return new Strand(bare, new BoundedStarts(haystack, needle, edges, scratch));
        }
        GapSearch search = new GapSearch(haystack, needle, edges, pass.enginesFor(index), scratch);
        return new Strand(search::search, search.resolver());
    }

    private long key(Hit hit) {
        long key = text.spanKey(hit.start(), hit.end());
        return hit.minusStrand() ? ~key : key;
    }

    private Match match(Hit hit, Needle needle) {
        work.reserve(BYTES_PER_MATCH);
        work.tick(200);
        Span span = text.span(hit.start(), hit.end(), options.spans(), work);
        return new Match(span, hit.distance(), hit.minusStrand(), options.align() ? align(hit, needle) : null);
    }

    private List<EditStep> align(Hit hit, Needle needle) {
        Symbols symbols = text.haystack().symbols();
        List<Section> sections = hit.sections();
        try (Work.Scope scratch = work.scope()) {
            if (sections == null) {
                int[] found = symbols.toArray(hit.start(), hit.end(), scratch);
                return aligner.align(found, needle.symbols(), needle.costs(), hit.distance());
            }
            // The price of dropping the first symbol may depend on the one before it.
            int origin = Math.max(text.haystack().startOfRecordAt(hit.start()), hit.start() - 1);
            return aligner.align(
                    symbols.toArray(origin, hit.end(), scratch),
                    needle.symbols(),
                    needle.costs(),
                    Views.map(sections, section -> section.shifted(origin)));
        }
    }

    public String algorithm() {
        return engines.name();
    }

    public String metricName() {
        return options.model().metricName();
    }

    /** The tables of the whole text against every pattern so far. */
    public CellStats stats() {
        return CellStats.of(cells, work.filledCells() - filledBefore);
    }

    @Override
    public void close() {
        passes.close();
    }
}
