package io.nearmatch.core.distance.align;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.EditStep.Op;
import io.nearmatch.core.distance.Moves;
import io.nearmatch.core.distance.Section;
import io.nearmatch.core.distance.table.BandTable;
import io.nearmatch.core.distance.table.Slice;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A cheapest alignment under any costs, in linear memory (Hirschberg, 1975), inside the band that the known distance allows.
 *
 * <p>The text is halved, and the alignment crosses the cut either between two edits or inside a swap.
 */
final class Hirschberg {
    private static final int SMALL_TABLE = 1024;

    private final Work work;
    private final BandTable forwards;
    private final BandTable backwards;

    Hirschberg(Work work) {
        this.work = work;
        this.forwards = new BandTable(work);
        this.backwards = new BandTable(work);
    }

    /** The distance must be the true one. */
    void align(Moves script, long distance) {
        align(script, new Section(0, script.text.length, 0, script.pattern.length, distance));
    }

    /** The script has got as far as the section's start. */
    void align(Moves script, Section whole) {
        int[] text = script.text;
        int[] pattern = script.pattern;
        Costs costs = script.costs;
        Deque<Section> parts = new ArrayDeque<>();
        parts.push(whole);
        while (!parts.isEmpty()) {
            Section part = parts.pop();
            int rows = part.textTo() - part.textFrom();
            if (part.cost() == 0) {
                // No gap or swap is free.
                for (int i = 0; i < rows; i++) {
                    script.add(Op.SUBSTITUTE);
                }
            } else if (rows <= 2 || (long) rows * (part.patternTo() - part.patternFrom() + 1) <= SMALL_TABLE) {
                trace(text, pattern, costs, part, script);
            } else {
                split(text, pattern, costs, part, parts);
            }
        }
    }

    /** As {@link Aligner#suffixLength}, or -1 if there is none. */
    int suffixLength(int[] text, int[] pattern, Costs costs, long distance) {
        return backwards.closestPrefix(
                Slice.backwards(text, 0, text.length), Slice.backwards(pattern, 0, pattern.length), costs, distance);
    }

    private void split(int[] text, int[] pattern, Costs costs, Section part, Deque<Section> parts) {
        int top = part.textFrom();
        int bottom = part.textTo();
        int left = part.patternFrom();
        int right = part.patternTo();
        int cut = (top + bottom) >>> 1;
        forwards.fill(
                Slice.forwards(text, top, bottom), Slice.forwards(pattern, left, right), cut - top, costs, part.cost());
        backwards.fill(
                Slice.backwards(text, top, bottom),
                Slice.backwards(pattern, left, right),
                bottom - cut,
                costs,
                part.cost());
        for (int j = left; j <= right; j++) {
            work.tick(4);
            long before = forwards.latest(j - left);
            long after = backwards.latest(right - j);
            if (before + after == part.cost()) {
                parts.push(new Section(cut, bottom, j, right, after));
                parts.push(new Section(top, cut, left, j, before));
                return;
            }
            before = forwards.beforeLatest(j - 1 - left);
            after = backwards.beforeLatest(right - j - 1);
            if (before + costs.transpose() + after == part.cost() && swapped(text, cut - 1, pattern, j - 1)) {
                parts.push(new Section(cut + 1, bottom, j + 1, right, after));
                parts.push(new Section(cut - 1, cut + 1, j - 1, j + 1, costs.transpose()));
                parts.push(new Section(top, cut - 1, left, j - 1, before));
                return;
            }
        }
        throw new IllegalStateException("No alignment has the given distance");
    }

    /** Fills the part's whole table from its far corner, so that the moves can be read off in order. */
    private void trace(int[] text, int[] pattern, Costs costs, Section part, Moves script) {
        int rows = part.textTo() - part.textFrom();
        int width = part.patternTo() - part.patternFrom() + 1;
        long[] remaining = work.longs((rows + 1L) * width);
        byte[] moves = work.bytes(remaining.length);
        for (int cell = remaining.length - 2; cell >= 0; cell--) {
            int i = part.textFrom() + cell / width;
            int j = part.patternFrom() + cell % width;
            int textLeft = part.textTo() - i;
            int patternLeft = part.patternTo() - j;
            remaining[cell] = Costs.NEVER;
            if (textLeft > 0 && patternLeft > 0) {
                offer(remaining, moves, cell, width, Op.SUBSTITUTE, costs.substitute(text[i], pattern[j]));
            }
            if (textLeft > 1 && patternLeft > 1 && swapped(text, i, pattern, j)) {
                offer(remaining, moves, cell, width, Op.TRANSPOSE, costs.transpose());
            }
            if (textLeft > 0) {
                offer(remaining, moves, cell, width, Op.DELETE, costs.deleteAt(text, i));
            }
            if (patternLeft > 0) {
                offer(remaining, moves, cell, width, Op.INSERT, costs.insertAt(pattern, j));
            }
            work.tick(10);
        }
        Op[] ops = Op.values();
        for (int cell = 0; cell < remaining.length - 1; cell += stride(ops[moves[cell]], width)) {
            script.add(ops[moves[cell]]);
        }
        work.release((Long.BYTES + 1L) * remaining.length);
    }

    @SuppressWarnings("EnumOrdinal")
    private static void offer(long[] remaining, byte[] moves, int cell, int width, Op op, long price) {
        long total = price + remaining[cell + stride(op, width)];
        if (total < remaining[cell]) {
            remaining[cell] = total;
            moves[cell] = (byte) op.ordinal();
        }
    }

    private static int stride(Op op, int width) {
        return switch (op) {
            case MATCH, SUBSTITUTE -> width + 1;
            case TRANSPOSE -> 2 * width + 2;
            case DELETE, SKIP -> width;
            case INSERT -> 1;
        };
    }

    private static boolean swapped(int[] text, int i, int[] pattern, int j) {
        return text[i] == pattern[j + 1] && text[i + 1] == pattern[j];
    }
}
