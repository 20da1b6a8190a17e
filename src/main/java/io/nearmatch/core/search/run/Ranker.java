package io.nearmatch.core.search.run;

import io.nearmatch.core.Leaderboard;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.distance.align.Aligner;
import io.nearmatch.core.search.Form;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.RecordEnds;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.search.ends.Overhangs;
import io.nearmatch.core.search.ends.Seams;
import io.nearmatch.core.search.gaps.GapSearch;
import io.nearmatch.core.search.rank.BoundedStarts;
import io.nearmatch.core.search.rank.Candidates;
import io.nearmatch.core.search.rank.Edges;
import io.nearmatch.core.search.rank.Hit;
import io.nearmatch.core.search.rank.Resolver;
import io.nearmatch.core.search.rank.StartFinder;
import io.nearmatch.core.search.rank.TieBreaks;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.core.text.span.FoldedText;
import io.nearmatch.core.text.span.SpanEdges;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One worker's way from a needle's ends in one volume to its ranked hits. */
final class Ranker {

    /** One needle's search: what reports its ends, and what turns an end into a candidate. */
    private record Strand(Consumer<SearchEngine.Ends> ends, Resolver resolver) {
        void each(IntPredicate wanted, Consumer<Hit> sink) {
            ends.accept((end, reported) -> {
                Hit hit = wanted.test(end) && resolver.mayEndAt(end) ? resolver.find(end, reported) : null;
                if (hit != null) {
                    sink.accept(hit);
                }
            });
        }
    }

    private final SearchText text;
    private final Searcher.SearchRules options;
    private final Work work;
    private final Aligner aligner;
    private final @Nullable SpanEdges boundary;
    private final @Nullable TieBreaks ties;
    private final @Nullable FoldedText singleLine;

    /** The text with a record for each line, once a pattern with gaps has needed it. */
    private @Nullable Haystack lines;

    Ranker(SearchText text, Searcher.SearchRules options, Work work) {
        this.text = text;
        this.options = options;
        this.work = work;
        this.aligner = new Aligner(work);
        Layout layout = options.layout();
        this.boundary = layout.boundary() != Boundary.ANY && text instanceof SearchText.Prose prose
                ? new SpanEdges(prose.folded(), layout.boundary(), work)
                : null;
        this.singleLine = layout.singleLine() && text instanceof SearchText.Prose prose ? prose.folded() : null;
        this.ties = (layout.context() != null || layout.boundary() == Boundary.LINE)
                        && text instanceof SearchText.Prose prose
                ? new TieBreaks(prose, layout.context(), options.folding(), work)
                : null;
    }

    /** The query's first-ranked hits on all its strands, in rank order, with one more than the limit if there are more. */
    List<Hit> hits(Passes.Pass pass, int query, IntUnaryOperator firstStart) {
        try (Work.Scope scratch = work.scope()) {
            Leaderboard<Hit> board = new Leaderboard<>(Hit.RANK, this::key, options.mostMatches(), scratch);
            for (int strand = 0; strand < options.strands(); strand++) {
                int index = query * options.strands() + strand;
                rank(pass, index, firstStart.applyAsInt(index), board);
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
            open(text.haystack(), pass.needle(index), false, pass.enginesFor(index), scratch)
                    .each(end -> true, hit -> sink.accept(hit.start(), hit.end(), hit.distance()));
        }
    }

    private void rank(Passes.Pass pass, int index, int firstStart, Leaderboard<Hit> board) {
        try (Work.Scope scratch = work.scope()) {
            Needle needle = pass.needle(index);
            boolean minusStrand = index % options.strands() > 0;
            RecordEnds.Rule rule = options.layout().ends().rule();
            Strand strand = open(text.haystack(), needle, minusStrand, pass.enginesFor(index), scratch);
            Resolver resolver = ties == null ? strand.resolver() : ties.applyTo(strand.resolver(), needle.form());
            Candidates candidates = new Candidates(text, needle, resolver, options.report(), options.limit(), scratch);
            candidates.skipStartsBefore(firstStart);
            if (rule == RecordEnds.Rule.CIRCULAR) {
                int longest = needle.longestMatch(needle.bound());
                Seams.Search search = (seams, wanted, sink, own) -> open(
                                seams, needle, minusStrand, new TableEngines(seams, needle, options.model()), own)
                        .each(wanted, sink);
                candidates.closeCircles(longest, Seams.hits(text.haystack(), longest, search, scratch));
            }
            strand.ends().accept(candidates);
            candidates.reportTo(board);
            boolean closed = (options.report() == Report.BEST ? !board.isEmpty() : board.isTruncated())
                    && board.last().overhang() == null;
            if (rule == RecordEnds.Rule.OVERHANG && !closed) {
                rankOverhangs(needle, minusStrand, candidates, board, scratch);
            }
        }
    }

    private void rankOverhangs(
            Needle needle, boolean minusStrand, Candidates whole, Leaderboard<Hit> board, Work scratch) {
        RecordEnds ends = options.layout().ends().on(minusStrand);
        List<Overhangs> sides = Stream.of(false, true)
                .filter(atEnd -> atEnd ? ends.atEnd() : ends.atStart())
                .map(atEnd -> new Overhangs(
                        text.haystack(), needle, options.bound(), atEnd, minusStrand, ends.minOverlap(), scratch))
                .toList();
        List<Hit> found = new ArrayList<>(sides.size());
        for (int record = 0; record < text.haystack().records(); record++) {
            found.clear();
            for (Overhangs side : sides) {
                Hit hit = side.find(record);
                if (hit != null && !whole.isTaken(hit)) {
                    found.add(hit);
                }
            }
            if (found.size() == 2
                    && options.report() == Report.DISJOINT
                    && found.get(0).end() > found.get(1).start()) {
                found.remove(Collections.max(found, Hit.RANK));
            }
            found.forEach(board::offer);
        }
    }

    private Strand open(
            Haystack haystack, Needle needle, boolean minusStrand, GapSearch.Engines engines, Work scratch) {
        work.tick(1000);
        Layout layout = options.layout();
        Form form = needle.form();
        Consumer<SearchEngine.Ends> bare = ends -> engines.searchLead(ends, scratch);
        boolean free = boundary == null
                && singleLine == null
                && layout.maxEdits() == null
                && layout.ends().rule() != RecordEnds.Rule.ANCHOR;
        if (free && form.parts() == 1 && form.head() + form.tail() == 0) {
            return new Strand(bare, new StartFinder(haystack, needle, minusStrand, aligner, scratch));
        }
        Edges edges =
                new Edges(haystack, needle, boundary, singleLine, layout.ends(), minusStrand, options.align(), scratch);
        if (form.parts() == 1) {
            return new Strand(bare, new BoundedStarts(haystack, needle, edges, layout.maxEdits(), scratch));
        }
        if (singleLine != null && lines == null) {
            lines = haystack.like(haystack.text(), singleLine.lineStarts(work));
        }
        GapSearch search = new GapSearch(haystack, lines == null ? haystack : lines, needle, edges, engines, scratch);
        return new Strand(search::search, search.resolver());
    }

    /** A span may be listed for the whole pattern, and again for each side's piece. */
    private long key(Hit hit) {
        Hit.Overhang piece = hit.overhang();
        long key = piece == null
                ? text.spanKey(hit.start(), hit.end())
                : LongList.pack(hit.end(), hit.start()) | (piece.from() == 0 ? 0 : 1L << Integer.SIZE - 1);
        return hit.minusStrand() ? ~key : key;
    }
}
