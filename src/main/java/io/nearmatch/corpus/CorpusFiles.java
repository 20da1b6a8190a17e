package io.nearmatch.corpus;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.Symbols;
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
            case PROSE ->
                source.file().isFolder()
                        ? Corpus.Folder.of(DocumentFolder.read(source, work), work)
                        : Corpus.Text.of(Symbols.of(prose(source), work), work);
            case SEQUENCES -> Corpus.Sequence.of(new SequenceFiles(source, work).read(), work);
            case LINES, TABLE, HUNSPELL -> Corpus.Words.of(entries(source, format, affixes), work);
            case METRIC -> throw new IllegalArgumentException("A metric is no corpus");
        };
    }

    static EntryList entries(SourceFile source, Format format, @Nullable DataFile affixes) throws IOException {
        return switch (format) {
            case TABLE -> TableEntries.read(source);
            case HUNSPELL -> SpellingLists.read(source, affixes);
            default -> WordLists.read(source);
        };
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
}
