package io.nearmatch.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.spell.DirectSpellChecker;
import org.apache.lucene.search.spell.SuggestMode;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Lucene's spell checker with no fixed prefix, on one segment in memory. */
@State(Scope.Benchmark)
public class LuceneLookup {
    static final int WORDS = 500;

    private static final String FIELD = "word";

    private final List<String> misspellings = Inputs.misspellings(WORDS);
    private final DirectSpellChecker checker = new DirectSpellChecker();
    private final DirectoryReader reader;

    public LuceneLookup() {
        checker.setMinPrefix(0);
        checker.setMinQueryLength(1);
        checker.setAccuracy(-Float.MAX_VALUE);
        ByteBuffersDirectory directory = new ByteBuffersDirectory();
        try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
            for (String word : Inputs.words()) {
                writer.addDocument(List.of(new StringField(FIELD, word, Field.Store.NO)));
            }
            writer.forceMerge(1);
            writer.commit();
            reader = DirectoryReader.open(directory);
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    Set<String> suggest(String word, int count) throws IOException {
        return Arrays.stream(checker.suggestSimilar(new Term(FIELD, word), count, reader, SuggestMode.SUGGEST_ALWAYS))
                .map(suggestion -> suggestion.string)
                .collect(Collectors.toSet());
    }

    @Benchmark
    @OperationsPerInvocation(WORDS)
    public void topFive(Blackhole sink) throws IOException {
        for (String word : misspellings) {
            sink.consume(suggest(word, 5));
        }
    }
}
