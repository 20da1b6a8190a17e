package io.nearmatch.corpus;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.encoding.Encodings;
import io.nearmatch.core.text.sequence.Dna;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.sequence.SequenceParser;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.core.text.sequence.VolumeSizes;
import io.nearmatch.corpus.file.Compression;
import io.nearmatch.corpus.file.Doubts;
import io.nearmatch.corpus.file.SourceFile;
import io.nearmatch.corpus.file.StreamedText;
import io.nearmatch.corpus.file.TextFiles;
import io.nearmatch.corpus.file.TwoBitReader;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringReader;
import java.lang.System.Logger.Level;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads FASTA, FASTQ and .2bit files, and tells DNA from protein. */
final class SequenceFiles {
    private static final int PIECE = 1 << 16;
    private static final int HEAD = 4096;
    private static final int MOST_SAMPLES = 1 << 22;
    private static final long CHARACTERS_BETWEEN_LOG_LINES = 500_000_000;

    /** A larger file is never decoded whole, so its encoding is settled as it is read. */
    private static final long LARGEST_DECODED_WHOLE = 1 << 24;

    private static final int LINES_TO_RECOGNISE = 20;
    private static final double MOST_FOREIGN_LETTERS = 0.1;

    /** Real DNA has few codes for two or three bases, and a peptide in IUPAC's letters is mostly those. */
    private static final double MOST_AMBIGUOUS_BASES = 0.25;

    private static final Pattern SEQUENCE_LINE =
            Pattern.compile("[A-Z*.\\d\\s-]+|[acgtunACGTUN.\\d\\s-]+|[a-zA-Z*-]{20,}");

    private final SourceFile source;
    private final Work work;

    SequenceFiles(SourceFile source, Work work) {
        this.source = source;
        this.work = work;
    }

    /** The text of an inflated stream, for a {@link SequenceParser}. */
    static Reader reader(InputStream inflated, @Nullable Charset declared, Doubts doubts) throws IOException {
        PushbackInputStream in = new PushbackInputStream(inflated, TwoBitReader.SIGNATURE_BYTES);
        byte[] head = in.readNBytes(TwoBitReader.SIGNATURE_BYTES);
        in.unread(head);
        return TwoBitReader.isOne(head) ? new TwoBitReader(in) : new StreamedText(in, declared, doubts);
    }

    /** With no alphabet, the text's start decides. */
    static void stream(Reader text, @Nullable String alphabet, int patterns, Consumer<Sequences> sink, Work work)
            throws IOException {
        BufferedReader in = new BufferedReader(text, HEAD);
        in.mark(HEAD);
        StringBuilder start = new StringBuilder();
        for (int read = in.read(); read >= 0 && start.append((char) read).length() < HEAD; ) {
            read = in.read();
        }
        in.reset();
        String head = start.toString();
        boolean flat = FlatFiles.isOne(head);
        boolean protein = alphabet != null
                ? alphabet.equals("protein")
                : flat ? FlatFiles.holdsProtein(head) : looksLikeProtein(head);
        Residues residues = protein ? Residues.PROTEIN : Residues.DNA;
        SequenceParser.inVolumes(
                flat ? new FlatFiles(in) : in, residues, VolumeSizes.forStream(residues, patterns), 0, sink, work);
    }

    private static boolean looksLikeProtein(String head) {
        int[] letters = head.lines()
                .filter(line -> !line.startsWith(">") && !line.startsWith(";"))
                .flatMapToInt(String::chars)
                .filter(Character::isLetter)
                .toArray();
        long foreign = IntStream.of(letters)
                .filter(letter -> Character.toUpperCase(letter) != 'X' && Dna.code(letter) == Dna.NOT_A_BASE)
                .count();
        return !head.stripLeading().startsWith("@") && foreign > MOST_FOREIGN_LETTERS * letters.length;
    }

    /** The file's volumes. */
    List<Sequences> read() throws IOException {
        String declared = source.settings().alphabet();
        if (declared != null) {
            return parse(Residues.valueOf(declared.toUpperCase(Locale.ROOT)));
        }
        if (source.file().ending().equals("faa")) {
            return parse(Residues.PROTEIN);
        }
        List<Sequences> dna;
        try {
            dna = parse(Residues.DNA);
        } catch (Refusal notDna) {
            return asProtein(notDna);
        }
        int any = Dna.code('N');
        if (share(dna, code -> !Dna.isSingleBase(code) && code != any) > MOST_AMBIGUOUS_BASES) {
            source.warn("it is read as DNA, though many of its letters are ambiguous bases. If it is a protein, "
                    + source.setting("alphabet", "protein") + ".");
        }
        return dna;
    }

