package io.nearmatch.corpus.file;

import io.nearmatch.corpus.file.Doubts.Harm;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * A file that is being read, with what its NAME.json settles.
 *
 * @param piped its inflated bytes, if it is a pipe, which can be read only once
 */
public record SourceFile(DataFile file, byte @Nullable [] piped, Sidecar settings, Doubts doubts, Warnings warnings) {

    /** Inflated. */
    public byte[] bytes() throws IOException {
        return piped != null ? piped : Compression.readAll(file.path());
    }

    public String text() throws IOException {
        return text(settings.encoding());
    }

    public String text(@Nullable Charset declared) throws IOException {
        String text = TextFiles.decode(bytes(), declared, doubts);
        if (!RichText.isOne(text)) {
            return text;
        }
        warn("it is RTF, and is read without its markup. Offsets count the plain text.");
        return RichText.plain(text);
    }

    /** A document inside this folder. The folder's encoding is for those that are not UTF-8, since they are often mixed. */
    public String textOf(DataFile document) throws IOException {
        byte[] bytes = Compression.readAll(document.path());
        SourceFile inner = new SourceFile(document, bytes, settings, doubts.fresh(), warnings);
        String text = inner.text(TextFiles.isUtf8(bytes) ? null : settings.encoding());
        warnings.about(document, inner.doubts());
        return text;
    }

    /** Of a guess that the whole file depends on. */
    public void warn(String doubt) {
        doubts.warn(Harm.GUESSED, doubt);
    }

    public String setting(String field, Object value) {
        return doubts.setting(field, value);
    }
}
