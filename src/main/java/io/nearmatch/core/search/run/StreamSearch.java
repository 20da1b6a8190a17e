package io.nearmatch.core.search.run;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.RecordEnds;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.search.rank.Hit;
import io.nearmatch.core.search.run.Searcher.SpanMatch;
import io.nearmatch.core.search.run.Searcher.StrandNeedles;
import io.nearmatch.core.text.sequence.Sequences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Searches one file of sequences as it is read, and gives every match that a search of the whole would.
 *
 * <p>It goes a window at a time, and a window is as long as its hits allow, so that memory follows neither a record's length
 * nor its matches. Where a window ends inside a record, the matches near that end are left to the next one, which overlaps
 * it. Only a circle is searched whole, since the matches at its start depend on its end.
 */
public final class StreamSearch {
    private static final int HITS_PER_QUERY = 8;
    private static final int MATCHES_AT_ONCE = 4096;

    private record QueryHit(int query, Hit hit) implements Comparable<QueryHit> {
        @Override
        public int compareTo(QueryHit other) {
            if (hit.start() != other.hit.start()) {
                return hit.start() - other.hit.start();
            }
            if (hit.end() != other.hit.end()) {
                return other.hit.end() - hit.end();
            }
            return query != other.query
                    ? query - other.query
                    : Boolean.compare(hit.minusStrand(), other.hit.minusStrand());
        }
    }

    private final Choice<SearchJob, SearchEngine> engines;
    private final List<StrandNeedles> queries;
    private final Searcher.SearchRules options;
    private final BiFunction<Integer, Refusal, Refusal> naming;
    private final Work work;
    private final int mostHits;

    /** No match is longer, with the symbol before it, on which a price may depend. */
    private final long reach;

    /** For each needle, the place in the next window before which its matches have been given. */
    private final int[] givenUpTo;

    private long windowLength = Integer.MAX_VALUE;

    /** The end of the last volume, if that was inside a record. */
    private @Nullable Sequences rest;

    /**
     * @param options their report is not {@code best}, and their limit is about the most hits to hold at once
     * @param naming names the query that is refused
     */
    public StreamSearch(
            Choice<SearchJob, SearchEngine> engines,
            List<StrandNeedles> queries,
            Searcher.SearchRules options,
            BiFunction<Integer, Refusal, Refusal> naming,
            Work work) {
        this.engines = engines;
        this.queries = queries;
        this.options = options;
        this.naming = naming;
        this.work = work;
        // Each window costs some time for each query, which its hits should outweigh.
        this.mostHits = options.limit() + HITS_PER_QUERY * queries.size();
        this.reach = 1
                + queries.stream()
                        .mapToLong(
                                query -> query.plus().longestMatch(query.plus().bound()))
                        .max()
                        .orElse(0);
        this.givenUpTo = new int[queries.size() * options.strands()];
    }

    /** Takes the file's next volume. The sink gets matches with their queries' numbers: by record and start, the longer first. */
    public void search(Sequences volume, ObjIntConsumer<SpanMatch> sink) {
        Sequences text = rest == null ? volume : rest.followedBy(volume, work.anew());
        int from = 0;
        // A window this short is searched however many hits it has.
        for (long shortest = 8 * reach; ; ) {
            int to = (int) Math.min(text.length(), from + Math.max(shortest, windowLength));
            Work own = work.anew();
            Sequences window = text.part(from, to, own);
            int done = search(window, window.length() > shortest ? mostHits : Integer.MAX_VALUE / 2, sink, own);
            if (done < 0) {
                windowLength = window.length() / 4;
            } else if (to == text.length()) {
                rest = text.endsInRecord() ? text.part(from + done, to, own) : null;
                return;
            } else {
                from += done;
                shortest = done == 0 ? 2L * window.length() : 8 * reach;
            }
        }
    }

    /** Returns where the next window starts, or -1 if this one has too many hits. */
    private int search(Sequences window, int most, ObjIntConsumer<SpanMatch> sink, Work own) {
        int unfinished = window.endsInRecord() ? window.recordStarts()[window.records() - 1] : window.length();
        boolean circular = options.layout().ends().rule() == RecordEnds.Rule.CIRCULAR;
        if (circular && window.endsInRecord() && unfinished == 0) {
            return 0;
        }
        try (SearchRun run =
                new SearchRun(engines, List.of(new SearchText.Records(window)), queries, options.upTo(most), own)) {
            List<List<Hit>> ranked = run.hitsFrom(givenUpTo, naming);
            if (ranked == null) {
                return -1;
            }
            int cut = circular ? unfinished : (int) Math.max(unfinished, settled(ranked, window.length()));
            int next = (int) Math.max(unfinished, cut - reach);
            if (next > 0) {
                List<QueryHit> hits = startingBefore(cut, ranked);
                give(hits, run, sink, own);
                moveOn(hits, unfinished, cut, next);
                if (hits.size() < mostHits / 4) {
                    windowLength = Math.max(windowLength, 2L * window.length());
                }
            }
            return next;
        }
    }

    /**
     * The hits that start before this place would be the same however the window went on. A disjoint hit that ends after it
     * might give way to a better one, which would make room for those that it overlaps, and so on down the ranks.
     */
    private long settled(List<List<Hit>> ranked, int length) {
        long least = length - reach;
        if (options.report() != Report.DISJOINT) {
            return least;
        }
        for (List<Hit> hits : ranked) {
            long place = length - reach;
            for (Hit hit : hits) {
                place = hit.end() > place ? Math.min(place, hit.start() - reach) : place;
            }
            least = Math.min(least, place);
        }
        return least;
    }

    private static List<QueryHit> startingBefore(int cut, List<List<Hit>> ranked) {
        List<QueryHit> hits = new ArrayList<>();
        for (int query = 0; query < ranked.size(); query++) {
            for (Hit hit : ranked.get(query)) {
                if (hit.start() < cut) {
                    hits.add(new QueryHit(query, hit));
                }
            }
        }
        hits.sort(null);
        return hits;
    }

    private static void give(List<QueryHit> hits, SearchRun run, ObjIntConsumer<SpanMatch> sink, Work work) {
        for (int first = 0; first < hits.size(); first += MATCHES_AT_ONCE) {
            List<QueryHit> some = hits.subList(first, Math.min(hits.size(), first + MATCHES_AT_ONCE));
            SpanMatch[] matches = new SpanMatch[some.size()];
            Parallel.ranges(matches.length, SearchRun.MATCHES_PER_PART, work.anew(), own -> own, (own, from, to) -> {
                for (int i = from; i < to; i++) {
                    matches[i] = run.match(0, some.get(i).query(), some.get(i).hit(), own);
                }
            });
            for (int i = 0; i < matches.length; i++) {
                sink.accept(matches[i], some.get(i).query());
            }
        }
    }

    /** A disjoint match that has been given also rules out what it overlaps beyond the cut. */
    private void moveOn(List<QueryHit> given, int unfinished, int cut, int next) {
        Arrays.setAll(givenUpTo, needle -> Math.max(givenUpTo[needle], cut) - next);
        for (QueryHit last : given) {
            if (options.report() == Report.DISJOINT && last.hit().start() >= unfinished) {
                int needle = options.needleOf(last.query(), last.hit());
                givenUpTo[needle] = Math.max(givenUpTo[needle], last.hit().end() - next);
            }
        }
    }
}
