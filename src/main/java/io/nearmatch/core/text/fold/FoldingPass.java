package io.nearmatch.core.text.fold;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.Documents;
import io.nearmatch.core.text.SymbolBuffer;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.span.FoldedText;
import io.nearmatch.core.text.span.OriginMap;
import org.jspecify.annotations.Nullable;

/** One walk over a text, cluster by cluster, with the rules that look beyond a cluster: blanks and broken words. */
final class FoldingPass {
    /** Putting marks in canonical order takes quadratic time, and cannot be interrupted. */
    private static final int MOST_MARKS = 1000;

    private static final int NONE = -1;
    private static final int NO_SYMBOL = Integer.MAX_VALUE;
    private static final int LONGEST_RUN = 1024;
    private static final int SHORTEST_ASCII_RUN = 16;

    private final ClusterFolder clusters;
    private final boolean collapseBlanks;
    private final boolean mendBrokenWords;
    private final boolean splitSyllables;
    private final Symbols text;
    private final Work work;
    private final SymbolBuffer folded;
    private final OriginMap origins = new OriginMap();
    private final int[] run;
    private final @Nullable AsciiRuns asciiRuns;
    private final byte[] asciiRun;
    private final char[] plain;
    private int blanksStart = NONE;
    private int blanksEnd;

    // Where the stretch that is being folded ends in the text, and where it starts among the folded symbols.
    private int limit;
    private int firstSymbol;

    FoldingPass(Folding folding, ClusterFolder clusters, Symbols text, Work work) {
        this.clusters = clusters;
        this.collapseBlanks = folding.ignores(Ignore.WHITESPACE);
        this.mendBrokenWords = folding.ignores(Ignore.TYPOGRAPHY);
        this.splitSyllables = folding.ignores(Ignore.SYLLABLES);
        this.text = text;
        this.work = work;
        this.folded = new SymbolBuffer(text.length(), work);
        this.run = new int[Math.min(LONGEST_RUN, text.length())];
        this.asciiRuns = AsciiRuns.suit(folding) ? new AsciiRuns(folding) : null;
        this.asciiRun = new byte[run.length];
        this.plain = clusters.plainSymbols();
    }

    FoldedText run() {
        fold(0, text.length());
        return new FoldedText(text, folded.build(), origins);
    }

    FoldedText run(Documents documents) {
        int[] starts = work.ints(documents.count() + 1L);
        for (int document = 0; document < documents.count(); document++) {
            fold(documents.start(document), documents.end(document));
            starts[document + 1] = folded.length();
            work.tick(20);
        }
        return new FoldedText(text, folded.build(), origins, documents, starts);
    }

    private void fold(int from, int to) {
        limit = to;
        firstSymbol = folded.length();
        blanksStart = NONE;
        for (int start = from; start < to; ) {
            start = copyPlainRun(start);
            int base = text.at(start);
            int resumed = mendBrokenWords && isHyphen(base) ? endOfWordBreak(start) : NONE;
            start = resumed == NONE ? foldCluster(base, start) : resumed;
            work.tick(5);
        }
    }

    /** Copies the characters that fold one to one and need no other rule, short of the last such. Returns their end. */
    private int copyPlainRun(int from) {
        if (blanksStart != NONE || !origins.continuesAt(from)) {
            return from;
        }
        int most = Math.min(run.length, limit - from);
        int ascii = asciiRuns == null ? 0 : asciiRuns.fold(text, from, most, folded.length() == firstSymbol, asciiRun);
        // Where ASCII keeps giving way to other letters, the table is quicker than starting anew.
        boolean inWords = ascii >= SHORTEST_ASCII_RUN;
        int length = inWords ? ascii : foldPlainRun(from, most);
        // The last may take a mark, or be the first of several blanks.
        int count = Math.max(0, length - 1);
        count -= count > 0 && collapseBlanks && (inWords ? asciiRun[count - 1] : run[count - 1]) == ' ' ? 1 : 0;
        if (inWords) {
            folded.addLatin1(asciiRun, 0, count);
        } else {
            folded.addAll(run, count);
        }
        origins.continueTo(from + count);
        work.tick(2L * count);
        return from + count;
    }

