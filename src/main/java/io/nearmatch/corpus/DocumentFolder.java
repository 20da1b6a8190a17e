package io.nearmatch.corpus;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.Documents;
import io.nearmatch.corpus.file.DataFile;
import io.nearmatch.corpus.file.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Reads the documents in a folder, at any depth, in the order of their paths. */
final class DocumentFolder {
    private DocumentFolder() {}

    static Documents read(SourceFile folder, Work work) throws IOException {
        Documents.Builder builder = new Documents.Builder(work);
        for (DataFile file : list(folder.file(), folder.warnings()::skipped)) {
            try {
                String path = file.shown().substring(folder.file().shown().length() + 1);
                builder.add(path, folder.textOf(file));
            } catch (IOException unreadable) {
                folder.warnings().skipped(file, DataFile.cause(unreadable));
            }
        }
        Documents documents = builder.build();
        if (documents.count() == 0) {
            throw new IOException("it holds no document that can be read");
        }
        return documents;
    }

    /** {@code skipped} is told of each other file, with the cause. */
    static List<DataFile> list(DataFile folder, BiConsumer<DataFile, String> skipped) throws IOException {
        List<DataFile> documents = new ArrayList<>();
        collect(folder, new HashSet<>(Set.of(folder.path().toRealPath())), documents, skipped);
        documents.sort(Comparator.comparing(DataFile::shown));
        return documents;
    }

    private static void collect(
            DataFile folder, Set<Path> above, List<DataFile> documents, BiConsumer<DataFile, String> skipped)
            throws IOException {
        for (DataFile file : folder.children()) {
            if (Format.PROSE.isThatOf(file)) {
                documents.add(file);
            } else if (!file.isFolder()) {
                skipped.accept(file, Format.whyNot(file, List.of(Format.PROSE)));
            } else {
                try {
                    Path real = file.path().toRealPath();
                    if (!above.add(real)) {
                        throw new IOException("it is a link to a folder that holds it");
                    }
                    collect(file, above, documents, skipped);
                    above.remove(real);
                } catch (IOException unreadable) {
                    skipped.accept(file, DataFile.cause(unreadable));
                }
            }
        }
    }
}
