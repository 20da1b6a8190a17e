package io.nearmatch.core.mentions;

import io.nearmatch.core.Choice;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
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

    // From 10,000 words in 100 kB of the Bible, within 0 to 2 edits.
    private static final double NANOS_PER_ENTRY = 3000;
    private static final double NANOS_TO_INDEX_AN_ENTRY = 500;
    private static final double GROWTH_PER_EDIT = 40;
    private static final double NANOS_TO_FILTER_A_SYMBOL = 0.25;
    private static final double NANOS_TO_READ_A_SYMBOL = 10;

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
        if (plain) {
            return Double.POSITIVE_INFINITY;
        }
        double entries = job.dictionary().size();
        double filtered = entries * job.textLength() * NANOS_TO_FILTER_A_SYMBOL * (1 + job.usualEdits());
        double indexed = entries * NANOS_TO_INDEX_AN_ENTRY * Math.pow(GROWTH_PER_EDIT, job.usualEdits())
                + job.textLength() * NANOS_TO_READ_A_SYMBOL * (1 + entries / BATCH);
        return entries * NANOS_PER_ENTRY + Math.min(filtered, indexed);
    }

    @Override
    public int find(MentionJob job, int from, double patience, MentionBoard board, Work work) {
        findAmong(entry -> true, job, from, board, work);
        return job.textLength();
    }

    void findAmong(IntPredicate wanted, MentionJob job, int from, MentionBoard board, Work work) {
        for (int entry = 0; entry < job.dictionary().size(); ) {
            try (Work.Scope scratch = work.scope()) {
                Searcher searcher = new Searcher(job.text(), job.options(), scratch);
                List<Searcher.Query> queries = new ArrayList<>();
                LongList entries = new LongList(scratch);
                for (; entry < job.dictionary().size() && queries.size() < BATCH; entry++) {
                    Searcher.Query query = job.dictionary().length(entry) > 0 && wanted.test(entry)
                            ? searcher.prepareEntry(job.dictionary().entry(entry))
                            : null;
                    if (query != null) {
                        queries.add(query);
                        entries.add(entry);
                    }
                    scratch.tick(3);
                }
                search(searcher, queries, entries, from, board);
            }
        }
    }

    private void search(
            Searcher searcher, List<Searcher.Query> queries, LongList entries, int from, MentionBoard board) {
        try (SearchRun run =
                searcher.start(new Choice<>(engines, plain ? "sellers" : Router.AUTO, engine -> {}), queries)) {
            for (int i = 0; i < entries.size(); i++) {
                int entry = (int) entries.get(i);
                run.nextCandidates((start, end, distance) -> {
                    if (start >= from) {
                        board.add(entry, start, end, distance);
                    }
                });
            }
        }
    }
}
