package io.nearmatch.core.text.sequence;

import com.ibm.icu.lang.UCharacter;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.span.LineIndex;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads FASTA, FASTQ or bare residues with any wrapping, case, line ends, blank lines and stray spaces. The text may come
 * in pieces that are cut anywhere, so a file's headers and qualities are never held.
 *
 * <p>A line of qualities may start with any sign, so they end where there are as many as the read has letters.
 */
public final class SequenceParser {
    private static final int BYTE_ORDER_MARK = 0xFEFF;
    private static final int ASCII = 128;
    private static final int PIECE = 1 << 16;
    private static final VolumeSizes UNCUT = new VolumeSizes(Integer.MAX_VALUE, Integer.MAX_VALUE, 1, false);
    private static final byte[] PROTEIN_CODES = codes(Residues.PROTEIN, "");

    // More signs for N: a text's X masks a base, a read's dot is one that was not called, and a pattern's I is inosine.
    private static final byte[] TEXT_CODES = codes(Residues.DNA, "X");
    private static final byte[] READ_CODES = codes(Residues.DNA, "X.");
    private static final byte[] PATTERN_CODES = codes(Residues.DNA, "I");

    private enum LineKind {
        RESIDUES,
        BEFORE_NAME,
        NAME,
        REST_OF_LINE,
        QUALITIES,
        BETWEEN_READS
    }

    private final Residues residues;
    private final boolean pattern;
    private final long expected;

    /** Null if there is to be one volume, however long. */
    private final @Nullable Consumer<Sequences> sink;

    /** Given back after each volume that goes to the sink. */
    private final Work volumeMemory;

    private VolumeBuilder volume;
    private byte[] codeOfLetter;

    /** In the volumes before this one. */
    private long earlierResidues;

    private boolean fastq;
    private LineKind state = LineKind.RESIDUES;
    private LineKind afterLine = LineKind.RESIDUES;

    // The current record's gaps and digits, and its qualities so far.
    private long skipped;
    private long qualities;

    private long position;
    private long line = 1;
    private int previous;

    /** The number of residues before the current line, to tell whether it has any yet. */
    private int lineStart;

    private SequenceParser(
            Residues residues,
            boolean pattern,
            VolumeSizes sizes,
            long expected,
            @Nullable Consumer<Sequences> sink,
            Work work) {
        this.residues = residues;
        this.pattern = pattern;
        this.expected = expected;
        this.sink = sink;

        this.codeOfLetter = residues != Residues.DNA ? PROTEIN_CODES : pattern ? PATTERN_CODES : TEXT_CODES;
        this.volumeMemory = sink == null ? work : work.scope();
        this.volume = new VolumeBuilder(residues, sizes, Sequences.Origin.START, 0, expected, volumeMemory);
    }

    static Sequences whole(Symbols text, Residues residues, boolean pattern, Work work) {
        SequenceParser parser = new SequenceParser(residues, pattern, UNCUT, text.length(), null, work);
        parser.read(text);
        parser.finish();
        return parser.volume.build(false);
    }

    /**
     * Hands over each volume as soon as it is whole; there is at least one. A volume is charged to the job until the sink
     * returns.
     *
     * @param expected roughly how many residues there are, or 0
     */
    public static void inVolumes(
            Reader text, Residues residues, VolumeSizes sizes, long expected, Consumer<Sequences> sink, Work work)
            throws IOException {
        SequenceParser parser = new SequenceParser(residues, false, sizes, expected, sink, work);
        char[] piece = new char[PIECE + 1];
        for (int count = text.read(piece, 0, PIECE); count > 0; count = text.read(piece, 0, PIECE)) {
            if (Character.isHighSurrogate(piece[count - 1])) {
                piece[count++] = (char) text.read();
            }
            try (Work.Scope scratch = work.scope()) {
                parser.read(Symbols.of(new String(piece, 0, count), scratch));
            }
        }
        parser.finish();
        parser.handOver(sink, false);
    }

    private static byte[] codes(Residues residues, String likeN) {
        byte[] codes = new byte[ASCII];
        for (int letter = 0; letter < ASCII; letter++) {
            codes[letter] = (byte) residues.code(likeN.indexOf(Character.toUpperCase(letter)) >= 0 ? 'N' : letter);
        }
        return codes;
    }

    private void read(Symbols text) {
        for (int at = 0; at < text.length(); ) {
            int to = (int) Math.min(text.length(), (long) at + Work.CHUNK);
            int end = switch (state) {
                case RESIDUES -> readResidues(text, at, to);
                case NAME -> readName(text, at, to);
                case REST_OF_LINE, QUALITIES -> passOver(text, at, to);
                default -> at;
            };
            if (end == at) {
                readOther(text.at(end++));
            }
            previous = text.at(end - 1);
            position += end - at;
            volumeMemory.tick(10L + end - at);
            at = end;
        }
    }

    private void finish() {
        endLine();
        if (fastq && state != LineKind.BETWEEN_READS) {
            throw Refusal.invalid("the FASTQ is cut short: its last read, " + volume.quotedName()
                    + ", lacks some or all of its qualities. Supply the whole of it.");
        }
    }

    private void handOver(Consumer<Sequences> taker, boolean inRecord) {
        earlierResidues += volume.length();
        taker.accept(volume.build(inRecord));
        if (volumeMemory instanceof Work.Scope scope) {
            scope.close();
        }
    }

