package io.nearmatch.bench;

import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.simd.slice.SliceKernel;
import io.nearmatch.core.simd.slice.StripedText;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.encoding.Encodings;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.fold.Ignore;
import io.nearmatch.core.text.span.FoldedText;
import io.nearmatch.json.RecordReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import tools.jackson.databind.json.JsonMapper;

/** The stages between a body that holds the whole Bible and its answer. */
@State(Scope.Benchmark)
public class InlineText {
    record Streamed(Symbols text) {}

    record Plain(String text) {}

    private final String bible = Inputs.text("bible");
    private final byte[] body = JsonMapper.shared().writeValueAsBytes(Map.of("text", bible));
    private final Symbols symbols = Symbols.of(bible, Work.unlimited());
    private final Searcher searcher = Jobs.searcher(Jobs.corpus(bible), Metric.LEVENSHTEIN, 3, Report.DISJOINT);
    private final List<String> patterns = Inputs.patterns(bible, 64, 27, 3, true);
    private int next;

    @Benchmark
    public int validate() {
        return Encodings.firstUndecodable(body, body.length, StandardCharsets.UTF_8);
    }

    @Benchmark
    public Symbols parse() {
        return RecordReader.read(body, body.length, Streamed.class, field -> 0, Work.unlimited())
                .text();
    }

    /** What the usual way would cost: data binding to a string, and then to symbols. */
    @Benchmark
    public Symbols parseByBinding() {
        return Symbols.of(JsonMapper.shared().readValue(body, Plain.class).text(), Work.unlimited());
    }

    @Benchmark
    public FoldedText normalize() {
        return Folding.NFC.prepare(symbols, Work.unlimited());
    }

    @Benchmark
    public FoldedText foldCase() {
        return Folding.of(true, List.of(Ignore.CASE)).prepare(symbols, Work.unlimited());
    }

    @Benchmark
    public StripedText stripe() {
        return StripedText.ofBytes(symbols.lowBytes(), 0, symbols.length(), SliceKernel.BEST, Work.unlimited());
    }

    @Benchmark
    public Searcher.SpanMatches search() {
        next = (next + 1) % patterns.size();
        return Jobs.search(searcher, Router.AUTO, patterns.get(next));
    }
}
