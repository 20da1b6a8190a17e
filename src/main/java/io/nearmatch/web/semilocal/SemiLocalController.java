package io.nearmatch.web.semilocal;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.semilocal.ScoreMatrix;
import io.nearmatch.core.semilocal.Scoring;
import io.nearmatch.core.semilocal.SemiLocalEngine;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Routers;
import io.nearmatch.web.options.Fields;
import io.nearmatch.web.semilocal.SemiLocalApi.RangeQuery;
import io.nearmatch.web.semilocal.SemiLocalApi.SemiLocalRequest;
import io.nearmatch.web.semilocal.SemiLocalApi.SemiLocalResponse;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "semi-local", description = "How well do many pieces of two strings align?")
class SemiLocalController {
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

    private static final int BYTES_PER_QUERY = 112;

    private final Routers routers;

    SemiLocalController(Routers routers) {
        this.routers = routers;
    }

    @PostMapping("/v1/semi-local")
    @Operation(summary = "Alignment scores of substrings, prefixes and suffixes; LCS lengths by default")
    SemiLocalResponse semiLocal(@RequestBody SemiLocalRequest request, Call call) {
        Scoring scoring =
                request.scoring() == null ? Scoring.LCS : request.scoring().scoring();
        SemiLocalEngine engine =
                call.using(routers.semiLocal().route(request.routing().algorithm(), scoring));
        Integer window = Fields.atLeast(0, "window", request.window());
        List<RangeQuery> queries = request.queries() == null ? List.of() : request.queries();
        Work work = call.work();
        work.reserve((long) BYTES_PER_QUERY * queries.size());
        return call.run(SemiLocalEngine.TASK, request.routing().timeoutMillis(), () -> {
            int[] pattern = Refusal.naming("pattern", () -> Folding.NONE.fold(request.pattern(), work));
            int[] text = request.text().toArray(0, request.text().length(), work);
            List<Cell> cells =
                    Fields.eachItem("queries", queries, query -> Cell.of(query, pattern.length, text.length));
            ScoreMatrix matrix = new ScoreMatrix(engine, pattern, text, scoring, work);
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
        });
    }

    private static List<BigDecimal> decimals(long[] thousandths) {
        return Views.of(thousandths.length, index -> Thousandths.toDecimal(thousandths[index]));
    }
}
