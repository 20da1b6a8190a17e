package io.nearmatch.task.link;

import io.nearmatch.api.answers.TableAnswers.DedupeResponse;
import io.nearmatch.api.answers.TableAnswers.Link;
import io.nearmatch.api.answers.TableAnswers.LinkResponse;
import io.nearmatch.api.answers.TableAnswers.RowCluster;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.link.DedupeEngine;
import io.nearmatch.core.link.DedupeEngine.DedupeJob;
import io.nearmatch.core.link.LinkEngine;
import io.nearmatch.core.link.LinkEngine.LinkJob;
import io.nearmatch.core.link.Odds;
import io.nearmatch.core.link.RowLinks;
import io.nearmatch.core.link.rows.Rows;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.JsonBody;
import io.nearmatch.task.Request;
import io.nearmatch.task.RoutingOptions;
import io.nearmatch.task.TaskContext;
import io.nearmatch.task.link.ComparisonOptions.Compared;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The requests to link two tables and to de-duplicate one, and their ways to an answer. */
public final class LinkTask {
    private static final String ONE_TO_ONE = "one-to-one";
    private static final String MANY_TO_ONE = "many-to-one";

    /** So many outdone rows for each link earn a warning. */
    private static final double MANY_OUTDONE = 0.1;

    private LinkTask() {}

    @JsonBody(footprint = 24, example = """
            {"left": {"columns": ["name", "town"],
                      "rows": [["Oak Mill Ltd", "Leeds"], ["Zephyr Books", "Bath"], ["Elm Farm Dairy", null]]},
             "right": {"csv": "id,name,town\\n7,ELM FARM DAIRY LTD,York\\n8,Quay Marine,Hull\\n9,Oak Mil Limited,Leeds"}}""")
    public record LinkRequest(
            @Doc("The table whose rows look for partners.") TableInput left,
            @Doc("The table in which they look.") TableInput right,

            @Doc(
                    value = "Whether a right row has one link at most, the default, or any number.",
                    oneOf = {ONE_TO_ONE, MANY_TO_ONE})
            @Nullable
            String relation,

            @Flat ComparisonOptions comparison,
            @Flat RoutingOptions routing)
            implements Request<LinkResponse> {

        @Override
        public String task() {
            return LinkEngine.TASK;
        }

        @Override
        public LinkResponse answer(TaskContext context) {
            if (relation != null && !relation.equals(ONE_TO_ONE) && !relation.equals(MANY_TO_ONE)) {
                throw Refusal.unknown("relation", relation, List.of(ONE_TO_ONE, MANY_TO_ONE));
            }
            double least = comparison.leastConfidence();
            NamedTable lefts = left.read("left", context);
            NamedTable rights = right.read("right", context);
            Compared compared = comparison.compare(List.of(lefts, rights), context.work());
            LinkJob job = new LinkJob(compared.rows(), MANY_TO_ONE.equals(relation), least);
            LinkEngine engine = context.route(context.routers().link(), routing, job);
            RowLinks links = engine.link(job, context.work());
            int leftIds = lefts.table().indexOf(NamedTable.ID);
            int rightIds = rights.table().indexOf(NamedTable.ID);
            return new LinkResponse(
                    engine.name(),
                    Views.map(
                            links.pairs(),
                            pair -> new Link(
                                    pair.left(),
                                    pair.right(),
                                    lefts.id(pair.left(), leftIds),
                                    rights.id(pair.right(), rightIds),
                                    pair.confidence(),
                                    similarities(pair, compared))),
                    warnings(links));
        }
    }

    @JsonBody(footprint = 24, example = """
            {"table": {"columns": ["name", "town"],
                       "rows": [["Wilow Bakery", "Leeds"], ["Elm Farm", "York"], ["Willow Bakery", "Leeds"],
                                ["WILLOW BAKERY LTD", null]]}}""")
    public record DedupeRequest(
            @Doc("The table whose duplicates are wanted.") TableInput table,
            @Flat ComparisonOptions comparison,
            @Flat RoutingOptions routing)
            implements Request<DedupeResponse> {

        @Override
        public String task() {
            return DedupeEngine.TASK;
        }

        @Override
        public DedupeResponse answer(TaskContext context) {
            double least = comparison.leastConfidence();
            Compared compared = comparison.compare(List.of(table.read("table", context)), context.work());
            DedupeJob job = new DedupeJob(compared.rows(), least);
            DedupeEngine engine = context.route(context.routers().dedupe(), routing, job);
            return new DedupeResponse(
                    engine.name(),
                    Views.map(
                            engine.dedupe(job, context.work()),
                            group -> new RowCluster(group.rows(), group.keep(), group.confidence())));
        }
    }

    private static Map<String, @Nullable Double> similarities(RowLinks.Pair pair, Compared compared) {
        Rows rows = compared.rows();
        Map<String, @Nullable Double> similarities = new LinkedHashMap<>();
        for (int column = 0; column < rows.width(); column++) {
            int left = rows.value(pair.distinctLeft(), column);
            int right = rows.value(pair.distinctRight(), column);
            similarities.put(
                    compared.names().get(column),
                    left == Rows.EMPTY || right == Rows.EMPTY
                            ? null
                            : Odds.rounded(rows.values().similarity(left, right)));
        }
        return similarities;
    }

    private static @Nullable List<String> warnings(RowLinks links) {
        if (links.outdone() < 2
                || links.outdone() < MANY_OUTDONE * links.pairs().size()) {
            return null;
        }
        return List.of(links.outdone() + " left rows have no link because a near-equal rival wants the same right row."
                + " If several left rows may share a partner, set relation to " + MANY_TO_ONE + ".");
    }
}
