package io.nearmatch.core.lookup.run;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Engine;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.lookup.LookupCriteria;
import io.nearmatch.core.lookup.LookupEngine;
import io.nearmatch.core.lookup.LookupJob;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Spreads folded patterns over a job's workers. The indexes are built first, and each part starts from the same
 * knowledge, so neither an engine nor a count of cells depends on which worker gets a part, or when.
 */
final class LookupBatch {
    /** The engines of this many patterns get their indexes, and no other engine can then be chosen. */
    private static final int SAMPLE = 32;

    /** This many patterns go first, to show whether the engines that may give up are worth their tries. */
    private static final int SCOUTS = 4;

    // Under weights a part's patterns share their prices, so parts are few. Otherwise they only spare some overhead.
    private static final int WEIGHTED_PARTS = 4;
    private static final int PLAIN_PARTS = 64;
    private static final int LARGEST_PART = 32;

    /** The shortlists of one part hold no more entries than this between them. */
    private static final int MOST_LISTED = 1 << 17;

    /** A pattern's matches, and the engine that found them. */
    record Answer(Engine<LookupJob> engine, List<Lookup.Match> matches) {}

    private final Choice<LookupJob, Engine<LookupJob>> engines;
    private final List<int[]> patterns;
    private final LookupCriteria options;
    private final Function<Work, LookupWorker> workers;
    private final Work work;
    private final boolean weighted;
    private final @Nullable Answer[] answers;

    /** The patterns to look up, packed. Under weights the longest come first, and those of like length together. */
    private final LongList order;

    LookupBatch(
            Choice<LookupJob, Engine<LookupJob>> engines,
            List<int[]> patterns,
            LookupCriteria options,
            Function<Work, LookupWorker> workers,
            Work work) {
        this.engines = engines;
        this.patterns = patterns;
        this.options = options;
        this.workers = workers;
        this.work = work;
        this.weighted = options.measure() instanceof CostModel model && model.kind() == CostKind.WEIGHTED;
        this.answers = new Answer[patterns.size()];
        this.order = new LongList(work);
    }

    /** In the order of the patterns. {@code batch} stands for any of them. */
    List<Answer> answer(LookupJob batch) {
        for (int index = 0; index < patterns.size(); index++) {
            order.add(LongList.pack(weighted ? Integer.MAX_VALUE - patterns.get(index).length : 0, index));
        }
        order.sort();
        int parts = weighted ? WEIGHTED_PARTS : PLAIN_PARTS;
        int listed = Math.max(1, Math.min(batch.limit(), batch.dictionary().size()));
        int most = Math.max(1, Math.min(LARGEST_PART, MOST_LISTED / listed));
        int partSize = Math.max(1, Math.min(most, (patterns.size() + parts - 1) / parts));
        LookupJob shared = batch.inCompany(weighted ? partSize : 1);
        boolean scouting = batch.measure() instanceof CostModel && buildIndexes(shared);
        LookupJob job = shared.withoutIndexing();
        boolean hopeful = !scouting || scout(job);
        Parallel.ranges(order.size(), partSize, work, workers, (worker, from, to) -> {
            LookupChoice choice = hopeful ? LookupChoice.hopeful(engines) : LookupChoice.wary(engines, from);
            for (int start = from; start < to; start += job.together()) {
                find(worker, start, Math.min(to, start + job.together()), job, choice, true);
            }
        });
        return Views.map(Arrays.asList(answers), Objects::requireNonNull);
    }

    /** Returns whether an engine may give up. */
    private boolean buildIndexes(LookupJob batch) {
        boolean mayGiveUp = false;
        for (int place = 0; place < order.size(); place += 1 + order.size() / SAMPLE) {
            int length = patterns.get(LongList.minor(order.get(place))).length;
            LookupJob job = batch.forPattern(length, options.bound().forPattern(length));
            LookupEngine first = (LookupEngine) engines.route(List.of(job));
            first.prepareToShare(job.dictionary(), work);
            if (first.mayGiveUp() && engines.runnerUp(first, job) instanceof LookupEngine second) {
                second.prepareToShare(job.dictionary(), work);
                mayGiveUp = true;
            }
        }
        return mayGiveUp;
    }

    /** Returns whether at least half of the scouts were answered. */
    private boolean scout(LookupJob job) {
        int scouts = Math.min(SCOUTS, order.size());
        Parallel.run(scouts, work, workers, (worker, scout) -> {
            int place = (int) ((2L * scout + 1) * order.size() / (2L * scouts));
            find(worker, place, place + 1, job, LookupChoice.hopeful(engines), false);
        });
        return 2 * Arrays.stream(answers).filter(Objects::nonNull).count() >= scouts;
    }

    private void find(LookupWorker worker, int from, int to, LookupJob job, LookupChoice choice, boolean finishes) {
        List<Integer> indexes = new ArrayList<>(to - from);
        for (int place = from; place < to; place++) {
            if (answers[LongList.minor(order.get(place))] == null) {
                indexes.add(LongList.minor(order.get(place)));
            }
        }
        try (Work.Scope scratch = worker.work.scope()) {
            List<int[]> wanted = Views.map(indexes, patterns::get);
            LookupWorker.@Nullable Shortlisted[] found =
                    worker.find(wanted, job, choice, job.dictionary()::isMissing, finishes, scratch);
            for (int i = 0; i < found.length; i++) {
                LookupWorker.Shortlisted one = found[i];
                if (one != null) {
                    answers[indexes.get(i)] = new Answer(one.engine(), worker.matches(wanted.get(i), one.shortlist()));
                }
            }
        }
    }
}
