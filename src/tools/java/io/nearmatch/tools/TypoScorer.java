package io.nearmatch.tools;

import io.nearmatch.core.cost.Metric;
import io.nearmatch.tools.TypoData.Typo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** How often each built-in metric's nearest word is the one meant, on the misspellings that the fit never saw. */
public final class TypoScorer {
    private static final int SHORT_LIST = 5;

    private TypoScorer() {}

    public static void main(String[] args) throws IOException {
        if (args.length != 2) {
            throw new IllegalArgumentException("Arguments: TYPOS_TSV WORD_LIST");
        }
        TypoData data = new TypoData(Path.of(args[0]), Path.of(args[1]));
        List<Typo> typos = data.heldOut();
        System.out.printf(
                Locale.ROOT, "%d held-out misspellings%n| Metric | First guess | In the first five |%n", typos.size());
        for (Metric metric : Metric.BUILT_IN) {
            List<Integer> places = typos.stream()
                    .map(typo ->
                            data.nearest(metric, typo.written(), SHORT_LIST).indexOf(typo.meant()))
                    .toList();
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %.1f%% | %.1f%% |%n",
                    metric.name(),
                    100.0 * places.stream().filter(place -> place == 0).count() / typos.size(),
                    100.0 * places.stream().filter(place -> place >= 0).count() / typos.size());
        }
    }
}
