package io.nearmatch.corpus;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.encoding.Encodings;
import io.nearmatch.core.text.sequence.Dna;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.sequence.SequenceParser;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.corpus.file.Compression;
import io.nearmatch.corpus.file.SourceFile;
import io.nearmatch.corpus.file.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Reads FASTA and FASTQ files, and tells DNA from protein. */
final class SequenceFiles {
    private static final int PIECE = 1 << 16;
    private static final int HEAD = 4096;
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

    Sequences read() throws IOException {
        String declared = source.settings().alphabet();
        if (declared != null) {
            return parse(Residues.valueOf(declared.toUpperCase(Locale.ROOT)));
        }
        if (source.file().ending().equals("faa")) {
            return parse(Residues.PROTEIN);
        }
        Sequences dna;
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

    private Sequences asProtein(Refusal notDna) throws IOException {
        Sequences protein = parse(Residues.PROTEIN);
        if (share(protein, letter -> letter != 'X' && Dna.code(letter) == Dna.NOT_A_BASE) <= MOST_FOREIGN_LETTERS) {
            throw Refusal.invalid(notDna.detail() + " For that, " + source.setting("alphabet", "protein") + ".");
        }
        source.warn("it is read as protein, since over a tenth of its letters are no nucleotide's. To confirm that, "
                + source.setting("alphabet", "protein") + ".");
        return protein;
    }

    private static double share(Sequences sequences, IntPredicate wanted) {
        long[] counts = new long[sequences.residues().codes()];
        byte[] codes = sequences.codes().lowBytes();
        for (int i = 0; i < sequences.codes().length(); i++) {
            counts[codes[i]]++;
        }
        double found = 0;
        for (int code = 0; code < counts.length; code++) {
            found += wanted.test(code) ? counts[code] : 0;
        }
        return found / Math.max(1, sequences.codes().length());
    }

    /** UTF-8 is read as a stream, so that a file of reads takes little more room than its bases. */
    private Sequences parse(Residues residues) throws IOException {
        if (source.piped() != null) {
            return parseDecoded(residues);
        }
        Path path = source.file().path();
        byte[] head;
        try (InputStream in = Compression.open(path)) {
            head = in.readNBytes(HEAD);
        }
        if (source.settings().encoding() != null
                || FlatFiles.isOne(new String(head, StandardCharsets.UTF_8))
                || Encodings.unmarkedWide(head, head.length) != null) {
            return parseDecoded(residues);
        }
        long expected = Files.size(path) / (head.length > 0 && head[0] == '@' ? 2 : 1);
        try (InputStream in = Compression.open(path)) {
            Reader text = new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder());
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

    private Sequences parseDecoded(Residues residues) throws IOException {
        String saved = source.text();
        String text = FlatFiles.isOne(saved) ? FlatFiles.asFasta(saved) : saved;
        return parse(new StringReader(text), residues, text.length());
    }

    private Sequences parse(Reader text, Residues residues, long expected) throws IOException {
        SequenceParser parser = SequenceParser.forText(residues, expected, work);
        char[] piece = new char[PIECE + 1];
        for (int count = text.read(piece, 0, PIECE); count > 0; count = text.read(piece, 0, PIECE)) {
            if (Character.isHighSurrogate(piece[count - 1])) {
                piece[count++] = (char) text.read();
            }
            parser.read(Symbols.of(new String(piece, 0, count), work));
        }
        return parser.finish();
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
