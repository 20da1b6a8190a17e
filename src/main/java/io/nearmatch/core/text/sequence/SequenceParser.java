package io.nearmatch.core.text.sequence;

import com.ibm.icu.lang.UCharacter;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.SymbolBuffer;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.span.LineIndex;
import java.util.BitSet;

/**
 * Reads FASTA, FASTQ or bare residues with any wrapping, case, line ends, blank lines and stray spaces. The text may come
 * in pieces that are cut anywhere, so a file's headers and qualities are never held.
 *
 * <p>A line of qualities may start with any sign, so they end where there are as many as the read has letters.
 */
public final class SequenceParser {
    private static final int BYTE_ORDER_MARK = 0xFEFF;
    private static final int ASCII = 128;
    private static final int MOST_RESIDUES = Integer.MAX_VALUE - 64;
    private static final byte[][] TEXT_CODES = {codes(Residues.DNA, 'X'), codes(Residues.PROTEIN, 'X')};
    private static final byte[][] PATTERN_CODES = {codes(Residues.DNA, 'I'), codes(Residues.PROTEIN, 'I')};

    private enum State {
        RESIDUES,
        BEFORE_NAME,
        NAME,
        REST_OF_LINE,
        QUALITIES,
        BETWEEN_READS
    }

    private final Residues residues;
    private final boolean pattern;
    private final byte[] codeOfLetter;
    private final Work work;
    private final SymbolBuffer names;
    private final BitSet uracils = new BitSet();
    private byte[] codes;
    private int length;
    private int[] starts = new int[0];
    private int[] nameStarts = new int[0];
    private int records;
    private boolean fastq;
    private State state = State.RESIDUES;
    private State afterLine = State.RESIDUES;

    // The current record's gaps and digits, and its qualities so far.
    private long skipped;
    private long qualities;

    private long position;
    private long line = 1;
    private int previous;

    /** The number of residues before the current line, to tell whether it has any yet. */
    private int lineStart;

    SequenceParser(Residues residues, boolean pattern, long expectedResidues, Work work) {
        this.residues = residues;
        this.pattern = pattern;
        this.codeOfLetter = (pattern ? PATTERN_CODES : TEXT_CODES)[residues == Residues.DNA ? 0 : 1];
        this.work = work;
        this.names = new SymbolBuffer(0, work);
        this.codes = work.bytes(Math.min(MOST_RESIDUES, expectedResidues));
    }

    public static SequenceParser forText(Residues residues, long expectedResidues, Work work) {
        return new SequenceParser(residues, false, expectedResidues, work);
    }

    /** DNA has one more letter for N: a text's X, which masks a base, or a pattern's I, which is inosine. */
    private static byte[] codes(Residues residues, char likeN) {
        byte[] codes = new byte[ASCII];
        for (int letter = 0; letter < ASCII; letter++) {
            boolean anyBase = residues == Residues.DNA && Character.toUpperCase(letter) == likeN;
            codes[letter] = (byte) residues.code(anyBase ? 'N' : letter);
        }
        return codes;
    }

    /** Reads the next piece. */
    public SequenceParser read(Symbols text) {
        for (int at = 0; at < text.length(); ) {
            int to = (int) Math.min(text.length(), (long) at + Work.CHUNK);
            int end = switch (state) {
                case RESIDUES -> readResidues(text, at, to);
                case REST_OF_LINE, QUALITIES -> passOver(text, at, to);
                default -> at;
            };
            if (end == at) {
                readOther(text.at(end++));
            }
            previous = text.at(end - 1);
            position += end - at;
            work.tick(10L + end - at);
            at = end;
        }
        return this;
    }

    public Sequences finish() {
        endLine();
        if (fastq && state != State.BETWEEN_READS) {
            throw Refusal.invalid("the FASTQ is cut short: its last read, " + currentName()
                    + ", lacks some or all of its qualities. Supply the whole of it.");
        }
        if (length < codes.length - codes.length / 8) {
            codes = work.resize(codes, length);
        }
        Sequences.Names named = null;
        if (records > 0) {
            nameStarts = work.resize(nameStarts, records + 1L);
            nameStarts[records] = names.length();
            named = new Sequences.Names(names.build(), nameStarts);
        }
        starts = work.resize(starts, Math.max(1, records) + 1L);
        starts[starts.length - 1] = length;
        return new Sequences(residues, new Symbols(codes, null, null, length), starts, named, uracils);
    }

