package io.nearmatch.tools;

import io.nearmatch.api.Nearmatch;
import io.nearmatch.api.Options;
import io.nearmatch.api.PreparedList;
import io.nearmatch.api.TextPair;
import io.nearmatch.api.answers.FitAnswers.FitResponse;
import io.nearmatch.api.answers.LookupAnswers.LookupResult;
import io.nearmatch.corpus.file.TextFiles;
import io.nearmatch.core.Work;
import io.nearmatch.corpus.table.Table;
import io.nearmatch.corpus.table.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints the table of names across scripts in docs/lists.md: how often a name finds its Latin spelling first. */
public final class ScriptScorer {
    private static final Options SCRIPT = Options.defaults().ignore("script", "case", "punctuation");

    private final Nearmatch nearmatch = Nearmatch.create();

    /** Each text is a name in Latin letters, and its pattern the same in another script. */
    private final List<TextPair> names;

    private final PreparedList latin;

    private ScriptScorer(Path file) throws IOException {
        Table table = Tables.ofCsv(TextFiles.read(file), Work.unlimited());
        names = IntStream.range(0, table.size())
                .mapToObj(row -> new TextPair(table.cell(row, 0), table.cell(row, 1)))
                .toList();
        latin = PreparedList.of(names.stream().map(TextPair::text).distinct().toList());
    }

    public static void main(String[] args) throws IOException {
        if (args.length == 0) {
            throw new IllegalArgumentException("Arguments: FILE...");
        }
        System.out.println("| Names | `levenshtein` | `typo` | Fitted costs |\n|---|---|---|---|");
        for (String file : args) {
            ScriptScorer scorer = new ScriptScorer(Path.of(file));
            double percent = 100.0 / scorer.names.size();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f%% | %.1f%% | %.1f%% |%n",
                    Path.of(file).getFileName(),
                    percent * scorer.right(scorer.names, SCRIPT),
                    percent * scorer.right(scorer.names, SCRIPT.metric("typo")),
                    percent * (scorer.rightWhenFitted(0) + scorer.rightWhenFitted(1)));
        }
    }

    /** One half is scored with the costs fitted on the other. */
    private long rightWhenFitted(int half) {
        FitResponse fitted = nearmatch.fitCosts(half(1 - half), SCRIPT);
        return right(half(half), SCRIPT.metric(fitted.metric()).with("costs", fitted.costs()));
    }

    /** No Latin name is in both halves. */
    private List<TextPair> half(int half) {
        return names.stream().filter(name -> (name.text().hashCode() & 1) == half).toList();
    }

    private long right(List<TextPair> asked, Options options) {
        List<LookupResult> results = nearmatch
                .lookupBatch(latin, asked.stream().map(TextPair::pattern).toList(), options.limit(1))
                .results();
        return IntStream.range(0, asked.size())
                .filter(i -> results.get(i).matches().get(0).text().equals(asked.get(i).text()))
                .count();
    }
}
