package io.nearmatch.core.text;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.Work;
import io.nearmatch.core.simd.LittleEndian;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence of code points (or {@code Residues} codes), stored as byte planes.
 *
 * <p>Latin-1 text needs the low plane alone. Every text has that plane, so byte kernels can filter any script on it:
 * equal symbols have equal low bytes.
 */
public final class Symbols implements SymbolSource {
    private static final int CHUNK = 1 << 12;

    private final byte[] low;
    private final byte @Nullable [] middle;
    private final byte @Nullable [] high;
    private final int length;

    public Symbols(byte[] low, byte @Nullable [] middle, byte @Nullable [] high, int length) {
        this.low = low;
        this.middle = middle;
        this.high = high;
        this.length = length;
    }

    /** The string's code points as they are. Half a surrogate pair is refused. */
    public static Symbols of(String text, Work work) {
        if (isLatin1(text, work)) {
            work.reserve(text.length());
            return new Symbols(text.getBytes(StandardCharsets.ISO_8859_1), null, null, text.length());
        }
        SymbolWriter symbols = new SymbolWriter(text.length(), work);
        char[] chars = new char[Math.min(text.length(), CHUNK)];
        for (int from = 0; from < text.length(); from += chars.length) {
            int count = Math.min(chars.length, text.length() - from);
            text.getChars(from, from + count, chars, 0);
            symbols.write(chars, 0, count);
        }
        return symbols.finish();
    }

    /** Any numbers below 2^23, such as the ids of words. */
    public static Symbols of(int[] values, int length, Work work) {
        SymbolBuffer symbols = new SymbolBuffer(length, work);
        for (int i = 0; i < length; i++) {
            symbols.add(values[i]);
            work.tick(2);
        }
        return symbols.build();
    }

    private static boolean isLatin1(String text, Work work) {
        for (int from = 0; from < text.length(); from += CHUNK) {
            int to = Math.min(text.length(), from + CHUNK);
            for (int i = from; i < to; i++) {
                if (text.charAt(i) > 0xFF) {
                    return false;
                }
            }
            work.tick(to - from);
        }
        return true;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public int at(int index) {
        int symbol = low[index] & 0xFF;
        if (middle != null) {
            symbol |= (middle[index] & 0xFF) << 8;
            if (high != null) {
                symbol |= high[index] << 16;
            }
        }
        return symbol;
    }

    /** Each symbol's low byte. The array is shared and may be longer than the text; do not write to it. */
    public byte[] lowBytes() {
        return low;
    }

    @Override
    public LowBytes lowBytes(int from, int to, Work work) {
        return new LowBytes(low, 0);
    }

    @Override
    public long lowWord(int from) {
        return LittleEndian.get(low, from);
    }

    /** The high bit of a byte for each of the eight symbols from here that is more than its low byte. */
    public long wideAmongEight(int from) {
        return middle == null
                ? 0
                : LittleEndian.nonZeroBytes(
                        LittleEndian.get(middle, from) | (high == null ? 0 : LittleEndian.get(high, from)));
    }

    /** Whether the low bytes are the whole symbols. */
    public boolean isNarrow() {
        return middle == null;
    }

    @Override
    public boolean repeats(int first, int second, int count) {
        return Arrays.equals(low, first, first + count, low, second, second + count)
                && (middle == null || Arrays.equals(middle, first, first + count, middle, second, second + count))
                && (high == null || Arrays.equals(high, first, first + count, high, second, second + count));
    }

    /** That of {@code [from, to)} for an {@link IntTable}. */
    public long hash(int from, int to) {
        long hash = 0;
        for (int at = from; at < to; at++) {
            hash = IntTable.extend(hash, at(at));
        }
        return hash;
    }

    /** Up to this many symbols, for estimates. Steps of the golden ratio do not fall in with any period of the text. */
    public int[] sample(int most) {
        int[] sample = new int[Math.min(most, length)];
        Arrays.setAll(sample, i -> at((int) ((i * 0x9E3779B9L & 0xFFFFFFFFL) * length >>> Integer.SIZE)));
        return sample;
    }

    @Override
    public int[] distinct(Work work) {
        BitSet seen = new BitSet();
        boolean[] seenBytes = new boolean[256];
        for (int from = 0; from < length; from += CHUNK) {
            int to = Math.min(length, from + CHUNK);
            for (int i = from; i < to; i++) {
                if (middle == null) {
                    seenBytes[low[i] & 0xFF] = true;
                } else if (!seen.get(at(i))) {
                    seen.set(at(i));
                }
            }
            work.tick(to - from);
        }
        IntStream.range(0, seenBytes.length).filter(value -> seenBytes[value]).forEach(seen::set);
        work.reserve((long) Integer.BYTES * seen.cardinality());
        return seen.stream().toArray();
    }

    public Symbols copy(int from, int to, Work work) {
        work.reserve((long) (to - from) * (middle == null ? 1 : high == null ? 2 : 3));
        work.tick((to - from) / Long.BYTES);
        return new Symbols(
                Arrays.copyOfRange(low, from, to),
                middle == null ? null : Arrays.copyOfRange(middle, from, to),
                high == null ? null : Arrays.copyOfRange(high, from, to),
                to - from);
    }

    /** The parts, end to end. */
    public static Symbols join(List<Symbols> parts, Work work) {
        long length = parts.stream().mapToLong(Symbols::length).sum();
        byte[] low = work.bytes(length);
        byte[] middle = parts.stream().anyMatch(part -> part.middle != null) ? work.bytes(length) : null;
        byte[] high = parts.stream().anyMatch(part -> part.high != null) ? work.bytes(length) : null;
        int at = 0;
        for (Symbols part : parts) {
            System.arraycopy(part.low, 0, low, at, part.length);
            if (middle != null && part.middle != null) {
                System.arraycopy(part.middle, 0, middle, at, part.length);
            }
            if (high != null && part.high != null) {
                System.arraycopy(part.high, 0, high, at, part.length);
            }
            at += part.length;
            work.tick(part.length / Long.BYTES);
        }
        return new Symbols(low, middle, high, at);
    }

    @Override
    public int[] toArray(int from, int to, Work work) {
        int[] symbols = work.ints(to - from);
        for (int start = 0; start < symbols.length; start += CHUNK) {
            int end = Math.min(symbols.length, start + CHUNK);
            for (int i = start; i < end; i++) {
                symbols[i] = at(from + i);
            }
            work.tick(end - start);
        }
        return symbols;
    }

    /** The span as a string, charged to the job. */
    public String substring(int from, int to, Work work) {
        int count = to - from;
        work.tick(count);
        work.reserve((long) count * (middle == null ? 1 : high == null ? 2 : 4));
        if (middle == null) {
            return new String(low, from, count, StandardCharsets.ISO_8859_1);
        }
        try (Work.Scope scratch = work.scope()) {
            return new String(toArray(from, to, scratch), 0, count);
        }
    }
}
