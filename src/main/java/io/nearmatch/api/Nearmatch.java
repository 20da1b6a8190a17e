package io.nearmatch.api;

import io.nearmatch.api.answers.ClustersAnswers.ClustersResponse;
import io.nearmatch.api.answers.DistanceAnswers.DistanceBatchResponse;
import io.nearmatch.api.answers.DistanceAnswers.DistanceResponse;
import io.nearmatch.api.answers.FitAnswers.FitResponse;
import io.nearmatch.api.answers.LookupAnswers.LookupBatchResponse;
import io.nearmatch.api.answers.LookupAnswers.LookupResponse;
import io.nearmatch.api.answers.MentionsAnswers.MentionsResponse;
import io.nearmatch.api.answers.NearDuplicatesAnswers.NearDuplicatesBatchResponse;
import io.nearmatch.api.answers.NearDuplicatesAnswers.NearDuplicatesResponse;
import io.nearmatch.api.answers.PassagesAnswers.PassagesResponse;
import io.nearmatch.api.answers.SearchAnswers.SearchBatchResponse;
import io.nearmatch.api.answers.SearchAnswers.SearchResponse;
import io.nearmatch.api.answers.SemiLocalAnswers.SemiLocalResponse;
import io.nearmatch.api.answers.TableAnswers.DedupeResponse;
import io.nearmatch.api.answers.TableAnswers.LinkResponse;
import io.nearmatch.core.Lender;
import io.nearmatch.core.Work;
import io.nearmatch.corpus.Corpus;
import io.nearmatch.corpus.DataFolder;
import io.nearmatch.json.RecordWriter;
import io.nearmatch.task.Request;
import io.nearmatch.task.clusters.ClustersTask.ClustersRequest;
import io.nearmatch.task.distance.DistanceTask.DistanceBatchRequest;
import io.nearmatch.task.distance.DistanceTask.DistanceRequest;
import io.nearmatch.task.duplicates.NearDuplicatesTask.NearDuplicatesBatchRequest;
import io.nearmatch.task.duplicates.NearDuplicatesTask.NearDuplicatesRequest;
import io.nearmatch.task.fit.FitTask.FitRequest;
import io.nearmatch.task.link.LinkTask.DedupeRequest;
import io.nearmatch.task.link.LinkTask.LinkRequest;
import io.nearmatch.task.local.LocalRunner;
import io.nearmatch.task.local.Prepared;
import io.nearmatch.task.lookup.LookupTask.LookupBatchRequest;
import io.nearmatch.task.lookup.LookupTask.LookupRequest;
import io.nearmatch.task.mentions.MentionsTask.MentionsRequest;
import io.nearmatch.task.passages.PassagesTask.PassagesRequest;
import io.nearmatch.task.search.SearchTask.SearchBatchRequest;
import io.nearmatch.task.search.SearchTask.SearchRequest;
import io.nearmatch.task.semilocal.SemiLocalTask.SemiLocalRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;

/**
 * The library: each of the service's tasks as a method, with the same options and answers. Immutable, and threads may
 * share it.
 *
 * <p>A call runs on the caller's thread. If the service would refuse it, it throws a {@link NearmatchException}, and if the
 * thread is interrupted, a {@link java.util.concurrent.CancellationException}. The service's limits on batches, matches and
 * time do not apply, but {@code limit} has its usual default.
 */
public final class Nearmatch {
    private static final Nearmatch PLAIN = new Nearmatch(new LocalRunner(DataFolder.empty(), Lender.NONE));

    private final LocalRunner runner;

    private Nearmatch(LocalRunner runner) {
        this.runner = runner;
    }

    /** The fewest inserts, deletes and substitutions of characters that turn one string into the other, in NFC. */
    public static int levenshtein(String first, String second) {
        return Objects.requireNonNull(
                        PLAIN.distance(first, second, Options.defaults()).distance())
                .intValueExact();
    }

    /** With the built-in metrics, on one thread a call. */
    public static Nearmatch create() {
        return PLAIN;
    }

    /** With the texts, lists and named metrics of a data folder, which is read now and as the service reads it. */
    public static Nearmatch open(Path dataFolder) {
        return new Nearmatch(
                new LocalRunner(NearmatchException.guard(() -> DataFolder.loadQuietly(dataFolder)), Lender.NONE));
    }

