package io.nearmatch.core.search.run;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.distance.EditStep;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.search.rank.Hit;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.span.Span;
import io.nearmatch.core.text.span.SpanStyle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers one job's patterns in one text. */
public final class Searcher {
    /** A pattern's needles, and its result in the response. */
    private static final int BYTES_PER_QUERY = 256;

    /** A boundary, a context and single lines need prose, and record ends need sequences. */
    public record SearchRules(
            CostModel model,
            Folding folding,
            Bound bound,
            Layout layout,
            Report report,
            int limit,
            boolean bothStrands,
            boolean align,
            SpanStyle spans) {
        int strands() {
            return bothStrands ? 2 : 1;
        }

        /** The strands of one query are next to each other. */
        int needleOf(int query, Hit hit) {
            return query * strands() + (hit.minusStrand() ? 1 : 0);
        }

        SearchRules upTo(int newLimit) {
            return new SearchRules(model, folding, bound, layout, report, newLimit, bothStrands, align, spans);
        }

        int mostMatches() {
            return report == Report.BEST ? 1 : limit;
        }
    }

    /** A pattern, and its reverse complement if both strands are searched. */
    public record StrandNeedles(Needle plus, @Nullable Needle minus) {}

    /** The distance is in thousandths. */
    public record SpanMatch(
            Span span,
            long distance,
            boolean minusStrand,
            @Nullable List<EditStep> alignment,
            @Nullable Long contextDistance,
            Hit.@Nullable Overhang overhang) {}

    public record SpanMatches(List<SpanMatch> matches, boolean truncated) {}

    private final List<? extends SearchText> volumes;
    private final SearchRules options;
    private final PatternReader reader;
    private final Work work;

    public Searcher(SearchText text, SearchRules options, Work work) {
        this(List.of(text), options, work);
    }

    /** The volumes of one file, in order; there is at least one. */
    public Searcher(List<? extends SearchText> volumes, SearchRules options, Work work) {
        this.volumes = volumes;
        this.options = options;
        this.reader = new PatternReader(options);
        this.work = work;
    }

    public StrandNeedles prepare(String pattern) {
        work.reserve(BYTES_PER_QUERY);
        work.tick(200);
        return reader.strands(pattern, work);
    }

    /** The same for an entry of a list, which is never refused for its length. Null if it is empty. */
    public @Nullable StrandNeedles prepareEntry(String entry) {
        work.reserve(BYTES_PER_QUERY);
        Needle needle = reader.readEntry(entry, work);
        return needle == null ? null : new StrandNeedles(needle, null);
    }

    public SearchJob job(StrandNeedles query, int queries) {
        return new SearchJob(volumes.get(0).haystack(), query.plus(), options.model(), queries * options.strands());
    }

    /** Routes the queries. */
    public SearchRun start(Choice<SearchJob, SearchEngine> engines, List<StrandNeedles> queries) {
        return new SearchRun(engines, volumes, queries, options, work);
    }

    /** One query with one engine, for tools and tests. */
    public SpanMatches search(SearchEngine engine, StrandNeedles query) {
        try (SearchRun run = start(Choice.only(engine), List.of(query))) {
            return run.results().get(0);
        }
    }
}
