package io.nearmatch.runtime;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.duplicates.WordIndex;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.score.ScoreIndex;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.corpus.Corpus;
import io.nearmatch.corpus.DataFolder;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds metrics and corpora by the names that callers use, folded as a request asks. */
@Component
public final class Catalog {
    private record Variant(String corpus, Folding folding) {}

    private record AsSequence(String corpus, Residues residues) {}

    private record WordsOf(Variant variant) {}

    private record ScoreIndexOf(Variant variant, Score score) {}

    private final Map<String, Corpus> corpora;
    private final Map<String, Metric> metrics;
    private final List<String> warnings;
    private final VariantCache variants;

    Catalog(DataFolder folder, VariantCache variants) {
        this.corpora = folder.corpora();
        this.metrics = folder.metrics();
        this.warnings = folder.warnings();
        this.variants = variants;
    }

    public Map<String, Corpus> corpora() {
        return corpora;
    }

    public Map<String, Metric> metrics() {
        return metrics;
    }

    public List<String> warnings() {
        return warnings;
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

    /** Null unless the corpus is a file of sequences. */
    public @Nullable Residues residues(String name) {
        return corpora.get(name) instanceof Corpus.Sequence sequence ? sequence.residues() : null;
    }

    public SearchText.Prose prose(String name, Folding folding, Call call) {
        Residues residues = residues(name);
        if (residues != null) {
            throw Refusal.invalid("corpus: " + Refusal.quote(name) + " is "
                    + (residues == Residues.DNA ? "DNA" : "protein") + ", which only /v1/search reads, with alphabet "
                    + residues.alphabet() + ". Name a .txt corpus.");
        }
        if (!(corpora.get(name) instanceof Corpus.Prose text)) {
            throw notAmong("corpus", name, false);
        }
        if (text.isNormalizedUnder(folding)) {
            return text.normalized();
        }
        return indexed(
                new Variant(name, folding),
                SearchText.Prose.class,
                call,
                () -> new SearchText.Prose(text.folded(folding, call.work())));
    }

    public WordIndex words(String name, Folding folding, Call call) {
        Haystack text = prose(name, folding, call).haystack();
        return variants.get(
                new WordsOf(new Variant(name, folding)), WordIndex.class, call, () -> new WordIndex(text, call.work()));
    }

    public SearchText.Records records(String name, Residues residues, Call call) {
        Corpus corpus = corpora.get(name);
        if (corpus instanceof Corpus.Sequence sequence) {
            if (sequence.residues() != residues) {
                throw Refusal.invalid("alphabet: " + Refusal.quote(name) + " was loaded as "
                        + sequence.residues().alphabet() + ". Leave alphabet out, or write {\"alphabet\": \""
                        + residues.alphabet() + "\"} in " + name + ".json beside the file.");
            }
            return sequence.records();
        }
        if (corpus instanceof Corpus.Folder) {
            throw Refusal.invalid(
                    "alphabet: " + Refusal.quote(name) + " is a folder of documents, which are prose. Leave it out.");
        }
        if (!(corpus instanceof Corpus.Text text)) {
            throw notAmong("corpus", name, false);
        }
        return indexed(
                new AsSequence(name, residues),
                SearchText.Records.class,
                call,
                () -> new SearchText.Records(Sequences.parse(text.original(), residues, call.work())));
    }

    public Dictionary dictionary(String field, String name, Folding folding, Call call) {
        if (!(corpora.get(name) instanceof Corpus.Words words)) {
            throw notAmong(field, name, true);
        }
        if (folding == Folding.NFC) {
            return words.normalized();
        }
        return variants.get(new Variant(name, folding), Dictionary.class, call, () -> {
            Dictionary dictionary = words.list().folded(folding, call.work());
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

    private <T extends SearchText> T indexed(Object variant, Class<T> type, Call call, Supplier<T> reader) {
        return variants.get(variant, type, call, () -> {
            T text = Refusal.naming("corpus", reader);
            text.haystack().index(call.work());
            return text;
        });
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
