package io.nearmatch.core.text;

import com.ibm.icu.lang.UCharacter;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Reads FASTA with any wrapping, case, line ends, blank lines and stray spaces. */
final class FastaParser {
    private static final int BYTE_ORDER_MARK = 0xFEFF;
    private static final int BYTES_PER_NAME = 64;

    private final Symbols text;
    private final Work work;
    private final byte[] codes;
    private final List<String> names = new ArrayList<>();
    private final BitSet uracils = new BitSet();
    private int[] starts = new int[2];
    private int length;
    private int line = 1;

    /** The number of bases before the current line, to tell whether it has any yet. */
    private int lineStart;

    FastaParser(Symbols text, Work work) {
        this.text = text;
        this.work = work;
        this.codes = work.bytes(text.length());
    }

    Genome parse() {
        for (int at = 0; at < text.length(); ) {
            int end = readBases(at, (int) Math.min(text.length(), (long) at + Work.CHUNK));
            work.tick(10L + end - at);
            at = end == at ? readOther(at) : end;
        }
        int records = Math.max(1, names.size());
        starts = work.resize(starts, records + 1L);
        starts[records] = length;
        return new Genome(new Symbols(codes, null, null, length), starts, names, uracils);
    }

    private int readBases(int from, int to) {
        int shift = length - from;
        int at = from;
        for (; at < to; at++) {
            int letter = text.at(at);
            int code = Dna.code(letter);
            if (code == Dna.NOT_A_BASE) {
                break;
            }
            if ((letter | 0x20) == 'u') {
                markUracil(at + shift);
            }
            codes[at + shift] = (byte) code;
        }
        length = at + shift;
        return at;
    }

    private void markUracil(int base) {
        if (uracils.isEmpty()) {
            work.reserve(codes.length / 2);
        }
        uracils.set(base);
    }

    private int readOther(int at) {
        int c = text.at(at);
        if (c == '>' && length == lineStart && (length == 0 || !names.isEmpty())) {
            return readHeader(at + 1);
        }
        if (isLineEnd(c)) {
            line += c == '\n' && at > 0 && text.at(at - 1) == '\r' ? 0 : 1;
            lineStart = length;
        } else if (!UCharacter.isUWhiteSpace(c) && c != BYTE_ORDER_MARK) {
            throw notABase(c, at);
        }
        return at + 1;
    }

    private int readHeader(int from) {
        int start = from;
        while (start < text.length() && UCharacter.isUWhiteSpace(text.at(start)) && !isLineEnd(text.at(start))) {
            start++;
            work.tick(10);
        }
        int end = start;
        while (end < text.length() && !UCharacter.isUWhiteSpace(text.at(end))) {
            end++;
            work.tick(10);
        }
        if (names.size() == starts.length) {
            starts = work.resize(starts, 2L * starts.length);
        }
        starts[names.size()] = length;
        work.reserve(BYTES_PER_NAME);
        names.add(text.substring(start, end, work));
        while (end < text.length() && !isLineEnd(text.at(end))) {
            end++;
            work.tick(2);
        }
        return end;
    }

    private Refusal notABase(int c, int at) {
        String place = names.isEmpty()
                ? ""
                : " (line " + line + "; base " + (length - starts[names.size() - 1]) + " of record "
                        + Refusal.quote(names.get(names.size() - 1)) + ")";
        return Refusal.invalid(Refusal.quote(Character.toString(c)) + " at position " + at + place
                + " is not a base. Positions count from 0. Use the IUPAC symbols ACGTURYSWKMBDHVN.");
    }

    private static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r';
    }
}