    private void nextVolume(Consumer<Sequences> taker, boolean inRecord) {
        handOver(taker, inRecord);
        volume = volume.next(inRecord, earlierResidues, expected);
        // The line has had a residue or a sign by now.
        lineStart = -1;
    }

    private int readResidues(Symbols text, int from, int to) {
        if (volume.filled == volume.codes.length && code(text.at(from)) != Residues.NONE) {
            if (sink != null && volume.isOverlong()) {
                nextVolume(sink, true);
            }
            volume.makeRoom();
        }
        byte[] into = volume.codes;
        int uracil = residues == Residues.DNA ? 'u' : 0;
        int shift = volume.filled - from;
        int end = from + Math.min(to - from, into.length - volume.filled);
        int at = from;
        for (; at < end; at++) {
            int letter = text.at(at);
            int code = code(letter);
            if (code == Residues.NONE) {
                break;
            }
            if ((letter | 0x20) == uracil) {
                volume.markUracil(at + shift);
            }
            into[at + shift] = (byte) code;
        }
        volume.filled = at + shift;
        return at;
    }

    private int code(int letter) {
        return letter < codeOfLetter.length ? codeOfLetter[letter] : Residues.NONE;
    }

    private int readName(Symbols text, int from, int to) {
        int end = passOver(text, from, to);
        for (int at = from; at < end; at++) {
            volume.addToName(text.at(at));
        }
        return end;
    }

    /** Passes over a run of visible characters. */
    private int passOver(Symbols text, int from, int to) {
        int at = from;
        while (at < to && text.at(at) > ' ' && text.at(at) <= '~') {
            at++;
        }
        qualities += state == LineKind.QUALITIES ? at - from : 0;
        return at;
    }

    private void readOther(int c) {
        if (LineIndex.isLineBreak(c)) {
            endLine();
            line += c == '\n' && previous == '\r' ? 0 : 1;
        } else if (UCharacter.isUWhiteSpace(c) || c == BYTE_ORDER_MARK) {
            if (state == LineKind.NAME) {
                skipLine(LineKind.RESIDUES);
            }
        } else if (state == LineKind.BEFORE_NAME || state == LineKind.NAME) {
            volume.addToName(c);
            state = LineKind.NAME;
        } else if (state == LineKind.QUALITIES) {
            throw misplaced(c, "is no quality. Use the signs from ! to ~.");
        } else if (state != LineKind.REST_OF_LINE && !(volume.length() == lineStart && opensLine(c))) {
            skip(c);
        }
    }

    /** Returns whether the sign starts a comment, a header or a read's qualities. */
    private boolean opensLine(int c) {
        boolean named = volume.records() > 0;
        boolean first = !named && volume.length() == 0;
        if (c == ';' && (!pattern || named)) {
            skipLine(state);
        } else if (c == '@' && (first || state == LineKind.BETWEEN_READS)) {
            fastq = true;
            codeOfLetter = residues == Residues.DNA && !pattern ? READ_CODES : codeOfLetter;
            startRecord();
        } else if (c == '>' && !fastq && (first || named)) {
            startRecord();
        } else if (c == '+' && fastq && state == LineKind.RESIDUES) {
            skipLine(letters() == 0 ? LineKind.BETWEEN_READS : LineKind.QUALITIES);
        } else {
            return false;
        }
        return true;
    }

    private void skip(int c) {
        if (state == LineKind.BETWEEN_READS) {
            throw misplaced(c, "does not start a read. In FASTQ, a line with @ follows the qualities.");
        }
        if (c != '-' && (pattern || c != '.' && c != '~' && (c < '0' || c > '9'))) {
            throw misplaced(
                    c,
                    residues == Residues.DNA
                            ? "is not a base. Positions count from 0. Use the IUPAC symbols ACGTURYSWKMBDHVN, or the"
                                    + " alphabet protein."
                            : "is not a residue. Positions count from 0. Use the letters A to Z and *.");
        }
        skipped++;
    }

    private void skipLine(LineKind next) {
        state = LineKind.REST_OF_LINE;
        afterLine = next;
    }

    private void startRecord() {
        if (sink != null && volume.isFull()) {
            nextVolume(sink, false);
        }
        volume.startRecord();
        skipped = 0;
        qualities = 0;
        state = LineKind.BEFORE_NAME;
    }

    private void endLine() {
        lineStart = volume.length();
        if (state == LineKind.REST_OF_LINE) {
            state = afterLine;
        } else if (state == LineKind.BEFORE_NAME || state == LineKind.NAME) {
            state = LineKind.RESIDUES;
        } else if (state == LineKind.QUALITIES && qualities >= letters()) {
            if (qualities > letters()) {
                throw Refusal.invalid(
                        "read " + volume.quotedName() + " has " + letters() + " letters but another number of"
                                + " qualities (line " + line + "). FASTQ needs one for each letter.");
            }
            state = LineKind.BETWEEN_READS;
        }
    }

    private long letters() {
        return volume.lastLength() + skipped;
    }

    private Refusal misplaced(int c, String cause) {
        String place = volume.records() == 0
                ? ""
                : " (line " + line + (residues == Residues.DNA ? "; base " : "; residue ") + volume.lastLength()
                        + " of record " + volume.quotedName() + ")";
        String shown = Character.isISOControl(c) ? "U+%04X".formatted(c) : Refusal.quote(Character.toString(c));
        return Refusal.invalid(shown + " at position " + position + place + " " + cause);
    }
}
