package io.nearmatch.core.search;

import io.nearmatch.core.Leaderboard;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.distance.Aligner;
import io.nearmatch.core.distance.EditStep;
import io.nearmatch.core.text.Dna;
import io.nearmatch.core.text.Folding;
import io.nearmatch.core.text.Genome;
import io.nearmatch.core.text.OffsetUnit;
import io.nearmatch.core.text.Span;
import io.nearmatch.core.text.Symbols;
import java.util.ArrayList;
import java.util.List;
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
        Genome genome = Genome.parse(Symbols.of(pattern, work), work);
        if (genome.recordStarts().length > 2) {
            throw Refusal.invalid("it holds several FASTA records. Send one, or use the batch route.");
        }
        return genome.codes().toArray(0, genome.codes().length(), work);
    }

    public SearchJob job(Query query, int queries) {
        return new SearchJob(text.haystack(), query.plus(), options.model(), queries * (options.bothStrands() ? 2 : 1));
    }

    public Result search(SearchEngine engine, Query query) {
        long mark = work.reserved();
        long derivedBefore = text.haystack().derivedBytes();
        boolean best = options.report() == Report.BEST;
        Leaderboard<Hit> board = new Leaderboard<>(Hit.RANK, this::key, best ? 1 : options.limit(), work);
        Aligner aligner = new Aligner(work);
        Needle minus = query.minus();
        searchStrand(engine, query.plus(), false, aligner, board);
        if (minus != null) {
            searchStrand(engine, minus, true, aligner, board);
        }
        List<Hit> hits = board.listedBy(Hit.LISTING);
        long scratch = work.reserved() - mark - (text.haystack().derivedBytes() - derivedBefore);
        List<Match> matches = new ArrayList<>(hits.size());
        for (Hit hit : hits) {
            matches.add(match(hit, hit.minusStrand() && minus != null ? minus : query.plus(), aligner));
        }
        work.release(scratch);
        return new Result(matches, !best && board.isTruncated());
    }

    private void searchStrand(
            SearchEngine engine, Needle needle, boolean minusStrand, Aligner aligner, Leaderboard<Hit> board) {
        work.tick(1000);
        StartFinder starts = new StartFinder(text.haystack(), needle, minusStrand, aligner, work);
        Candidates candidates = new Candidates(text, needle, starts, options.report(), options.limit(), work);
        engine.search(text.haystack(), needle, candidates, work);
        candidates.reportTo(board);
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
            int[] found = text.haystack().symbols().toArray(hit.start(), hit.end(), work);
            alignment = aligner.align(found, needle.symbols(), needle.costs(), hit.distance());
            work.release((long) Integer.BYTES * found.length);
        }
        Span span = text.span(hit.start(), hit.end(), options.offsets(), work);
        return new Match(span, hit.distance(), text.recordAt(hit.start()), hit.minusStrand(), alignment);
    }
}
