package io.nearmatch.corpus;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.Documents;
import io.nearmatch.corpus.file.Compression;
import io.nearmatch.corpus.file.DataFile;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.corpus.file.SourceFile;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Reads the documents in a folder, at any depth, in the order of their paths. */
final class DocumentFolder {
    private final DataFile root;
    private final List<PathMatcher> included;
    private final BiConsumer<DataFile, String> skipped;
    private final Function<Map<String, Object>, String> advice;
    private final Set<Path> above = new HashSet<>();
    private final List<DataFile> documents = new ArrayList<>();

    private DocumentFolder(
            DataFile root,
            Sidecar settings,
            BiConsumer<DataFile, String> skipped,
            Function<Map<String, Object>, String> advice) {
        this.root = root;
        this.advice = advice;
        this.included = settings.include() == null
                ? List.of()
                : settings.include().stream().map(DocumentFolder::glob).toList();
        this.skipped = skipped;
    }

    static Documents read(SourceFile folder, Work work) throws IOException {
        Documents.Builder builder = new Documents.Builder(work);
        for (DataFile file : new DocumentFolder(
                        folder.file(), folder.settings(), folder.warnings()::skipped, folder.doubts()::settings)
                .list()) {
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

    /** The documents alone, with no word of the other files. */
    static List<DataFile> list(DataFile folder, Sidecar settings) throws IOException {
        return new DocumentFolder(folder, settings, (other, cause) -> {}, fields -> "").list();
    }

    private List<DataFile> list() throws IOException {
        collect(root);
        documents.sort(Comparator.comparing(DataFile::shown));
        return documents;
    }

    private void collect(DataFile folder) throws IOException {
        Path real = folder.path().toRealPath();
        List<DataFile> files = folder.children();
        if (!above.add(real)) {
            throw new IOException("it is a link to a folder that holds it");
        }
        for (DataFile file : files) {
            if (file.isFolder()) {
                try {
                    collect(file);
                } catch (IOException unreadable) {
                    skipped.accept(file, DataFile.cause(unreadable));
                }
            } else if (Format.PROSE.isThatOf(file) || isIncluded(file)) {
                documents.add(file);
            } else if (included.isEmpty()) {
                String wayOut = advice.apply(Map.of("include", List.of("*." + file.ending())));
                skipped.accept(file, Format.whyNot(file, List.of(Format.PROSE)) + " If it is text, " + wayOut + ".");
            } else {
                skipped.accept(file, "it has no document's ending, and fits no pattern under include.");
            }
        }
        above.remove(real);
    }

    /** A pattern may fit the file's path in the folder or its name, with or without the ending of its compression. */
    private boolean isIncluded(DataFile file) {
        if (included.isEmpty()) {
            return false;
        }
        Path inside = root.path().relativize(file.path());
        Path name = file.path().getFileName();
        Stream<Path> forms = Stream.of(inside, name, Path.of(".").resolve(inside));
        return forms.flatMap(form -> file.packing().isEmpty()
                        ? Stream.of(form)
                        : Stream.of(
                                form,
                                Path.of(Compression.unpackedName(form.toString().replace("\uFFFD", "?")))))
                .anyMatch(form -> included.stream().anyMatch(pattern -> pattern.matches(form)));
    }

    private static PathMatcher glob(String pattern) {
        try {
            // As in .gitignore, a double star between slashes may stand for no folder at all.
            String glob = pattern.contains("{") ? pattern : pattern.replace("**/", "{**/,}");
            return FileSystems.getDefault().getPathMatcher("glob:" + glob);
        } catch (PatternSyntaxException malformed) {
            throw Refusal.invalid("include in its settings: " + Refusal.quote(pattern) + " is no pattern such as *.py ("
                    + malformed.getDescription() + ").");
        }
    }
}
