package io.nearmatch.corpus.file;

import java.io.IOException;

/** A file that is being loaded for the corpus of this name, with what its NAME.json settles. */
public record SourceFile(DataFile file, String corpus, Sidecar settings, Warnings warnings)
        implements TextFiles.Doubts {
    public String text() throws IOException {
        return TextFiles.read(file.path(), settings.encoding(), this);
    }

    /** A document inside this folder. The folder's encoding is for those that are not UTF-8, since they are often mixed. */
    public String textOf(DataFile document) throws IOException {
        return TextFiles.readUnlessUtf8(
                document.path(), settings.encoding(), new SourceFile(document, corpus, settings, warnings));
    }

    @Override
    public void warn(String doubt) {
        warnings.about(file, doubt);
    }

    @Override
    public String setting(String field, Object value) {
        return "write {\"" + field + "\": " + Sidecar.json(value) + "} in " + corpus + ".json";
    }
}
