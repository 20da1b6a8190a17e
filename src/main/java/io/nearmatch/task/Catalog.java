package io.nearmatch.task;

import io.nearmatch.core.Indexes;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.corpus.Corpus;
import io.nearmatch.corpus.DataFolder;
import io.nearmatch.corpus.list.EntryList;
import io.nearmatch.corpus.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds metrics and corpora by the names that callers use, folded as a request asks. */
public final class Catalog {

    private final Map<String, Corpus> corpora;
    private final Map<String, Metric> metrics;
    private final List<String> warnings;

    public Catalog(DataFolder folder) {
        this(folder.corpora(), folder.metrics(), folder.warnings());
    }

    private Catalog(Map<String, Corpus> corpora, Map<String, Metric> metrics, List<String> warnings) {
        this.corpora = corpora;
        this.metrics = metrics;
        this.warnings = warnings;
    }

    /** The same with further corpora, which hide those of the same names. */
    public Catalog with(Map<String, Corpus> more) {
        Map<String, Corpus> all = new TreeMap<>(corpora);
        all.putAll(more);
        return new Catalog(all, metrics, warnings);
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

    public Indexed<SearchText.Prose> prose(String field, String name, Folding folding, TaskContext context) {
        Residues residues = residues(name);
        if (residues != null) {
            throw Refusal.invalid(field + ": " + Refusal.quote(name) + " is "
                    + (residues == Residues.DNA ? "DNA" : "protein") + ", which only /v1/search reads, with alphabet "
                    + residues.alphabet() + ". Name a .txt corpus.");
        }
        if (!(corpora.get(name) instanceof Corpus.ProseCorpus text)) {
            throw notAmong(field, name, false);
        }
        List<Object> path = List.of(name, folding);
        SearchText.Prose prose = text.isNormalizedUnder(folding)
                ? text.normalized()
                : indexed(path, SearchText.Prose.class, context, () -> {
                    context.work().reserve(folding.bytes());
                    return new SearchText.Prose(text.folded(folding, context.work()));
                });
        return new Indexed<>(prose, indexesAt(path, context));
    }

    public List<SearchText.Records> records(String name, Residues residues, TaskContext context) {
        Corpus corpus = corpora.get(name);
        if (corpus instanceof Corpus.Sequence sequence) {
            if (sequence.residues() != residues) {
                throw Refusal.invalid("alphabet: " + Refusal.quote(name) + " was loaded as "
                        + sequence.residues().alphabet() + ". Leave alphabet out, or write {\"alphabet\": \""
                        + residues.alphabet() + "\"} in " + name + ".json beside the file.");
            }
            return sequence.volumes();
        }
        if (corpus instanceof Corpus.Folder) {
            throw Refusal.invalid(
                    "alphabet: " + Refusal.quote(name) + " is a folder of documents, which are prose. Leave it out.");
        }
        if (!(corpus instanceof Corpus.Text text)) {
            throw notAmong("corpus", name, false);
        }
        return List.of(indexed(
                List.of(name, residues),
                SearchText.Records.class,
                context,
                () -> new SearchText.Records(Sequences.parse(text.original(), residues, context.work()))));
    }

    /** Null if the dictionary is no table. */
    public @Nullable Table table(String field, String name) {
        return words(field, name).table();
    }

    private Corpus.Words words(String field, String name) {
        if (!(corpora.get(name) instanceof Corpus.Words words)) {
            throw notAmong(field, name, true);
        }
        return words;
    }

    /** {@code columns} make up the entries of a table, in place of its own. */
    public Indexed<Dictionary> dictionary(
            String field, String name, @Nullable List<Integer> columns, Folding folding, TaskContext context) {
        Corpus.Words words = words(field, name);
        EntryList list = columns == null ? words.list() : words.list().withColumns(columns);
        List<Object> path = List.of(name, list.columns(), folding);
        Dictionary dictionary =
                folding == Folding.NFC && list.columns().equals(words.list().columns())
                        ? words.normalized()
                        : context.kept(path, Dictionary.class, () -> {
                            context.work().reserve(folding.bytes());
                            Dictionary folded = list.folded(folding, context.work());
                            folded.index(context.work());
                            return folded;
                        });
        return new Indexed<>(dictionary, indexesAt(path, context));
    }

    /** A dictionary's rows. One that is no table has its entries as the only column. */
    public Table table(String field, String name, Work work) {
        if (corpora.get(name) instanceof Corpus.Tabular own) {
            return own.table();
        }
        if (!(corpora.get(name) instanceof Corpus.Words words)) {
            throw notAmong(field, name, true);
        }
        Table table = words.table();
        return table != null
                ? table
                : Table.of(List.of("entry"), Views.map(words.list().entries(), Collections::singletonList), work);
    }

    private static Indexes indexesAt(List<Object> form, TaskContext context) {
        return new Indexes() {
            @Override
            public <T> T get(Object key, Class<T> type, Function<Work, T> builder) {
                List<Object> path = new ArrayList<>(form);
                path.add(key);
                return context.kept(path, type, () -> builder.apply(context.work()));
            }
        };
    }

    private static <T extends SearchText> T indexed(
            List<Object> path, Class<T> type, TaskContext context, Supplier<T> reader) {
        return context.kept(path, type, () -> {
            T text = Refusal.naming("corpus", reader);
            text.haystack().index(context.work());
            return text;
        });
    }

    public Refusal notAmong(String field, String name, boolean dictionaries) {
        return Refusal.unknown(
                field + (dictionaries ? " (a dictionary)" : " (a text)"),
                name,
                corpora.keySet().stream()
                        .filter(known -> corpora.get(known) instanceof Corpus.Words == dictionaries)
                        .toList());
    }
}
