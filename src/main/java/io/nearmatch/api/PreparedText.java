package io.nearmatch.api;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.Documents;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.corpus.Corpus;
import io.nearmatch.corpus.InputFile;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.task.local.Prepared;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A text that is indexed once, for any number of searches. It keeps the forms that their options need, such as the text
 * without case, until memory runs short. Threads may share it.
 */
public final class PreparedText {
    final Prepared prepared;

    PreparedText(Prepared prepared) {
        this.prepared = prepared;
    }

    /** Prose; or FASTA, FASTQ or bare residues, for a search whose {@code alphabet} says so. */
    public static PreparedText of(CharSequence text) {
        return prepare(work -> Corpus.Text.of(Symbols.of(text.toString(), work), work));
    }

    /** Documents by name, in the map's order. No match crosses from one into the next, and each has its {@code record}. */
    public static PreparedText ofDocuments(Map<String, ? extends CharSequence> documents) {
        return prepare(work -> {
            Documents.Builder all = new Documents.Builder(work);
            documents.forEach((name, text) -> {
                // Folding refuses half a surrogate pair, which the builder must not get.
                Refusal.naming(Refusal.quote(name), () -> Folding.NONE.fold(text.toString(), work));
                all.add(name, text.toString());
            });
            return Corpus.Folder.of(all.build(), work);
        });
    }

    /**
     * Prose or sequences from any file or folder that a data folder's {@code texts} takes, with the {@code NAME.json} beside it.
     *
     * @param warnings hears of each file that is skipped, and of a guess about one
     */
    public static PreparedText read(Path path, Consumer<String> warnings) {
        return new PreparedText(new Prepared(CallersFiles.read(
                path,
                Files.isDirectory(path) ? Sidecar.FOLDER_FIELDS : Sidecar.TEXT_FIELDS,
                warnings,
                InputFile::textCorpus)));
    }

    private static PreparedText prepare(Function<Work, Corpus> reader) {
        return new PreparedText(new Prepared(
                NearmatchException.guard(() -> Refusal.naming("text", () -> reader.apply(Work.unlimited())))));
    }
}
