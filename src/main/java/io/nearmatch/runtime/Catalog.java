package io.nearmatch.runtime;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.duplicates.WordIndex;
import io.nearmatch.core.lookup.Dictionary;
import io.nearmatch.core.lookup.ScoreIndex;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.Folding;
import io.nearmatch.core.text.Genome;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.corpus.Corpus;
import io.nearmatch.corpus.DataFolder;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds metrics and corpora by the names that callers use, folded as a request asks. */
@Component
public final class Catalog {
    /** A null folding stands for the text read as DNA. */
    private record Variant(String corpus, @Nullable Folding folding) {}

    private record WordsOf(Variant variant) {}

    private record ScoreIndexOf(Variant variant, Score score) {}

    private final Map<String, Corpus> corpora;
    private final Map<String, Metric> metrics;
    private final VariantCache variants;

    Catalog(DataFolder folder, VariantCache variants) {
        this.corpora = folder.corpora();
        this.metrics = folder.metrics();
        this.variants = variants;
    }

    public Map<String, Corpus> corpora() {
        return corpora;
    }

    public Map<String, Metric> metrics() {
        return metrics;
    }

    public Metric metric(@Nullable String name) {
        if (name == null) {
            return Metric.LEVENSHTEIN;
        }
        Metric metric = metrics.get(name);
        if (metric == null) {
            throw Refusal.unknown("metric", name, Score.after(metrics.keySet()));
        }
        return metric;
    }

    public boolean isDna(String name) {
        return corpora.get(name) instanceof Corpus.Dna;
    }

    public SearchText.Prose prose(String name, Folding folding, Call call) {
        if (isDna(name)) {
            throw Refusal.invalid("corpus: " + Refusal.quote(name)
                    + " is DNA, which only /v1/search reads, with alphabet dna. Name a .txt corpus.");
        }
        Corpus.Text text = text(name);
        if (folding == Folding.NFC
                || folding.ignoresNothing() && text.original().isNarrow()) {
            return text.normalized();
        }
        return indexed(
                new Variant(name, folding),
                SearchText.Prose.class,
                call,
                () -> new SearchText.Prose(folding.prepare(text.original(), call.work())));
    }

    public WordIndex words(String name, Folding folding, Call call) {
        Symbols text = prose(name, folding, call).haystack().symbols();
        return variants.get(
                new WordsOf(new Variant(name, folding)), WordIndex.class, call, () -> new WordIndex(text, call.work()));
    }

    public SearchText.Bases bases(String name, Call call) {
        if (corpora.get(name) instanceof Corpus.Dna dna) {
            return dna.bases();
        }
        Corpus.Text text = text(name);
        return indexed(
                new Variant(name, null),
                SearchText.Bases.class,
                call,
                () -> new SearchText.Bases(Genome.parse(text.original(), call.work())));
    }

    public Dictionary dictionary(String field, String name, Folding folding, Call call) {
        if (!(corpora.get(name) instanceof Corpus.Words words)) {
            throw notAmong(field, name, true);
        }
        if (folding == Folding.NFC) {
            return words.normalized();
        }
        return variants.get(new Variant(name, folding), Dictionary.class, call, () -> {
            Dictionary dictionary = new Dictionary(words.entries(), folding, call.work());
            dictionary.index(call.work());
            return dictionary;
        });
    }

    /** The dictionary is the one that has this name and folding. */
    public ScoreIndex scoreIndex(String name, Folding folding, Score score, Dictionary dictionary, Call call) {
        return variants.get(
                new ScoreIndexOf(new Variant(name, folding), score),
                ScoreIndex.class,
                call,
                () -> ScoreIndex.of(score, dictionary, call.work()));
    }

    private <T extends SearchText> T indexed(Variant variant, Class<T> type, Call call, Supplier<T> reader) {
        return variants.get(variant, type, call, () -> {
            T text = Refusal.naming("corpus", reader);
            text.haystack().index(call.work());
            return text;
        });
    }

    private Corpus.Text text(String name) {
        if (corpora.get(name) instanceof Corpus.Text text) {
            return text;
        }
        throw notAmong("corpus", name, false);
    }

    private Refusal notAmong(String field, String name, boolean dictionaries) {
        return Refusal.unknown(
                field + (dictionaries ? " (a dictionary)" : " (a text)"),
                name,
                corpora.keySet().stream()
                        .filter(known -> corpora.get(known) instanceof Corpus.Words == dictionaries)
                        .toList());
    }
}
