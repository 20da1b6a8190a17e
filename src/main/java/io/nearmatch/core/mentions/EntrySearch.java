package io.nearmatch.core.mentions;

import io.nearmatch.core.Choice;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.run.SearchRun;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.search.scan.Sellers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Searches for the entries as for a batch of patterns: one by one in Sellers's table, or with the fastest search engines. */
public final class EntrySearch implements MentionEngine {
    /** The patterns of one batch take a few megabytes. */
    private static final int BATCH = 20_000;

    private final Router<SearchJob, SearchEngine> engines;
    private final boolean plain;

    private EntrySearch(List<SearchEngine> engines, boolean plain) {
        this.engines = new Router<>(SearchEngine.TASK, engines);
        this.plain = plain;
    }

    public static EntrySearch plain() {
        return new EntrySearch(List.of(new Sellers()), true);
    }

    public static EntrySearch with(List<SearchEngine> engines) {
        return new EntrySearch(engines, false);
    }

    @Override
    public String name() {
        return plain ? "sellers" : "search-batch";
    }

    @Override
    public String description() {
        return (plain
                        ? "Fills the edit table of each entry along the whole text."
                        : "Searches for the entries as /v1/search/batch does, most often in one pass.")
                + " Serves every request.";
    }

    @Override
    public boolean supports(MentionJob job) {
        return true;
    }

    @Override
    public double estimate(MentionJob job) {
        return plain ? Double.POSITIVE_INFINITY : nanos(job, job.dictionary().size());
    }

    /** For this many of the job's entries. */
    static double nanos(MentionJob job, double entries) {
        double edits = job.edits(job.options().bound().forPattern(job.meanLength()));
        double filtered = entries * job.textLength() * MentionTimings.SEARCH_FILTER_SYMBOL * (1 + Math.min(2, edits));
        double indexed =
                entries * MentionTimings.SEARCH_INDEX_ENTRY * Math.pow(MentionTimings.SEARCH_GROWTH_PER_EDIT, edits)
                        + job.textLength() * MentionTimings.SEARCH_READ_SYMBOL * (1 + entries / BATCH);
        double weights = job.options().model().kind() == CostKind.WEIGHTED ? MentionTimings.SEARCH_WEIGHTED : 1;
        return entries * MentionTimings.SEARCH_ENTRY + weights * Math.min(filtered, indexed);
    }

    @Override
    public boolean find(MentionJob job, double patience, MentionBoard board, Work work) {
        findAmong(entry -> true, job, board, work);
        return true;
    }

    void findAmong(IntPredicate wanted, MentionJob job, MentionBoard board, Work work) {
        for (int entry = 0; entry < job.dictionary().size(); ) {
            try (Work.Scope scratch = work.scope()) {
                Searcher searcher = new Searcher(job.text(), job.options(), scratch);
                List<Searcher.StrandNeedles> queries = new ArrayList<>();
                LongList entries = new LongList(scratch);
                for (; entry < job.dictionary().size() && queries.size() < BATCH; entry++) {
                    Searcher.StrandNeedles query = job.dictionary().length(entry) > 0 && wanted.test(entry)
                            ? searcher.prepareEntry(job.dictionary().entry(entry))
                            : null;
                    if (query != null) {
                        queries.add(query);
                        entries.add(entry);
                    }
                    scratch.tick(3);
                }
                search(searcher, queries, entries, board);
            }
        }
    }

    private void search(Searcher searcher, List<Searcher.StrandNeedles> queries, LongList entries, MentionBoard board) {
        try (SearchRun run =
                searcher.start(new Choice<>(engines, plain ? "sellers" : Router.AUTO, engine -> {}), queries)) {
            for (int i = 0; i < entries.size(); i++) {
                int entry = (int) entries.get(i);
                run.nextCandidates((start, end, distance) -> board.add(entry, start, end, distance));
            }
        }
    }
}
