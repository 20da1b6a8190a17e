package io.nearmatch.task.search;

import io.nearmatch.api.answers.SearchAnswers.SearchMatch;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.run.PatternReader;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.search.run.StreamSearch;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.task.Request;
import io.nearmatch.task.RoutingOptions;
import io.nearmatch.task.TaskContext;
import io.nearmatch.task.options.PatternBatch;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** A batch search with no text yet, for sequences that are searched as they are read. See {@link StreamSearch}. */
public record StreamSearchRequest(
        @Flat PatternBatch batch, @Flat SearchOptions options) implements Request<StreamSearchRequest.OpenSearch> {
    /** It takes one file's volumes in turn. */
    public interface OpenSearch {
        /** The sink gets each match with its pattern's index. */
        void search(Sequences volume, ObjIntConsumer<SearchMatch> sink);
    }

    @Override
    public String task() {
        return SearchEngine.TASK;
    }

    @Override
    public RoutingOptions routing() {
        return options.routing();
    }

    @Override
    public OpenSearch answer(TaskContext context) {
        Searcher.SearchRules rules = options.rules(options.sequence().residues(null), context);
        PatternReader reader = new PatternReader(rules);
        List<Searcher.StrandNeedles> queries =
                batch.open(context.work()).eachValid(index -> reader.strands(batch.pattern(index), context.work()));
        StreamSearch stream = new StreamSearch(
                context.choice(context.routers().search(), routing()),
                queries,
                rules,
                (query, refusal) -> refusal.at("patterns[" + query + "]"),
                context.work());
        boolean withStrands = options.sequence().hasStrands();
        return (volume, sink) ->
                stream.search(volume, (match, query) -> sink.accept(SearchTask.match(match, withStrands), query));
    }
}
