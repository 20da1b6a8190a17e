package io.nearmatch.core.search.run;

import io.nearmatch.core.Leaderboard;
import io.nearmatch.core.Work;
import io.nearmatch.core.distance.align.Aligner;
import io.nearmatch.core.search.Form;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.search.gaps.GapSearch;
import io.nearmatch.core.search.rank.BoundedStarts;
import io.nearmatch.core.search.rank.Candidates;
import io.nearmatch.core.search.rank.Edges;
import io.nearmatch.core.search.rank.Hit;
import io.nearmatch.core.search.rank.Resolver;
import io.nearmatch.core.search.rank.StartFinder;
import io.nearmatch.core.search.rank.TieBreaks;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.core.text.span.SpanEdges;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One worker's way from a needle's ends in one volume to its ranked hits. */
final class Ranker {
    /** One needle's search: what reports its ends, and what turns an end into a candidate. */
    private record Strand(Consumer<SearchEngine.Ends> ends, Resolver resolver) {}

    private final SearchText text;
    private final Searcher.Options options;
    private final Work work;
    private final Aligner aligner;
    private final @Nullable SpanEdges boundary;
    private final @Nullable TieBreaks ties;

    Ranker(SearchText text, Searcher.Options options, Work work) {
        this.text = text;
        this.options = options;
        this.work = work;
        this.aligner = new Aligner(work);
        Layout layout = options.layout();
        this.boundary = layout.boundary() != Boundary.ANY && text instanceof SearchText.Prose prose
                ? new SpanEdges(prose.folded(), layout.boundary(), work)
                : null;
        this.ties = (layout.context() != null || layout.boundary() == Boundary.LINE)
                        && text instanceof SearchText.Prose prose
                ? new TieBreaks(prose, layout.context(), options.folding(), work)
                : null;
    }

    /** The query's first-ranked hits on all its strands, in rank order, with one more than the limit if there are more. */
    List<Hit> hits(Passes.Pass pass, int query) {
        try (Work.Scope scratch = work.scope()) {
            Leaderboard<Hit> board = new Leaderboard<>(Hit.RANK, this::key, options.mostMatches(), scratch);
            for (int strand = 0; strand < options.strands(); strand++) {
                int index = query * options.strands() + strand;
                rank(pass, index, board);
                if (pass.isPutOff(index)) {
                    return List.of();
                }
            }
            List<Hit> hits = new ArrayList<>(board.listedBy(Hit.RANK));
            if (board.isTruncated()) {
                hits.add(board.last());
            }
            hits.forEach(hit -> work.reserve(hit.bytes()));
            return hits;
        }
    }

    /** Every candidate of one needle, by end. */
    void candidates(Passes.Pass pass, int index, SearchRun.CandidateSink sink) {
        try (Work.Scope scratch = work.scope()) {
            Strand strand = open(pass, index, scratch);
            strand.ends().accept((end, reported) -> {
                Hit hit = strand.resolver().mayEndAt(end) ? strand.resolver().find(end, reported) : null;
                if (hit != null) {
                    sink.accept(hit.start(), end, hit.distance());
                }
            });
        }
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
}
