package io.nearmatch.core.text.fold;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.Documents;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.span.FoldedText;
import io.nearmatch.core.text.span.TextRewriter;
import org.jspecify.annotations.Nullable;

/** One walk over a folded text that applies the replacements, and then tidies the white space once more. */
final class ReplacingPass {
    /** What becomes of white space afterwards. Where it collapses, it has already done so in the text and the rules. */
    enum Blanks {
        STAY,
        COLLAPSE,
        VANISH
    }

    private static final int NONE = -1;

    private final Replacements replacements;
    private final Blanks blanks;
    private final FoldedText source;
    private final Symbols text;
    private final Work work;

    /** What {@link #find} last found. */
    private int rule;

    // The blanks that are held back until something follows them, and where the document starts in what is written.
    private int blanksStart = NONE;
    private int blanksEnd;
    private int firstSymbol;

    ReplacingPass(Replacements replacements, Blanks blanks, FoldedText source, Work work) {
        this.replacements = replacements;
        this.blanks = blanks;
        this.source = source;
        this.text = source.symbols();
        this.work = work;
    }

    /** A text in which nothing changes is not copied. */
    FoldedText run(@Nullable Documents documents) {
        int[] sourceStarts = source.recordStarts();
        int found = documents == null ? find(0, 0, text.length()) : NONE;
        if (found == text.length() && blanks != Blanks.VANISH) {
            return source;
        }
        TextRewriter out = new TextRewriter(source, work);
        int[] starts = work.ints(sourceStarts.length);
        for (int record = 1; record < starts.length; record++) {
            int start = sourceStarts[record - 1];
            int end = sourceStarts[record];
            rewrite(start, documents == null ? found : find(start, start, end), end, out);
            starts[record] = out.length();
            work.tick(20);
        }
        return out.finish(documents, starts);
    }

    /** The next position where a rule applies, or {@code end}. */
    private int find(int from, int start, int end) {
        for (int at = from; (at = replacements.nextCandidate(text, at, end, work)) < end; at++) {
            rule = replacements.ruleAt(text, at, start, end, work);
            if (rule != Replacements.NONE) {
                return at;
            }
        }
        return end;
    }

    private void rewrite(int start, int firstFound, int end, TextRewriter out) {
        firstSymbol = out.length();
        blanksStart = NONE;
        int done = start;
        for (int at = firstFound; at < end; at = find(done, start, end)) {
            keep(done, at, out);
            done = at + replacements.fromLength(rule);
            for (int symbol : replacements.to(rule)) {
                if (blanks != Blanks.VANISH || !FoldingRules.isBlank(symbol)) {
                    releaseBlanks(out);
                    out.write(symbol, at, done);
                }
            }
        }
        keep(done, end, out);
    }

    private void keep(int from, int to, TextRewriter out) {
        if (blanks == Blanks.STAY) {
            out.keep(from, to);
        } else if (blanks == Blanks.VANISH) {
            keepAllButBlanks(from, to, out);
        } else if (from < to) {
            keepBetweenBlanks(from, to, out);
        }
    }

    private void keepAllButBlanks(int from, int to, TextRewriter out) {
        int inked = from;
        for (int at = from; at < to; at++) {
            if (FoldingRules.isBlank(text.at(at))) {
                out.keep(inked, at);
                inked = at + 1;
            }
            work.tick(2);
        }
        out.keep(inked, to);
    }

    /** Only a blank at either end of the stretch can meet another. */
    private void keepBetweenBlanks(int from, int to, TextRewriter out) {
        int first = holdsBack(from, out) ? from + 1 : from;
        if (first < to) {
            releaseBlanks(out);
            out.keep(first, text.at(to - 1) == ' ' ? to - 1 : to);
            holdsBack(to - 1, out);
        }
    }

    private boolean holdsBack(int at, TextRewriter out) {
        if (text.at(at) != ' ') {
            return false;
        }
        if (blanksStart == NONE && out.length() > firstSymbol) {
            blanksStart = at;
        }
        blanksEnd = at + 1;
        return true;
    }

    private void releaseBlanks(TextRewriter out) {
        if (blanksStart != NONE) {
            out.write(' ', blanksStart, blanksEnd);
            blanksStart = NONE;
        }
    }
}
