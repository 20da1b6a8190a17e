package io.nearmatch.task.semilocal;

import io.nearmatch.api.answers.SemiLocalAnswers.SemiLocalResponse;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.semilocal.ScoreMatrix;
import io.nearmatch.core.semilocal.Scoring;
import io.nearmatch.core.semilocal.SemiLocalEngine;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.JsonBody;
import io.nearmatch.json.schema.Limited;
import io.nearmatch.json.schema.ListLimit;
import io.nearmatch.task.Request;
import io.nearmatch.task.RoutingOptions;
import io.nearmatch.task.TaskContext;
import io.nearmatch.task.options.Fields;
import io.nearmatch.task.options.ScoringJson;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The request for semi-local scores, and its way to an answer. */
public final class SemiLocalTask {
    private static final int BYTES_PER_QUERY = 112;

    private SemiLocalTask() {}

    @JsonBody(footprint = 20, example = """
        {"text": "GATTACAGATTTCA", "pattern": "ATTACA", "queries": [{}, {"text": [7, 14]}], "window": 6}""")
    public record SemiLocalRequest(
            @Doc("Compared exactly as sent, by code point.") Symbols text,

            @Doc("Compared exactly as sent, by code point.") String pattern,

            @Nullable ScoringJson scoring,

            @Doc("Up to 100,000 pairs of ranges to score.") @Limited(ListLimit.BATCH) @Nullable
            List<RangeQuery> queries,

            @Doc("Scores the whole pattern against every substring of this length.") @Nullable
            Integer window,

            @Flat RoutingOptions routing)
            implements Request<SemiLocalResponse> {
        @Override
        public String task() {
            return SemiLocalEngine.TASK;
        }

        @Override
        public SemiLocalResponse answer(TaskContext context) {
            Scoring scheme = scoring == null ? Scoring.LCS : scoring.scoring();
            SemiLocalEngine engine = context.route(context.routers().semiLocal(), routing, scheme);
            Fields.atLeast(0, "window", window);
            List<RangeQuery> asked = queries == null ? List.of() : queries;
            Work work = context.work();
            work.reserve((long) BYTES_PER_QUERY * asked.size());
            int[] rows = Refusal.naming("pattern", () -> Folding.NONE.fold(pattern, work));
            int[] columns = text.toArray(0, text.length(), work);
            List<Cell> cells = Fields.eachItem("queries", asked, query -> Cell.of(query, rows.length, columns.length));
            ScoreMatrix matrix = new ScoreMatrix(engine, rows, columns, scheme, work);
            long[] scores = cells.stream()
                    .mapToLong(cell -> matrix.score(
                            cell.pattern().from(),
                            cell.pattern().to(),
                            cell.text().from(),
                            cell.text().to()))
                    .toArray();
            return new SemiLocalResponse(
                    engine.name(),
                    decimals(scores),
                    decimals(window == null ? new long[0] : matrix.windowScores(window)));
        }
    }

    @Doc("One range must be whole, or one a prefix and the other a suffix.")
    record RangeQuery(
            @Doc("[from, to) of the pattern; all of it by default.") @Nullable
            List<Integer> pattern,

            @Doc("[from, to) of the text; all of it by default.") @Nullable
            List<Integer> text) {}

    private record Range(int from, int to) {
        static Range of(String field, @Nullable List<Integer> given, int length) {
            if (given == null) {
                return new Range(0, length);
            }
            if (given.size() != 2 || given.get(0) < 0 || given.get(0) > given.get(1) || given.get(1) > length) {
                throw Refusal.invalid(
                        field + " is no range of the string. Send [from, to] with 0 ≤ from ≤ to ≤ " + length + ".");
            }
            return new Range(given.get(0), given.get(1));
        }
    }

    private record Cell(Range pattern, Range text) {
        static Cell of(RangeQuery query, int patternLength, int textLength) {
            Range pattern = Range.of("pattern", query.pattern(), patternLength);
            Range text = Range.of("text", query.text(), textLength);
            if (!ScoreMatrix.isInAQuadrant(
                    pattern.from(), pattern.to(), patternLength, text.from(), text.to(), textLength)) {
                throw Refusal.invalid(
                        "these ranges are in no quadrant. Leave one whole, or make one a prefix and the other a suffix.");
            }
            return new Cell(pattern, text);
        }
    }

    private static List<BigDecimal> decimals(long[] thousandths) {
        return Views.of(thousandths.length, index -> Thousandths.toDecimal(thousandths[index]));
    }
}
