package io.nearmatch.json;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.JsonStringEncoder;
import tools.jackson.core.io.NumberOutput;

/** Spells JSON values as Jackson does, into a small buffer that is emptied into a stream. */
final class JsonOutput {
    /** The servlet container's own buffer has this size. */
    private static final int BUFFER = 8192;

    /** A number, or a string's escaped character, is never longer. */
    private static final int LONGEST_ATOM = 32;

    private static final int SLICE = 1024;
    private static final Literal NULL = new Literal("null");
    private static final Literal TRUE = new Literal("true");
    private static final Literal FALSE = new Literal("false");

    /** Costs and scores have up to three decimals. */
    private static final int[] POWERS_OF_TEN = {1, 10, 100, 1000};

    /** Similarities have four, and so few values that each is spelled once. Races are harmless. */
    private static final int SHARE_STEPS = 10_000;

    private static final @Nullable Literal[] SHARES = new Literal[SHARE_STEPS + 1];

    private static final int DIGITS_IN_AN_INT = 9;
    private static final byte[][] ESCAPES = new byte[0x80][];

    static {
        Arrays.setAll(ESCAPES, c -> JsonStringEncoder.getInstance().quoteAsUTF8(Character.toString(c)));
    }

    private final OutputStream stream;
    private final byte[] buffer = new byte[BUFFER];
    private int size;

    JsonOutput(OutputStream stream) {
        this.stream = stream;
    }

    void flush() throws IOException {
        stream.write(buffer, 0, size);
        size = 0;
    }

    private void makeRoom(int bytes) throws IOException {
        if (size > BUFFER - bytes) {
            flush();
        }
    }

    void mark(char punctuation) throws IOException {
        makeRoom(1);
        buffer[size++] = (byte) punctuation;
    }

    void literal(Literal literal) throws IOException {
        makeRoom(literal.room());
        literal.copyTo(buffer, size);
        size += literal.length();
    }

    void nothing() throws IOException {
        literal(NULL);
    }

    void value(boolean value) throws IOException {
        if (value) {
            literal(TRUE);
        } else {
            literal(FALSE);
        }
    }

    void value(long value) throws IOException {
        makeRoom(LONGEST_ATOM);
        size = NumberOutput.outputLong(value, buffer, size);
    }

    void value(double value) throws IOException {
        int steps = (int) (value * SHARE_STEPS + 0.5);
        if (steps < 0 || steps > SHARE_STEPS || Double.compare((double) steps / SHARE_STEPS, value) != 0) {
            literal(new Literal(Double.toString(value)));
            return;
        }
        Literal share = SHARES[steps];
        if (share == null) {
            share = new Literal(Double.toString(value));
            SHARES[steps] = share;
        }
        literal(share);
    }

    void value(BigDecimal value) throws IOException {
        int scale = value.scale();
        if (scale < 0 || scale >= POWERS_OF_TEN.length || value.precision() > DIGITS_IN_AN_INT) {
            literal(new Literal(value.toString()));
        } else if (scale == 0) {
            value(value.longValue());
        } else {
            fixedPoint(value.scaleByPowerOfTen(scale).intValue(), scale);
        }
    }

    private void fixedPoint(int digits, int decimals) throws IOException {
        makeRoom(LONGEST_ATOM);
        if (digits < 0) {
            buffer[size++] = '-';
        }
        int rest = Math.abs(digits);
        int point = NumberOutput.outputInt(rest / POWERS_OF_TEN[decimals], buffer, size);
        buffer[point] = '.';
        for (int at = point + decimals; at > point; at--, rest /= 10) {
            buffer[at] = (byte) ('0' + rest % 10);
        }
        size = point + 1 + decimals;
    }

    void value(String value) throws IOException {
        mark('"');
        for (int next = 0; next < value.length(); ) {
            int end = Math.min(value.length(), next + SLICE);
            makeRoom(end - next + LONGEST_ATOM);
            next = copyPlain(value, next, end);
            if (next < end) {
                int codePoint = value.codePointAt(next);
                special(codePoint);
                next += Character.charCount(codePoint);
            }
        }
        mark('"');
    }

    private int copyPlain(String value, int from, int to) {
        int shift = size - from;
        int next = from;
        for (; next < to && StringBytes.isPlain(value.charAt(next)); next++) {
            buffer[shift + next] = (byte) value.charAt(next);
        }
        size = shift + next;
        return next;
    }

    private void special(int codePoint) throws IOException {
        if (codePoint < ESCAPES.length) {
            for (byte escaped : ESCAPES[codePoint]) {
                buffer[size++] = escaped;
            }
        } else if (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE) {
            literal(new Literal("\\u" + HexFormat.of().withUpperCase().toHexDigits((char) codePoint)));
        } else {
            int following = codePoint < 0x800 ? 1 : codePoint <= Character.MAX_VALUE ? 2 : 3;
            buffer[size++] = (byte) (0xFF80 >> following | codePoint >> 6 * following);
            for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
                buffer[size++] = (byte) (0x80 | codePoint >> shift & 0x3F);
            }
        }
    }
}
