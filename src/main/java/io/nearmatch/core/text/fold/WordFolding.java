package io.nearmatch.core.text.fold;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.core.text.Symbols;

/** Folds the ordinary strings of a batch, in which each character becomes one char and no other rule applies. */
final class WordFolding {
    private final ClusterFolder clusters;
    private final boolean ignoresNothing;
    private final int blank;
    private final boolean mendsBrokenWords;
    private final boolean sortsWords;
    private final boolean rewrites;
    private final Work work;
    private final char[] word;

    WordFolding(Folding folding, ClusterFolder clusters, int longest, Work work) {
        this.clusters = clusters;
        this.ignoresNothing = folding.ignoresNothing();
        this.blank = folding.ignores(Ignore.WHITESPACE) ? ' ' : Integer.MAX_VALUE;
        this.mendsBrokenWords = folding.ignores(Ignore.TYPOGRAPHY);
        this.sortsWords = folding.ignores(Ignore.WORD_ORDER);
        this.rewrites = folding.rewrites();
        this.work = work;
        this.word = new char[longest];
    }

    PackedStrings fold(PackedStrings sent) {
        if (ignoresNothing && areFolded(sent.symbols())) {
            return sent;
        }
        int room = (int) Math.min(sent.symbols().length(), (long) word.length * sent.size());
        PackedStrings.Builder folded = new PackedStrings.Builder(sent.size(), room, work);
        for (int index = 0; index < sent.size(); index++) {
            int length = sent.length(index);
            if (!rewrites && length <= word.length && foldWord(sent.symbols(), sent.start(index), length)) {
                int start = folded.symbols().length();
                folded.symbols().addChars(word, length);
                folded.set(index, start);
            } else {
                folded.leaveOut(index);
            }
            work.tick(10L + Math.min(length, word.length));
        }
        return folded.build(sent.size());
    }

    /** One loop over the whole batch is far quicker than a loop for each word. */
    private boolean areFolded(Symbols symbols) {
        for (int i = 0; !symbols.isNarrow() && i < symbols.length(); i++) {
            int c = symbols.at(i);
            if (!isOneChar(c) || clusters.standalone(c, work) != c) {
                return false;
            }
            work.tick(2);
        }
        return true;
    }

    /** Starting after a blank makes a leading one count as doubled. */
    private boolean foldWord(Symbols symbols, int start, int length) {
        int previous = blank;
        for (int i = 0; i < length; i++) {
            int c = symbols.at(start + i);
            int symbol = isOneChar(c) ? clusters.standalone(c, work) : ClusterFolder.NOT_ONE_SYMBOL;
            boolean doubledBlank = (symbol ^ blank | previous ^ blank) == 0;
            if (!isOneChar(symbol)
                    || doubledBlank
                    || sortsWords && symbol == blank
                    || mendsBrokenWords && (c == '\n' || c == '\r')) {
                return false;
            }
            word[i] = (char) symbol;
            previous = symbol;
        }
        return length == 0 || previous != blank;
    }

    private static boolean isOneChar(int symbol) {
        return Character.isBmpCodePoint(symbol) && !Character.isSurrogate((char) symbol);
    }
}
