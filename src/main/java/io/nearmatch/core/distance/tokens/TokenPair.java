package io.nearmatch.core.distance.tokens;

import io.nearmatch.core.BadItems;
import io.nearmatch.core.IntTable;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.simd.LittleEndian;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.core.text.SymbolBuffer;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;

/**
 * One pair after another, folded and cut into tokens, for one thread.
 *
 * <p>A pair is encoded as two strings with a character for each token, which {@link Folding#NONE} leaves alone. Engines
 * only ask whether a text's token equals a pattern's, so all those that the pattern lacks share one character.
 */
public final class TokenPair {
    private static final int LONGEST_FOLDED_IN_BULK = 4096;
    private static final int FEW_TOKENS = 64;

    // Codes run through three ranges of characters that combine with nothing.
    private static final int LOW_CODES = 0x300;
    private static final int FIRST_MIDDLE_CODE = 0x3400;
    private static final int MIDDLE_CODES = 0xA000 - FIRST_MIDDLE_CODE;
    private static final int FIRST_HIGH_CODE = 0x20000;
    private static final int MOST_DISTINCT = 1_000_000;

    private final TokenKind kind;
    private final Folding folding;
    private final Work work;
    private final Tokenizer tokens;
    private final IntTable fewTokens;

    /** Holds both strings. The pattern's tokens come first. */
    private Symbols symbols = new Symbols(new byte[0], null, null, 0);

    private int patternTokens;
    private int[] textCodes = new int[0];
    private int[] patternCodes = new int[0];

    /** By the number of a distinct token of the pattern: one of the tokens that are spelled so. */
    private int[] spelledAt = new int[0];

    public TokenPair(TokenKind kind, Folding folding, Work work) {
        this.kind = kind;
        this.folding = folding;
        this.work = work;
        this.tokens = new Tokenizer(kind, work);
        this.fewTokens = IntTable.ofLongs(2 * FEW_TOKENS, work);
    }

    /** Moves on to this pair as sent, which may be spelled until its scope closes. */
    public void read(String text, String pattern, Work scope) {
        int[] foldedText = Refusal.naming("text", () -> folding.fold(text, scope));
        int[] foldedPattern = Refusal.naming("pattern", () -> folding.fold(pattern, scope));
        SymbolBuffer both = new SymbolBuffer(foldedText.length + foldedPattern.length, scope);
        both.addAll(foldedText, foldedText.length);
        both.addAll(foldedPattern, foldedPattern.length);
        cut(both.build(), 0, foldedText.length, foldedText.length, foldedPattern.length);
    }

    /** The same for a pair of a batch. */
    public void read(PackedStrings pairs, int pair, Work scope) {
        read(pairs.string(StringPair.textOf(pair), scope), pairs.string(StringPair.patternOf(pair), scope), scope);
    }

    private void cut(Symbols folded, int textStart, int textLength, int patternStart, int patternLength) {
        symbols = folded;
        tokens.clear();
        tokens.cut(folded, patternStart, patternStart + patternLength);
        patternTokens = tokens.size();
        tokens.cut(folded, textStart, textStart + textLength);
    }

    /** The pair that was read, with a character for each token. */
    public StringPair encode(Work scope) {
        assignCodes();
        scope.reserve((long) Integer.BYTES * tokens.size());
        return new StringPair(new String(textCodes, 0, textTokens()), new String(patternCodes, 0, patternTokens));
    }

    /** The same for a whole batch as sent. A pair that is refused is left empty. */
    public PackedStrings encodeAll(PackedStrings pairs, BadItems refused, Work owner) {
        PackedStrings.Builder encoded =
                new PackedStrings.Builder(pairs.size(), pairs.symbols().length() / 4, owner);
        try (Work.Scope scratch = work.scope()) {
            PackedStrings folded = folding.foldWords(pairs, LONGEST_FOLDED_IN_BULK, scratch);
            for (int pair = 0; pair < pairs.size() / 2; pair++) {
                try {
                    readAndAssign(pairs, folded, pair);
                } catch (Refusal refusal) {
                    refused.refuse(pair, refusal, owner);
                    cut(symbols, 0, 0, 0, 0);
                }
                append(patternCodes, patternTokens, StringPair.patternOf(pair), encoded);
                append(textCodes, textTokens(), StringPair.textOf(pair), encoded);
                work.tick(50L + tokens.size());
            }
        }
        return encoded.build(pairs.size());
    }

    private void readAndAssign(PackedStrings pairs, PackedStrings folded, int pair) {
        int text = StringPair.textOf(pair);
        int pattern = StringPair.patternOf(pair);
        if (folded.length(text) != PackedStrings.ABSENT && folded.length(pattern) != PackedStrings.ABSENT) {
            cut(
                    folded.symbols(),
                    folded.start(text),
                    folded.length(text),
                    folded.start(pattern),
                    folded.length(pattern));
            assignCodes();
            return;
        }
        try (Work.Scope scratch = work.scope()) {
            read(pairs, pair, scratch);
            assignCodes();
        }
    }

