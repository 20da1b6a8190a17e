package io.nearmatch.corpus.list;

import io.nearmatch.core.Refusal;
import io.nearmatch.corpus.file.CodePages;
import io.nearmatch.corpus.file.Compression;
import io.nearmatch.corpus.file.DataFile;
import io.nearmatch.corpus.file.Doubts.Harm;
import io.nearmatch.corpus.file.SourceFile;
import io.nearmatch.corpus.file.TextFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two kinds of .dic file: Hunspell's stems with their flags, and the words that a user taught a word processor. */
public final class SpellingLists {
    private static final Pattern AFFIX_ENCODING = Pattern.compile("(?m)^(?:\\xEF\\xBB\\xBF)?SET[ \\t]+(\\S+)");
    private static final Pattern STEM_COUNT = Pattern.compile("\\d+(\\s.*)?");
    private static final Pattern LIBRE_OFFICE_HEAD = Pattern.compile("(?s)\\AOOoUserDict1\\n.*?\\n---(\\n|\\z)");

    /** Flags follow a slash, and notes on morphology a tab or a tag such as po:. */
    private static final Pattern AFTER_STEM = Pattern.compile("(?<=[^\\\\])/|\\t| \\p{Lower}\\p{Lower}:| #");

    /** As cat/SM, and not as AC/DC or km/h. */
    private static final Pattern FLAGGED = Pattern.compile("[^/]+\\p{Ll}{2}/[A-Z\\d,]+(\\s.*)?");

    private SpellingLists() {}

    /** Only the .aff file, if there is one, names the encoding. */
    public static EntryList read(SourceFile source, @Nullable DataFile affixes) throws IOException {
        Charset charset = source.settings().encoding();
        if (charset == null && affixes != null) {
            charset = encodingIn(affixes, source);
        }
        List<String> lines = LIBRE_OFFICE_HEAD
                .matcher(source.text(charset))
                .replaceFirst("")
                .lines()
                .filter(line -> !line.startsWith("\t"))
                .map(TextFiles::trim)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        boolean counted = !lines.isEmpty() && STEM_COUNT.matcher(lines.get(0)).matches();
        List<String> slashed = lines.stream().filter(line -> line.contains("/")).toList();
        if (!counted
                && affixes == null
                && 2 * slashed.stream().filter(FLAGGED.asMatchPredicate()).count() <= slashed.size()) {
            return EntryList.of(lines, null);
        }
        if (!slashed.isEmpty()) {
            String name = source.file().name();
            source.doubts()
                    .warn(
                            Harm.MISREAD,
                            "only its stems are entries, without the forms that its affixes make, so a right word such"
                                    + " as a plural is not found. Use a full word list in its place, which Hunspell's"
                                    + " tools write: unmunch " + name + ".dic " + name + ".aff > " + name + ".txt");
        }
        return EntryList.of(
                lines.stream().skip(counted ? 1 : 0).map(SpellingLists::stem).toList(), null);
    }

    private static String stem(String line) {
        Matcher end = AFTER_STEM.matcher(line);
        return TextFiles.trim(end.find() ? line.substring(0, end.start()) : line)
                .replace("\\/", "/");
    }

    private static @Nullable Charset encodingIn(DataFile affixes, SourceFile source) {
        try {
            Matcher declared = AFFIX_ENCODING.matcher(
                    new String(Compression.readAll(affixes.path()), StandardCharsets.ISO_8859_1));
            return declared.find() ? CodePages.named(declared.group(1)) : null;
        } catch (IOException unreadable) {
            source.warnings().skipped(affixes, DataFile.cause(unreadable));
        } catch (Refusal unknown) {
            source.warnings().skipped(affixes, unknown.detail());
        }
        return null;
    }
}
