package io.nearmatch.core.search;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Leaderboard;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.distance.Aligner;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.EditStep;
import io.nearmatch.core.text.Dna;
import io.nearmatch.core.text.Folding;
import io.nearmatch.core.text.Genome;
import io.nearmatch.core.text.OffsetUnit;
import io.nearmatch.core.text.Span;
import io.nearmatch.core.text.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers one job's patterns in one text. */
public final class Searcher {
    /** The match, its span, and their counterparts in the response. */
    private static final int BYTES_PER_MATCH = 256;

    public record Options(
            CostModel model,
            Folding folding,
            Bound bound,
            Report report,
            int limit,
            boolean bothStrands,
            boolean align,
            OffsetUnit offsets) {}

    /** A pattern, and its reverse complement if both strands are searched. */
    public record Query(Needle plus, @Nullable Needle minus) {}

    /** The distance is in thousandths. */
    public record Match(
            Span span,
            long distance,
            @Nullable String record,
            boolean minusStrand,
            @Nullable List<EditStep> alignment) {}

    public record Result(List<Match> matches, boolean truncated) {}

    private final SearchText text;
    private final Options options;
    private final Work work;

    public Searcher(SearchText text, Options options, Work work) {
        this.text = text;
        this.options = options;
        this.work = work;
    }

    public Query prepare(String pattern) {
        work.reserve(BYTES_PER_MATCH);
        work.tick(200);
        int[] symbols =
                options.model().isDna() ? bases(pattern) : options.folding().fold(pattern, work);
        Needle plus = Needle.of(symbols, options.model(), options.bound(), work);
        if (!options.bothStrands()) {
            return new Query(plus, null);
        }
        work.reserve((long) Integer.BYTES * symbols.length);
        return new Query(plus, Needle.of(Dna.reverseComplement(symbols), options.model(), options.bound(), work));
    }

    private int[] bases(String pattern) {
        try (Work.Scope scratch = work.scope()) {
            Genome genome = Genome.parse(Symbols.of(pattern, scratch), scratch);
            if (genome.recordStarts().length > 2) {
                throw Refusal.invalid("it holds several FASTA records. Send one, or use the batch route.");
            }
            return genome.codes().toArray(0, genome.codes().length(), work);
        }
    }

    public SearchJob job(Query query, int queries) {
        return new SearchJob(text.haystack(), query.plus(), options.model(), queries * strands());
    }

    private int strands() {
        return options.bothStrands() ? 2 : 1;
    }

    /** Routes the queries, whose results are then taken in order. */
    public Run start(Choice<SearchJob, SearchEngine> engines, List<Query> queries) {
        return new Run(engines, queries);
    }

    /** One query with one engine, for tools and tests. */
    public Result search(SearchEngine engine, Query query) {
        try (Run run = start(Choice.only(engine), List.of(query))) {
            return run.next();
        }
    }

    public final class Run implements AutoCloseable {
        private final Choice<SearchJob, SearchEngine> engines;
        private final Passes passes;
        private final List<Needle> needles;
        private final Aligner aligner = new Aligner(work);
        private final long filledBefore = work.filledCells();
        private long cells;
        private int next;

        private Run(Choice<SearchJob, SearchEngine> engines, List<Query> queries) {
            this.engines = engines;
            this.needles = Views.of(queries.size() * strands(), index -> {
                Query query = queries.get(index / strands());
                return index % strands() == 0 ? query.plus() : Objects.requireNonNull(query.minus());
            });
            this.passes = new Passes(engines, text.haystack(), needles, strands(), options, work);
        }

        public Result next() {
            int first = strands() * next++;
            cells += (long) strands()
                    * needles.get(first).length()
                    * text.haystack().length();
            boolean best = options.report() == Report.BEST;
            try (Work.Scope scratch = work.scope()) {
                Leaderboard<Hit> board =
                        new Leaderboard<>(Hit.RANK, Searcher.this::key, best ? 1 : options.limit(), scratch);
                for (Passes.Pass pass : passes.inOrder()) {
                    for (int strand = 0; strand < strands(); strand++) {
                        searchStrand(pass, first + strand, strand > 0, board);
                    }
                    if (!board.isEmpty()) {
                        break;
                    }
                }
                List<Match> matches = new ArrayList<>();
                for (Hit hit : board.listedBy(Hit.LISTING)) {
                    matches.add(match(hit, needles.get(first + (hit.minusStrand() ? 1 : 0)), aligner));
                }
                return new Result(matches, !best && board.isTruncated());
            }
        }

        private void searchStrand(Passes.Pass pass, int index, boolean minusStrand, Leaderboard<Hit> board) {
            work.tick(1000);
            try (Work.Scope scratch = work.scope()) {
                Needle needle = pass.needle(index);
                StartFinder starts = new StartFinder(text.haystack(), needle, minusStrand, aligner, scratch);
                Candidates candidates =
                        new Candidates(text, needle, starts, options.report(), options.limit(), scratch);
                pass.search(index, candidates, scratch);
                candidates.reportTo(board);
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

    private long key(Hit hit) {
        long key = text.spanKey(hit.start(), hit.end());
        return hit.minusStrand() ? ~key : key;
    }

    private Match match(Hit hit, Needle needle, Aligner aligner) {
        work.reserve(BYTES_PER_MATCH);
        work.tick(200);
        List<EditStep> alignment = null;
        if (options.align()) {
            try (Work.Scope scratch = work.scope()) {
                int[] found = text.haystack().symbols().toArray(hit.start(), hit.end(), scratch);
                alignment = aligner.align(found, needle.symbols(), needle.costs(), hit.distance());
            }
        }
        Span span = text.span(hit.start(), hit.end(), options.offsets(), work);
        return new Match(span, hit.distance(), text.recordAt(hit.start()), hit.minusStrand(), alignment);
    }
}