    private static void append(int[] codes, int count, int index, PackedStrings.Builder encoded) {
        int start = encoded.symbols().length();
        encoded.symbols().addAll(codes, count);
        encoded.set(index, start);
    }

    private int textTokens() {
        return tokens.size() - patternTokens;
    }

    private void assignCodes() {
        if (textCodes.length < textTokens()) {
            textCodes = work.resize(textCodes, textTokens() + textTokens() / 2L);
        }
        if (patternCodes.length < patternTokens) {
            patternCodes = work.resize(patternCodes, patternTokens + patternTokens / 2L);
            spelledAt = work.resize(spelledAt, patternCodes.length);
        }
        if (patternTokens <= FEW_TOKENS) {
            fewTokens.clear();
            assignCodes(fewTokens, work);
            return;
        }
        try (Work.Scope scratch = work.scope()) {
            assignCodes(IntTable.ofLongs(Math.min(patternTokens, Work.CHUNK), scratch), scratch);
        }
    }

    private void assignCodes(IntTable numbers, Work owner) {
        for (int token = 0; token < patternTokens; token++) {
            int number = numbers.number(key(token, numbers), owner);
            spelledAt[number] = token;
            patternCodes[token] = code(number + 1);
            work.tick(10);
        }
        for (int token = patternTokens; token < tokens.size(); token++) {
            textCodes[token - patternTokens] = code(numbers.get(key(token, numbers)) + 1);
            work.tick(10);
        }
    }

    private static int code(int number) {
        if (number < LOW_CODES) {
            return number;
        }
        if (number > MOST_DISTINCT) {
            throw Refusal.tooExpensive("pattern: it has over " + MOST_DISTINCT
                    + " different units. Cut both strings into shorter pairs, and send those as a batch.");
        }
        int beyond = number - LOW_CODES;
        return beyond < MIDDLE_CODES ? FIRST_MIDDLE_CODE + beyond : FIRST_HIGH_CODE + beyond - MIDDLE_CODES;
    }

    /** A short token's key is its bytes and its length. Any other's is negative: its hash, or the next that is not another's. */
    private long key(int token, IntTable numbers) {
        int start = tokens.start(token);
        int length = tokens.end(token) - start;
        if (length < Long.BYTES && symbols.isNarrow()) {
            return lowBytes(start, length) | (long) length << (Long.SIZE - Byte.SIZE);
        }
        long key = hash(start, start + length);
        while (isAnothers(numbers.get(key | Long.MIN_VALUE), start, length)) {
            key++;
        }
        return key | Long.MIN_VALUE;
    }

    private long hash(int start, int end) {
        long hash = (long) end - start;
        if (symbols.isNarrow()) {
            // Eight bytes at a time. The last eight may overlap those before them.
            for (int at = start; at < end; at += Long.BYTES) {
                long eight = LittleEndian.get(symbols.lowBytes(), Math.min(at, end - Long.BYTES));
                hash = IntTable.extend(IntTable.extend(hash, (int) eight), (int) (eight >>> Integer.SIZE));
            }
            return hash;
        }
        for (int at = start; at < end; at++) {
            hash = IntTable.extend(hash, symbols.at(at));
        }
        work.tick(2L * (end - start));
        return hash;
    }

    private boolean isAnothers(int number, int start, int length) {
        if (number == IntTable.ABSENT) {
            return false;
        }
        int other = tokens.start(spelledAt[number]);
        return tokens.end(spelledAt[number]) - other != length || !symbols.repeats(start, other, length);
    }

    /** Fewer than eight. */
    private long lowBytes(int from, int count) {
        byte[] low = symbols.lowBytes();
        if (from <= low.length - Long.BYTES) {
            return LittleEndian.get(low, from) & (1L << Byte.SIZE * count) - 1;
        }
        long bytes = 0;
        for (int at = from + count - 1; at >= from; at--) {
            bytes = bytes << Byte.SIZE | low[at] & 0xFF;
        }
        return bytes;
    }

    /** This many of the text's tokens, with a space between words. */
    public String spellText(int from, int count, Work owner) {
        return spell(patternTokens + from, count, owner);
    }

    public String spellPattern(int from, int count, Work owner) {
        return spell(from, count, owner);
    }

    private String spell(int from, int count, Work owner) {
        if (count == 0) {
            return "";
        }
        long most = (long) tokens.end(from + count - 1) - tokens.start(from) + count;
        owner.reserve((symbols.isNarrow() ? 1 : 4) * most);
        StringBuilder spelled = new StringBuilder();
        for (int token = from; token < from + count; token++) {
            if (token > from && kind == TokenKind.WORD) {
                spelled.append(' ');
            }
            for (int at = tokens.start(token); at < tokens.end(token); at++) {
                spelled.appendCodePoint(symbols.at(at));
                work.tick(3);
            }
        }
        return spelled.toString();
    }
}
