package io.nearmatch.corpus;

import io.nearmatch.core.Work;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.Documents;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.core.text.span.FoldedText;
import io.nearmatch.corpus.list.EntryList;
import io.nearmatch.corpus.table.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file of the data folder, or one folder of documents, indexed for requests that ignore nothing. */
public sealed interface Corpus {
    /** In characters, residues or entries. */
    long size();

    sealed interface ProseCorpus extends Corpus {
        SearchText.Prose normalized();

        FoldedText folded(Folding folding, Work work);

        /** Whether {@link #normalized} is what this folding gives. */
        boolean isNormalizedUnder(Folding folding);
    }

    record Text(Symbols original, SearchText.Prose normalized) implements ProseCorpus {
        public static Text of(Symbols original, Work work) {
            return new Text(original, indexed(new SearchText.Prose(Folding.NFC.prepare(original, work)), work));
        }

        @Override
        public long size() {
            return original.length();
        }

        @Override
        public FoldedText folded(Folding folding, Work work) {
            return folding.prepare(original, work);
        }

        @Override
        public boolean isNormalizedUnder(Folding folding) {
            return folding == Folding.NFC || folding.ignoresNothing() && original.isNarrow();
        }
    }

    record Folder(Documents documents, SearchText.Prose normalized) implements ProseCorpus {
        public static Folder of(Documents documents, Work work) {
            return new Folder(documents, indexed(new SearchText.Prose(Folding.NFC.prepare(documents, work)), work));
        }

        @Override
        public long size() {
            return documents.size();
        }

        @Override
        public FoldedText folded(Folding folding, Work work) {
            return folding.prepare(documents, work);
        }

        @Override
        public boolean isNormalizedUnder(Folding folding) {
            return folding == Folding.NFC;
        }
    }

    record Sequence(List<SearchText.Records> volumes) implements Corpus {
        public static Sequence of(List<Sequences> volumes, Work work) {
            return new Sequence(volumes.stream()
                    .map(volume -> indexed(new SearchText.Records(volume), work))
                    .toList());
        }

        @Override
        public long size() {
            return volumes.stream()
                    .mapToLong(volume -> volume.haystack().length())
                    .sum();
        }

        public Residues residues() {
            return volumes.get(0).sequences().residues();
        }
    }

    record Words(EntryList list, Dictionary normalized) implements Corpus {
        public static Words of(EntryList list, Work work) {
            Dictionary normalized = list.folded(Folding.NFC, work);
            normalized.index(work);
            return new Words(list, normalized);
        }

        @Override
        public long size() {
            return list.entries().size();
        }

        /** Null unless its file is a table. The rows go with the entries one for one. */
        public @Nullable Table table() {
            return list.table();
        }
    }

    /** A caller's table that is only linked or de-duplicated, and so needs no index of entries. */
    record Tabular(Table table) implements Corpus {
        @Override
        public long size() {
            return table.size();
        }
    }

    private static <T extends SearchText> T indexed(T text, Work work) {
        text.haystack().index(work);
        return text;
    }
}
