package io.nearmatch.corpus;

import io.nearmatch.core.Work;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.Documents;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.corpus.file.DataFile;
import io.nearmatch.corpus.file.SourceFile;
import io.nearmatch.corpus.list.EntryList;
import io.nearmatch.corpus.list.SpellingLists;
import io.nearmatch.corpus.list.TableEntries;
import io.nearmatch.corpus.list.WordLists;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads and indexes one corpus. */
final class CorpusFiles {
    private CorpusFiles() {}

    /** {@code affixes} is the .aff file that goes with a Hunspell dictionary. */
    static Corpus read(SourceFile source, Format format, @Nullable DataFile affixes) throws IOException {
        Work work = Work.unlimited();
        return switch (format) {
            case PROSE -> source.file().isFolder() ? folder(source, work) : text(source, work);
            case SEQUENCES ->
                new Corpus.Sequence(indexed(new SearchText.Records(new SequenceFiles(source, work).read()), work));
            case LINES, TABLE, HUNSPELL -> words(entries(source, format, affixes), work);
            case METRIC -> throw new IllegalArgumentException("A metric is no corpus");
        };
    }

    static EntryList entries(SourceFile source, Format format, @Nullable DataFile affixes) throws IOException {
        return switch (format) {
            case TABLE -> TableEntries.read(source, Work.unlimited());
            case HUNSPELL -> SpellingLists.read(source, affixes);
            default -> WordLists.read(source);
        };
    }

    private static Corpus text(SourceFile source, Work work) throws IOException {
        Symbols original = Symbols.of(prose(source), work);
        return new Corpus.Text(original, indexed(new SearchText.Prose(Folding.NFC.prepare(original, work)), work));
    }

    private static String prose(SourceFile source) throws IOException {
        String text = source.text();
        if (source.settings().alphabet() == null && SequenceFiles.looksLikeSequences(text)) {
            source.warn("it looks like FASTA or FASTQ, but is searched as prose, with its headers and line breaks. Send"
                    + " an alphabet with each request, or " + source.setting("alphabet", "dna") + " (or protein).");
        } else if (source.settings().alphabet() == null && FlatFiles.isOne(text)) {
            source.warn("it is a GenBank or EMBL file, but is searched as prose. To search its sequences, "
                    + source.setting("alphabet", FlatFiles.holdsProtein(text) ? "protein" : "dna") + ".");
        }
        return text;
    }

    private static Corpus folder(SourceFile source, Work work) throws IOException {
        Documents documents = DocumentFolder.read(source, work);
        return new Corpus.Folder(documents, indexed(new SearchText.Prose(Folding.NFC.prepare(documents, work)), work));
    }

    static Corpus.Words words(EntryList list, Work work) {
        Dictionary normalized = list.folded(Folding.NFC, work);
        normalized.index(work);
        return new Corpus.Words(list, normalized);
    }

    private static <T extends SearchText> T indexed(T text, Work work) {
        text.haystack().index(work);
        return text;
    }
}