    private List<Sequences> asProtein(Refusal notDna) throws IOException {
        List<Sequences> protein = parse(Residues.PROTEIN);
        if (share(protein, letter -> letter != 'X' && Dna.code(letter) == Dna.NOT_A_BASE) <= MOST_FOREIGN_LETTERS) {
            throw Refusal.invalid(notDna.detail() + " For that, " + source.setting("alphabet", "protein") + ".");
        }
        source.warn("it is read as protein, since over a tenth of its letters are no nucleotide's. To confirm that, "
                + source.setting("alphabet", "protein") + ".");
        return protein;
    }

    /** Of a long file, by a sample. */
    private static double share(List<Sequences> volumes, IntPredicate wanted) {
        long step = 1 + volumes.stream().mapToLong(Sequences::length).sum() / MOST_SAMPLES;
        double found = 0;
        long seen = 0;
        for (Sequences volume : volumes) {
            for (long at = 0; at < volume.length(); at += step, seen++) {
                found += wanted.test(volume.codes().at((int) at)) ? 1 : 0;
            }
        }
        return found / Math.max(1, seen);
    }

    /** It is read as a stream where it can be, so that a file takes little more room than its residues. */
    private List<Sequences> parse(Residues residues) throws IOException {
        byte[] head;
        try (InputStream in = open()) {
            head = in.readNBytes(HEAD);
        }
        boolean twoBit = TwoBitReader.isOne(head);
        if (!twoBit && source.file().ending().equals("2bit")) {
            throw new IOException("it does not start as a .2bit file does. If it is FASTA, rename it to end in .fa");
        }
        byte[] piped = source.piped();
        long size = piped != null ? piped.length : Files.size(source.file().path());
        boolean streamed = twoBit || size > LARGEST_DECODED_WHOLE;
        if (FlatFiles.isOne(new String(head, StandardCharsets.UTF_8))
                || !streamed
                        && (source.settings().encoding() != null
                                || Encodings.unmarkedWide(head, head.length) != null)) {
            return parseDecoded(residues);
        }
        long expected = twoBit ? 4 * size : size / (head.length > 0 && head[0] == '@' ? 2 : 1);
        try (InputStream in = open()) {
            Reader text = streamed
                    ? reader(in, source.settings().encoding(), source.doubts())
                    : new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder());
            try {
                return parse(text, residues, expected);
            } catch (Refusal malformed) {
                // Damage shows first as stray letters, and only later as a wrong checksum.
                in.transferTo(OutputStream.nullOutputStream());
                throw malformed;
            }
        } catch (CharacterCodingException notUtf8) {
            return parseDecoded(residues);
        }
    }

    private InputStream open() throws IOException {
        byte[] piped = source.piped();
        return piped != null
                ? new ByteArrayInputStream(piped)
                : Compression.open(source.file().path());
    }

    private List<Sequences> parseDecoded(Residues residues) throws IOException {
        String saved = source.text();
        Reader text = new StringReader(saved);
        return parse(FlatFiles.isOne(saved) ? new FlatFiles(text) : text, residues, saved.length());
    }

    private List<Sequences> parse(Reader text, Residues residues, long expected) throws IOException {
        List<Sequences> volumes = new ArrayList<>();
        SequenceParser.inVolumes(
                new LoggingReader(text), residues, VolumeSizes.forCorpus(residues), expected, volumes::add, work);
        return volumes;
    }

    /** Shows in the log that a long start-up is getting on. */
    private final class LoggingReader extends FilterReader {
        private long characters;

        LoggingReader(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] into, int from, int most) throws IOException {
            int count = in.read(into, from, most);
            characters += Math.max(0, count);
            if (characters % CHARACTERS_BETWEEN_LOG_LINES < count) {
                System.getLogger(SequenceFiles.class.getName())
                        .log(
                                Level.INFO,
                                "Loading " + source.file().path() + ": " + characters / 1_000_000
                                        + " million characters so far");
            }
            return count;
        }
    }

    /** Whether a text that is searched as prose looks like FASTA or FASTQ. */
    static boolean looksLikeSequences(String text) {
        List<String> lines = TextFiles.entries(text.substring(0, Math.min(text.length(), PIECE))).stream()
                .filter(line -> !line.startsWith(";"))
                .limit(LINES_TO_RECOGNISE)
                .toList();
        if (lines.size() > 2 && lines.get(0).startsWith("@") && lines.get(2).startsWith("+")) {
            return SEQUENCE_LINE.matcher(lines.get(1)).matches();
        }
        List<String> bodies =
                lines.stream().filter(line -> !line.startsWith(">")).toList();
        return !bodies.isEmpty()
                && lines.get(0).startsWith(">")
                && bodies.stream().allMatch(SEQUENCE_LINE.asMatchPredicate());
    }
}
