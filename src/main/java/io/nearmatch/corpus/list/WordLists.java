package io.nearmatch.corpus.list;

import com.ibm.icu.lang.UCharacter;
import io.nearmatch.core.Refusal;
import io.nearmatch.corpus.file.CodePages;
import io.nearmatch.corpus.file.Compression;
import io.nearmatch.corpus.file.DataFile;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.corpus.file.SourceFile;
import io.nearmatch.corpus.file.TextFiles;
import io.nearmatch.corpus.table.WholeNumbers;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Dictionaries with an entry on each line: plain lists, frequency lists and Hunspell's. */
public final class WordLists {
    private static final int FEWEST_FREQUENCIES = 20;
    private static final int FEWEST_TO_DOUBT = 3;

    /** Published lists, such as SymSpell's, have a few words added at the end. */
    private static final int LINES_PER_RISE = 1000;

    /** In running text, 1.234 is more often a decimal than a count. */
    private static final Pattern GROUPED_COUNT = Pattern.compile("\\d{1,3}([,'’]\\d{3}){1,5}");

    private static final Pattern AFFIX_ENCODING = Pattern.compile("(?m)^(?:\\xEF\\xBB\\xBF)?SET[ \\t]+(\\S+)");
    private static final Pattern STEM_COUNT = Pattern.compile("\\d+(\\s.*)?");

    /** Flags follow a slash, and notes on morphology a tab or a tag such as po:. */
    private static final Pattern AFTER_STEM = Pattern.compile("(?<=[^\\\\])/|\\t| \\p{Lower}\\p{Lower}:| #");

    private WordLists() {}

    public static EntryList lines(SourceFile source) throws IOException {
        List<String> lines = TextFiles.entries(source.text());
        Sidecar.Selector declared = source.settings().count();
        EntryList counted = Sidecar.Selector.isOff(declared) ? null : withCounts(lines);
        if (declared != null && declared.wanted()) {
            if (counted == null) {
                throw Refusal.invalid(source.corpus() + ".json asks for counts, but not every line ends in white space"
                        + " and a whole number.");
            }
            return counted;
        }
        long[] counts = counted == null ? null : counted.counts();
        if (counted == null || counts == null) {
            return EntryList.of(lines, null);
        }
        long rises = IntStream.range(1, counts.length)
                .filter(i -> counts[i] > counts[i - 1])
                .count();
        boolean falling = counts[0] > counts[counts.length - 1] && rises <= counts.length / LINES_PER_RISE;
        if (falling && counts.length >= FEWEST_FREQUENCIES) {
            source.warn("its lines end in falling numbers, which are read as counts. To keep the lines whole, "
                    + source.setting("count", false) + ".");
            return counted;
        }
        if (counts.length >= (falling ? FEWEST_TO_DOUBT : FEWEST_FREQUENCIES)) {
            source.warn("every line ends in a number, which stays part of its entry. If those are counts, save it as"
                    + " .tsv, or " + source.setting("count", true) + ".");
        }
        return EntryList.of(lines, null);
    }

    /** Null unless there are lines, and all of them end in white space and a whole number. */
    static @Nullable EntryList withCounts(List<String> lines) {
        List<String> entries = new ArrayList<>();
        long[] counts = new long[lines.size()];
        for (String line : lines) {
            int start = line.length();
            while (start > 0 && !UCharacter.isUWhiteSpace(line.charAt(start - 1))) {
                start--;
            }
            String number = line.substring(start);
            if (start == 0
                    || !WholeNumbers.isDigits(number)
                            && !GROUPED_COUNT.matcher(number).matches()) {
                return null;
            }
            counts[entries.size()] = WholeNumbers.parse(number);
            entries.add(TextFiles.trim(line.substring(0, start)));
        }
        return entries.isEmpty() ? null : EntryList.of(entries, counts);
    }

    /** The stems. Only the .aff file, if there is one, names the encoding. */
    public static EntryList hunspell(SourceFile source, @Nullable DataFile affixes) throws IOException {
        Charset charset = source.settings().encoding();
        if (charset == null && affixes != null) {
            charset = encodingIn(affixes, source);
        }
        List<String> stems = new ArrayList<>();
        boolean first = true;
        for (String line :
                TextFiles.read(source.file().path(), charset, source).lines().toList()) {
            String entry = TextFiles.trim(line);
            if (entry.isEmpty() || line.startsWith("\t") || entry.startsWith("#")) {
                continue;
            }
            if (!first || !STEM_COUNT.matcher(entry).matches()) {
                Matcher end = AFTER_STEM.matcher(entry);
                stems.add(TextFiles.trim(end.find() ? entry.substring(0, end.start()) : entry)
                        .replace("\\/", "/"));
            }
            first = false;
        }
        return EntryList.of(stems, null);
    }

    private static @Nullable Charset encodingIn(DataFile affixes, SourceFile source) {
        try {
            Matcher declared = AFFIX_ENCODING.matcher(
                    new String(Compression.readAll(affixes.path()), StandardCharsets.ISO_8859_1));
            Charset charset = declared.find() ? CodePages.named(declared.group(1)) : null;
            source.warnings().about(affixes, "only its encoding is read. The stems are listed without their affixes.");
            return charset;
        } catch (IOException unreadable) {
            source.warnings().skipped(affixes, DataFile.cause(unreadable));
        } catch (Refusal unknown) {
            source.warnings().skipped(affixes, unknown.detail());
        }
        return null;
    }
}