    /** Blanks are too common to branch on, so only a second one in a row ends the run. Returns its length. */
    private int foldPlainRun(int from, int most) {
        int[] symbols = run;
        int blank = collapseBlanks ? ' ' : NO_SYMBOL;
        int previous = folded.length() == firstSymbol ? blank : 0;
        for (int i = 0; i < most; i++) {
            int c = text.at(from + i);
            int symbol = c < plain.length ? plain[c] : 0;
            if (symbol == 0 || (symbol ^ blank | previous ^ blank) == 0) {
                return i;
            }
            symbols[i] = symbol;
            previous = symbol;
        }
        return most;
    }

    /** Emits the cluster that starts here, and returns its end. */
    private int foldCluster(int base, int start) {
        int end = start + 1;
        if (end == limit || clusters.alwaysStartsCluster(text.at(end))) {
            if (splitSyllables && Hangul.isSyllable(base)) {
                for (int place = 0; place < Hangul.letterCount(base); place++) {
                    emit(Hangul.letter(base, place), start, end);
                }
                return end;
            }
            int symbol = base < plain.length && plain[base] != 0 ? plain[base] : clusters.standalone(base, work);
            if (symbol != ClusterFolder.NOT_ONE_SYMBOL) {
                if (symbol != ClusterFolder.VANISHES) {
                    emit(symbol, start, end);
                }
                return end;
            }
        }
        StringBuilder cluster = new StringBuilder().appendCodePoint(base);
        while (end < limit && !clusters.alwaysStartsCluster(text.at(end)) && clusters.joins(cluster, text.at(end))) {
            if (end - start > MOST_MARKS) {
                throw Refusal.tooExpensive("character " + start + " carries more than " + MOST_MARKS
                        + " combining marks. Remove some of them.");
            }
            cluster.appendCodePoint(text.at(end++));
            work.tick(100 + 20L * (end - start));
        }
        String piece = clusters.fold(cluster.toString());
        for (int i = 0; i < piece.length(); i = piece.offsetByCodePoints(i, 1)) {
            emit(piece.codePointAt(i), start, end);
        }
        work.tick(300);
        return end;
    }

    /** A run of blanks is held back until something follows it, which trims both ends. */
    private void emit(int symbol, int start, int end) {
        if (collapseBlanks && symbol == ' ') {
            if (blanksStart == NONE && folded.length() > firstSymbol) {
                blanksStart = start;
            }
            blanksEnd = end;
            return;
        }
        if (blanksStart != NONE) {
            append(' ', blanksStart, blanksEnd);
            blanksStart = NONE;
        }
        append(symbol, start, end);
    }

    private void append(int symbol, int start, int end) {
        origins.add(folded.length(), start, end, work);
        folded.add(symbol);
    }

    /** Where the word goes on, if this hyphen breaks one across lines. */
    private int endOfWordBreak(int hyphen) {
        int lineEnd = skipBlanks(hyphen + 1);
        int at = lineEnd;
        at += is(at, '\r') ? 1 : 0;
        at += is(at, '\n') ? 1 : 0;
        if (at == lineEnd || !followsLetter(hyphen)) {
            return NONE;
        }
        at = skipBlanks(at);
        return at < limit && UCharacter.isLetter(text.at(at)) ? at : NONE;
    }

    /** The letter may carry marks, also those that stand alone, as Indic vowel signs do. */
    private boolean followsLetter(int index) {
        int before = index - 1;
        while (before >= 0 && isMark(text.at(before))) {
            before--;
            work.tick(5);
        }
        return before >= 0 && UCharacter.isLetter(text.at(before));
    }

    private static boolean isMark(int c) {
        int category = UCharacter.getType(c);
        return category >= UCharacterCategory.NON_SPACING_MARK && category <= UCharacterCategory.COMBINING_SPACING_MARK;
    }

    private int skipBlanks(int from) {
        int at = from;
        while (is(at, ' ') || is(at, '\t')) {
            at++;
            work.tick(2);
        }
        return at;
    }

    private boolean is(int index, char c) {
        return index < limit && text.at(index) == c;
    }

    static boolean isHyphen(int c) {
        return c == '-' || c == 0xAD || c == 0x2010 || c == 0x2011;
    }
}
