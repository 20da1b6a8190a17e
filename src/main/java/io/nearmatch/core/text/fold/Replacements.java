package io.nearmatch.core.text.fold;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.WordCharacters;
import java.util.Arrays;
import java.util.List;

/**
 * A request's replacements, folded, and the means to find where they apply: a shift-or filter on the first eight
 * symbols, with a bucket for each length, and then a trie.
 */
final class Replacements {
    static final int NONE = -1;

    private static final int WINDOW = Long.BYTES;
    private static final int SYMBOL_BITS = 21;
    private static final int BYTES_PER_RULE = 200;
    private static final int BYTES_OF_FILTER = 256 * Long.BYTES;

    private final int[][] froms;
    private final int[][] tos;

    /** By a symbol's low byte: bit b of byte j is clear if a rule of bucket b may have that symbol at j. */
    private final long[] filter = new long[256];

    /** From a node and a symbol to the child, less one. The root is 0. */
    private final IntTable edges;

    // By node: the earliest rule that ends there, and the earliest that may also split a word.
    private final int[] earliest;
    private final int[] earliestInWords;

    Replacements(List<Replacement> rules, Folding soFar, Work work) {
        froms = new int[rules.size()][];
        tos = new int[rules.size()][];
        long nodes = 1;
        work.reserve(BYTES_OF_FILTER);
        for (int rule = 0; rule < froms.length; rule++) {
            Replacement sent = rules.get(rule);
            String field = "replace[" + rule + "]";
            work.reserve(BYTES_PER_RULE + 2L * (sent.from().length() + sent.to().length()));
            froms[rule] = Refusal.naming(field + ".from", () -> soFar.fold(sent.from(), work));
            tos[rule] = Refusal.naming(field + ".to", () -> soFar.fold(sent.to(), work));
            if (froms[rule].length == 0) {
                throw Refusal.invalid(
                        field + ".from: it is empty" + (sent.from().isEmpty() ? "" : " once folded")
                                + ". Send a character that is not ignored, or leave the rule out.");
            }
            nodes += froms[rule].length;
        }
        edges = IntTable.ofLongs(rules.size(), work);
        earliest = work.ints(nodes);
        earliestInWords = work.ints(nodes);
        Arrays.fill(earliest, NONE);
        Arrays.fill(earliestInWords, NONE);
        Arrays.fill(filter, -1L);
        for (int rule = froms.length - 1; rule >= 0; rule--) {
            addToTrie(rule, rules.get(rule).wholeWord(), work);
            addToFilter(froms[rule]);
            work.tick(300 + 20L * froms[rule].length);
        }
    }

    private void addToTrie(int rule, boolean wholeWord, Work work) {
        int node = 0;
        for (int symbol : froms[rule]) {
            node = edges.number(edge(node, symbol), work) + 1;
        }
        earliest[node] = rule;
        if (!wholeWord) {
            earliestInWords[node] = rule;
        }
    }

    private static long edge(int node, int symbol) {
        return (long) node << SYMBOL_BITS | symbol;
    }

    private void addToFilter(int[] from) {
        int length = Math.min(WINDOW, from.length);
        long bucket = 1L << (length - 1);
        long pastItsEnd = 0;
        for (int j = 0; j < WINDOW; j++, bucket <<= Byte.SIZE) {
            if (j < length) {
                filter[from[j] & 0xFF] &= ~bucket;
            } else {
                pastItsEnd |= bucket;
            }
        }
        for (int low = 0; low < filter.length; low++) {
            filter[low] &= ~pastItsEnd;
        }
    }

    int fromLength(int rule) {
        return froms[rule].length;
    }

    int[] to(int rule) {
        return tos[rule];
    }

    /** The first position from here on where a rule may apply, or {@code end}. */
    int nextCandidate(Symbols text, int from, int end, Work work) {
        int at = from;
        while (end - at >= WINDOW) {
            int to = at + Math.min(Work.CHUNK, end - at);
            int next = skip(text.lowBytes(), at, to);
            work.tick((long) WINDOW + next - at);
            if (next <= to - WINDOW) {
                return next;
            }
            at = next;
        }
        return at;
    }

    /** Where the first window starts that passes the filter, or that reaches past {@code to}. */
    private int skip(byte[] low, int from, int to) {
        long[] masks = filter;
        long state = -1L;
        for (int i = from; i < to; i++) {
            state = state << Byte.SIZE | masks[low[i] & 0xFF];
            if (state >> (Long.SIZE - Byte.SIZE) != -1L) {
                return i + 1 - WINDOW;
            }
        }
        return to + 1 - WINDOW;
    }

    /** The rule that applies at a position of the string {@code [start, end)}: the longest, then the earliest. */
    int ruleAt(Symbols text, int at, int start, int end, Work work) {
        int rule = NONE;
        int next = at;
        for (int node = 0; next < end; ) {
            node = edges.get(edge(node, text.at(next++))) + 1;
            if (node == 0) {
                break;
            }
            int found = earliest[node];
            if (found != earliestInWords[node]
                    && (at > start && splitsWord(text, at) || next < end && splitsWord(text, next))) {
                found = earliestInWords[node];
            }
            rule = found == NONE ? rule : found;
        }
        work.tick(5L * (next - at));
        return rule;
    }

    private static boolean splitsWord(Symbols text, int at) {
        return WordCharacters.joins(text.at(at - 1)) && WordCharacters.joins(text.at(at));
    }
}