    private int readResidues(Symbols text, int from, int to) {
        if (length == codes.length && code(text.at(from)) != Residues.NONE) {
            grow();
        }
        byte[] into = codes;
        int uracil = residues == Residues.DNA ? 'u' : 0;
        int shift = length - from;
        int end = from + Math.min(to - from, into.length - length);
        int at = from;
        for (; at < end; at++) {
            int letter = text.at(at);
            int code = code(letter);
            if (code == Residues.NONE) {
                break;
            }
            if ((letter | 0x20) == uracil) {
                markUracil(at + shift);
            }
            into[at + shift] = (byte) code;
        }
        length = at + shift;
        return at;
    }

    private int code(int letter) {
        return letter < codeOfLetter.length ? codeOfLetter[letter] : Residues.NONE;
    }

    private void grow() {
        if (length == MOST_RESIDUES) {
            throw Refusal.tooExpensive("it has over two billion residues. Split it.");
        }
        codes = work.resize(codes, Math.min(MOST_RESIDUES, length + length / 2L + Work.CHUNK));
    }

    private void markUracil(int base) {
        if (uracils.isEmpty()) {
            work.reserve(codes.length / 2);
        }
        uracils.set(base);
    }

    /** Passes over a run of visible characters. */
    private int passOver(Symbols text, int from, int to) {
        int at = from;
        while (at < to && text.at(at) > ' ' && text.at(at) <= '~') {
            at++;
        }
        qualities += state == State.QUALITIES ? at - from : 0;
        return at;
    }

    private void readOther(int c) {
        if (LineIndex.isLineBreak(c)) {
            endLine();
            line += c == '\n' && previous == '\r' ? 0 : 1;
        } else if (UCharacter.isUWhiteSpace(c) || c == BYTE_ORDER_MARK) {
            if (state == State.NAME) {
                skipLine(State.RESIDUES);
            }
        } else if (state == State.BEFORE_NAME || state == State.NAME) {
            names.add(c);
            state = State.NAME;
        } else if (state == State.QUALITIES) {
            throw misplaced(c, "is no quality. Use the signs from ! to ~.");
        } else if (state != State.REST_OF_LINE && !(length == lineStart && opensLine(c))) {
            skip(c);
        }
    }

    /** Returns whether the sign starts a comment, a header or a read's qualities. */
    private boolean opensLine(int c) {
        boolean first = records == 0 && length == 0;
        if (c == ';' && (!pattern || records > 0)) {
            skipLine(state);
        } else if (c == '@' && (first || state == State.BETWEEN_READS)) {
            fastq = true;
            startRecord();
        } else if (c == '>' && !fastq && (first || records > 0)) {
            startRecord();
        } else if (c == '+' && fastq && state == State.RESIDUES) {
            skipLine(letters() == 0 ? State.BETWEEN_READS : State.QUALITIES);
        } else {
            return false;
        }
        return true;
    }

    private void skip(int c) {
        if (state == State.BETWEEN_READS) {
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

    private void skipLine(State next) {
        state = State.REST_OF_LINE;
        afterLine = next;
    }

    private void startRecord() {
        if (records == starts.length) {
            starts = work.resize(starts, 2L * records + 2);
            nameStarts = work.resize(nameStarts, starts.length);
        }
        starts[records] = length;
        nameStarts[records++] = names.length();
        skipped = 0;
        qualities = 0;
        state = State.BEFORE_NAME;
    }

    private void endLine() {
        lineStart = length;
        if (state == State.REST_OF_LINE) {
            state = afterLine;
        } else if (state == State.BEFORE_NAME || state == State.NAME) {
            state = State.RESIDUES;
        } else if (state == State.QUALITIES && qualities >= letters()) {
            if (qualities > letters()) {
                throw Refusal.invalid("read " + currentName() + " has " + letters() + " letters but another number of"
                        + " qualities (line " + line + "). FASTQ needs one for each letter.");
            }
            state = State.BETWEEN_READS;
        }
    }

    private long letters() {
        return length - starts[records - 1] + skipped;
    }

    private String currentName() {
        Symbols all = names.build();
        return Refusal.quote(all.substring(nameStarts[records - 1], all.length(), work));
    }

    private Refusal misplaced(int c, String cause) {
        String place = records == 0
                ? ""
                : " (line " + line + (residues == Residues.DNA ? "; base " : "; residue ")
                        + (length - starts[records - 1]) + " of record " + currentName() + ")";
        String shown = Character.isISOControl(c) ? "U+%04X".formatted(c) : Refusal.quote(Character.toString(c));
        return Refusal.invalid(shown + " at position " + position + place + " " + cause);
    }
}