    /**
     * The same, where a large call also uses the executor's threads. Answers do not change, and a call never waits for the
     * executor to start a task, so it may itself run there.
     *
     * @param threads the most that one call uses at once, the caller's included
     */
    public Nearmatch withExecutor(Executor executor, int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be 1 or more");
        }
        return new Nearmatch(runner.borrowingFrom(Lender.of(executor, threads - 1)));
    }

    /** One of the data folder's texts, folders or files of sequences. */
    public PreparedText text(String name) {
        return new PreparedText(corpus(name, false));
    }

    /** One of the data folder's dictionaries. */
    public PreparedList list(String name) {
        return new PreparedList(corpus(name, true));
    }

    /** One of the data folder's dictionaries, as a table. */
    public PreparedTable table(String name) {
        return new PreparedTable(
                NearmatchException.guard(() -> runner.catalog().table("corpus", name, Work.unlimited())));
    }

    /** Each file of the data folder that was skipped, and each guess about one. */
    public List<String> warnings() {
        return runner.catalog().warnings();
    }

    /** How far apart two strings are, as {@code /v1/distance}. */
    public DistanceResponse distance(String text, String pattern, Options options) {
        return answer(DistanceRequest.class, options.with("text", text).with("pattern", pattern));
    }

    /** The distances of many pairs. */
    public DistanceBatchResponse distanceBatch(List<TextPair> pairs, Options options) {
        return answer(DistanceBatchRequest.class, options.with("pairs", pairs));
    }

    /** Where a pattern occurs in a text, as {@code /v1/search}. */
    public SearchResponse search(PreparedText text, String pattern, Options options) {
        return answer(SearchRequest.class, options.with("corpus", text.prepared).with("pattern", pattern));
    }

    /** Where each of many patterns occurs, which is faster than a call for each. */
    public SearchBatchResponse searchBatch(PreparedText text, List<String> patterns, Options options) {
        return answer(
                SearchBatchRequest.class, options.with("corpus", text.prepared).with("patterns", patterns));
    }

    /** The entries that are nearest to a pattern, as {@code /v1/lookup}. */
    public LookupResponse lookup(PreparedList list, String pattern, Options options) {
        return answer(LookupRequest.class, options.with("corpus", list.prepared).with("pattern", pattern));
    }

    /** The entries that are nearest to each of many patterns. */
    public LookupBatchResponse lookupBatch(PreparedList list, List<String> patterns, Options options) {
        return answer(
                LookupBatchRequest.class, options.with("corpus", list.prepared).with("patterns", patterns));
    }

    /** The entries that are copies of each other, as {@code /v1/clusters}. The options need a bound. */
    public ClustersResponse clusters(PreparedList list, Options options) {
        return answer(ClustersRequest.class, options.with("corpus", list.prepared));
    }

    /** The rows of two tables that describe the same thing, as {@code /v1/link}. */
    public LinkResponse link(PreparedTable left, PreparedTable right, Options options) {
        return answer(LinkRequest.class, options.with("left", left.input).with("right", right.input));
    }

    /** The rows of one table that describe the same thing, as {@code /v1/dedupe}. */
    public DedupeResponse dedupe(PreparedTable table, Options options) {
        return answer(DedupeRequest.class, options.with("table", table.input));
    }

    /** Where a list's entries occur in a text, as {@code /v1/mentions}. */
    public MentionsResponse mentions(PreparedText text, PreparedList list, Options options) {
        return answer(
                MentionsRequest.class, options.with("corpus", text.prepared).with("dictionary", list.prepared));
    }

    /** The passages that are reworded copies of one, as {@code /v1/near-duplicates}. */
    public NearDuplicatesResponse nearDuplicates(PreparedText text, String pattern, Options options) {
        return answer(
                NearDuplicatesRequest.class,
                options.with("corpus", text.prepared).with("pattern", pattern));
    }

    /** The reworded copies of each of many passages. */
    public NearDuplicatesBatchResponse nearDuplicatesBatch(PreparedText text, List<String> patterns, Options options) {
        return answer(
                NearDuplicatesBatchRequest.class,
                options.with("corpus", text.prepared).with("patterns", patterns));
    }

    /** The passages that a text or folder repeats, as {@code /v1/passages}. */
    public PassagesResponse passages(PreparedText text, Options options) {
        return answer(PassagesRequest.class, options.with("corpus", text.prepared));
    }

    /** The passages that two texts or folders share. */
    public PassagesResponse passages(PreparedText text, PreparedText other, Options options) {
        return passages(text, options.with("otherCorpus", other.prepared));
    }

    /** The alignment scores that {@code queries} and {@code window} ask for, as {@code /v1/semi-local}. */
    public SemiLocalResponse semiLocal(String text, String pattern, Options options) {
        return answer(SemiLocalRequest.class, options.with("text", text).with("pattern", pattern));
    }

    /** The {@code metric} and {@code costs} that describe real errors, as {@code /v1/costs/fit}. */
    public FitResponse fitCosts(List<TextPair> errors, Options options) {
        return answer(FitRequest.class, options.with("pairs", errors));
    }

    /** An answer, or any part of one, as the service would write it. */
    public static String toJson(Record answer) {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        try {
            RecordWriter.write(answer, json);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return json.toString(StandardCharsets.UTF_8);
    }

    private Prepared corpus(String name, boolean isList) {
        return NearmatchException.guard(() -> {
            Prepared found = runner.corpus(name);
            if (found == null || found.corpus() instanceof Corpus.Words != isList) {
                throw runner.catalog().notAmong("corpus", name, isList);
            }
            return found;
        });
    }

    private <A> A answer(Class<? extends Request<A>> type, Options request) {
        return NearmatchException.guard(() -> runner.answer(type, request.fields));
    }
}
