package io.nearmatch.tools;

import io.nearmatch.api.Nearmatch;
import io.nearmatch.api.Options;
import io.nearmatch.api.PreparedList;
import io.nearmatch.api.TextPair;
import io.nearmatch.api.answers.FitAnswers.FitResponse;
import io.nearmatch.api.answers.LookupAnswers.LookupResult;
import io.nearmatch.core.Work;
import io.nearmatch.corpus.file.TextFiles;
import io.nearmatch.corpus.table.Table;
import io.nearmatch.corpus.table.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints the table of names across scripts in docs/lists.md: how often a name finds its other spelling first. */
public final class ScriptScorer {
    private static final Options SCRIPT = Options.defaults().ignore("script", "case");

    // From how the two languages are commonly romanised and heard, and not from the data.
    private static final String RUSSIAN = "ch=c sh=s zh=z kh=h ts=c ya=a yu=u y=i j=i w=v '=";
    private static final String KATAKANA = "l=r v=b c=k ch=ch";

    private final Nearmatch nearmatch = Nearmatch.create();

    /** Each text is a name as it is listed, and its pattern the same in another script. */
    private final List<TextPair> names;

    private final PreparedList list;

    private ScriptScorer(Path file, int listedColumn) throws IOException {
        Table table = Tables.ofCsv(TextFiles.read(file), Work.unlimited());
        names = IntStream.range(0, table.size())
                .mapToObj(row -> new TextPair(table.cell(row, listedColumn), table.cell(row, 1 - listedColumn)))
                .toList();
        list = PreparedList.of(names.stream().map(TextPair::text).distinct().toList());
    }

    public static void main(String[] args) throws IOException {
        if (args.length != 1) {
            throw new IllegalArgumentException("Arguments: DATA_FOLDER");
        }
        System.out.println(
                "| Names | `replace` | `typo` | `typo` by `similarity` | Fitted costs |\n|---|---|---|---|---|");
        Path russian = Path.of(args[0], "names-russian.csv.gz");
        Path katakana = Path.of(args[0], "names-katakana.csv.gz");
        new ScriptScorer(russian, 0).print("Russian in a Latin list", RUSSIAN);
        new ScriptScorer(russian, 1).print("Latin in a Russian list", "None", SCRIPT);
        new ScriptScorer(katakana, 0).print("Katakana in a Latin list", KATAKANA);
        new ScriptScorer(katakana, 1).print("Latin in a Katakana list", "None", SCRIPT);
    }

    private void print(String script, String rules) {
        print(script, "None", SCRIPT);
        List<Map<String, String>> replace = Stream.of(rules.split(" ", -1))
                .map(rule -> rule.split("=", -1))
                .map(sides -> Map.of("from", sides[0], "to", sides[1]))
                .toList();
        print("", "`" + rules + "`", SCRIPT.with("replace", replace));
    }

    private void print(String script, String rules, Options folding) {
        double percent = 100.0 / names.size();
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.1f%% | %.1f%% | %.1f%% |%n",
                script,
                rules,
                percent * right(names, folding.metric("typo")),
                percent * right(names, folding.metric("typo").with("rankBy", "similarity")),
                percent * (rightWhenFitted(0, folding) + rightWhenFitted(1, folding)));
    }

    /** One half is scored with the costs fitted on the other. */
    private long rightWhenFitted(int half, Options folding) {
        FitResponse fitted = nearmatch.fitCosts(half(1 - half), folding);
        return right(half(half), folding.metric(fitted.metric()).with("costs", fitted.costs()));
    }

    /** No listed name is in both halves. */
    private List<TextPair> half(int half) {
        return names.stream()
                .filter(name -> (name.text().hashCode() & 1) == half)
                .toList();
    }

    private long right(List<TextPair> asked, Options options) {
        List<LookupResult> results = nearmatch
                .lookupBatch(list, asked.stream().map(TextPair::pattern).toList(), options.limit(1))
                .results();
        return IntStream.range(0, asked.size())
                .filter(i -> results.get(i)
                        .matches()
                        .get(0)
                        .text()
                        .equals(asked.get(i).text()))
                .count();
    }
}
