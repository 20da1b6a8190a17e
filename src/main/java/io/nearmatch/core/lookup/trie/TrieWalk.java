package io.nearmatch.core.lookup.trie;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.SubstitutionRows;
import io.nearmatch.core.list.Trie;
import io.nearmatch.core.lookup.Nearest;
import io.nearmatch.core.lookup.Shortlist;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first walk of one trie, with a row of the edit table for each node on the path.
 *
 * <p>Only cells within their column's limit are live. A walk just finds entries; {@link Nearest} measures them.
 * For prefixes it finds nodes, and {@link Completions} goes on below those.
 */
final class TrieWalk {
    private static final long ANY_SYMBOL = -1L;

    private static final int STEPS_BETWEEN_CHECKS = 2000;

    private final Trie trie;
    private final boolean backwards;
    private final Nearest nearest;
    private final Shortlist shortlist;
    private final long[] examined;
    private final @Nullable Completions completions;

    private final Work work;
    private final Costs costs;
    private final int m;
    private final int[] pattern;
    private final long[] inserts;
    private final SubstitutionRows substitutions;
    private final long[][] rows = new long[Trie.DEEPEST + 1][];
    private final int[] firstLive = new int[rows.length];
    private final int[] lastLive = new int[rows.length];

    /** Columns before this one have the strict limit. */
    private int strictColumns;

    private boolean weighsCounts;
    private long radius;
    private long farthest = Long.MAX_VALUE;
    private long strictLimit;
    private long limit;
    private long visited;
    private long cells;

    /** Steps that the job has not been told of yet. */
    private long steps;

    private boolean late;

    TrieWalk(Trie trie, boolean backwards, Nearest nearest, long[] examined, Work work) {
        this(trie, backwards, nearest, examined, null, work);
    }

    TrieWalk(Trie forwards, Nearest nearest, Completions completions, Work work) {
        this(forwards, false, nearest, new long[0], completions, work);
    }

    private TrieWalk(
            Trie trie,
            boolean backwards,
            Nearest nearest,
            long[] examined,
            @Nullable Completions completions,
            Work work) {
        this.completions = completions;
        this.trie = trie;
        this.backwards = backwards;
        this.nearest = nearest;
        this.shortlist = nearest.shortlist();
        this.examined = examined;
        this.weighsCounts = shortlist.weighsCounts();
        this.work = work;
        this.costs = nearest.costs();
        this.m = nearest.pattern().length;
        this.pattern = work.ints(m);
        this.inserts = work.longs(m);
        for (int j = 0; j < m; j++) {
            int at = backwards ? m - 1 - j : j;
            pattern[j] = nearest.pattern()[at];
            inserts[j] = costs.insertAt(nearest.pattern(), at);
            work.tick(3);
        }
        this.substitutions = new SubstitutionRows(pattern, costs, work);
    }

    /** Finds this direction's share of the entries within the radius, and returns the nodes visited. */
    long walkHalf(long within) {
        int front = m / 2 + 1;
        return walk(backwards ? m + 1 - front : front, within);
    }

    void walkWhole() {
        walk(0, shortlist.reach());
    }

    /** Finds the prefixes within this distance whose completions may be listed. */
    void walkPrefixes(long distance) {
        farthest = distance;
        // While even the rarest entry could be listed, reading the grades would only miss the cache.
        weighsCounts = shortlist.weighsCounts() && shortlist.reach() - shortlist.greatestPenalty() < distance;
        walkWhole();
    }

    private long walk(int strict, long within) {
        strictColumns = strict;
        radius = within;
        tightenLimits(Trie.ROOT);
        visited = 0;
        late = nearest.giveUpIfLate();
        long[] row = row(0);
        int last = -1;
        for (long value = 0; last < m && value <= limitAt(last + 1); value += last < m ? inserts[last] : 0) {
            row[++last] = value;
            work.tick(2);
        }
        firstLive[0] = 0;
        lastLive[0] = last;
        visit(Trie.ROOT, 0, Costs.START);
        reportSteps();
        work.fill(cells);
        cells = 0;
        return visited;
    }

    private void reportSteps() {
        work.tick(steps);
        steps = 0;
    }

    private void tightenLimits(int node) {
        radius = Math.min(radius, shortlist.reach());
        limitFor(node);
    }

    private void limitFor(int node) {
        long penalty = weighsCounts ? shortlist.leastPenalty(trie.commonestGrade(node)) : 0;
        limit = Math.min(Math.min(farthest, radius - penalty), shortlist.bound());
        strictLimit = backwards ? limit - limit / 2 - 1 : limit / 2;
    }

    private long limitAt(int column) {
        return column < strictColumns ? strictLimit : limit;
    }

    private void visit(int node, int depth, int symbol) {
        long swapEnds = depth > 0 && costs.hasSwaps() ? swapEnds(depth - 1, symbol) : 0;
        long wanted = wantedSymbols(depth) | swapEnds;
        if (lastLive[depth] == m || depth == Trie.DEEPEST && wanted != 0) {
            if (completions == null) {
                examineEntries(node);
            } else {
                completions.add(node, depth, depth == Trie.DEEPEST ? 0 : rows[depth][m]);
                wanted = swapEnds != 0 || mayComeNearer(depth) ? wanted : 0;
            }
        }
        if (steps > STEPS_BETWEEN_CHECKS) {
            reportSteps();
            late = nearest.giveUpIfLate();
        }
        if (!trie.mayHaveChild(node, wanted) || late) {
            return;
        }
        long wantedUnder = limit;
        int end = trie.childrenEnd(node);
        for (int child = trie.firstChild(node); child < end; child++) {
            int next = trie.symbol(child);
            if ((wanted >>> next & 1) != 0 && (!weighsCounts || affords(child, depth, swapEnds, wantedUnder))) {
                long delete = costs.delete(trie.isDoubled(child) ? next : Costs.START, next);
                fillRow(depth + 1, next, delete, (swapEnds >>> next & 1) != 0 ? symbol : Costs.START);
                visit(child, depth + 1, next);
            }
        }
    }

    /** Whether a longer prefix may be nearer than this row's. */
    private boolean mayComeNearer(int depth) {
        for (int j = firstLive[depth]; j < lastLive[depth]; j++) {
            if (rows[depth][j] < rows[depth][lastLive[depth]]) {
                return true;
            }
        }
        return false;
    }

    /** Takes on the child's limits, and tells whether its symbol is still wanted under them. */
    private boolean affords(int child, int depth, long swapEnds, long wantedUnder) {
        limitFor(child);
        work.tick(10);
        return limit == wantedUnder || ((wantedSymbols(depth) | swapEnds) >>> trie.symbol(child) & 1) != 0;
    }

    /** The symbols, modulo 64, that can keep a cell of this row alive or start a swap from it. */
    private long wantedSymbols(int depth) {
        long[] row = rows[depth];
        long wanted = 0;
        for (int j = firstLive[depth]; j <= lastLive[depth]; j++) {
            long value = row[j];
            if (value + costs.cheapestDelete() <= limitAt(j)) {
                return ANY_SYMBOL;
            }
            if (j < m && value <= limitAt(j + 1)) {
                if (value + costs.cheapestSubstitute() <= limitAt(j + 1)) {
                    return ANY_SYMBOL;
                }
                wanted |= 1L << pattern[j];
                if (j + 1 < m && value + costs.transpose() <= limitAt(j + 2)) {
                    wanted |= 1L << pattern[j + 1];
                }
            }
        }
        return wanted;
    }

    /** The symbols that finish a swap which left this row with the given one. */
    private long swapEnds(int depth, int symbol) {
        long ends = 0;
        for (int j = firstLive[depth]; j <= Math.min(m - 2, lastLive[depth]); j++) {
            if (pattern[j + 1] == symbol && rows[depth][j] + costs.transpose() <= limitAt(j + 2)) {
                ends |= 1L << pattern[j];
            }
        }
        return ends;
    }

    /** {@code swapStart} is the symbol before this one if the two may be a swap, and otherwise START. */
    private void fillRow(int depth, int symbol, long delete, int swapStart) {
        long[] row = row(depth);
        long[] above = rows[depth - 1];
        int first = firstLive[depth - 1];
        int last = lastLive[depth - 1];
        boolean swaps = swapStart != Costs.START;
        int from = swaps ? Math.min(first, firstLive[depth - 2] + 2) : first;
        int to = Math.min(m, swaps ? Math.max(last + 1, lastLive[depth - 2] + 2) : last + 1);
        long[] substitute = substitutions.row(symbol, to);
        int newFirst = m + 1;
        int newLast = -1;
        long left = Costs.NEVER;
        long diagonal = Costs.NEVER;
        int j = from;
        for (; j <= to || j <= m && newLast == j - 1; j++) {
            long up = j >= first && j <= last ? above[j] : Costs.NEVER;
            long best = up + delete;
            if (j > 0) {
                best = lesser(lesser(best, diagonal + substitute[j - 1]), left + inserts[j - 1]);
            }
            if (swaps
                    && j - 2 >= firstLive[depth - 2]
                    && j - 2 <= lastLive[depth - 2]
                    && pattern[j - 2] == symbol
                    && pattern[j - 1] == swapStart) {
                best = Math.min(best, rows[depth - 2][j - 2] + costs.transpose());
            }
            if (best <= limitAt(j)) {
                newFirst = Math.min(newFirst, j);
                newLast = j;
            } else {
                best = Costs.NEVER;
            }
            row[j] = best;
            left = best;
            diagonal = up;
        }
        firstLive[depth] = newFirst;
        lastLive[depth] = newLast;
        visited++;
        cells += j - from;
        steps += 20 + 5L * (j - from);
    }

    /** JDK 17 compiles {@code Math.min} of longs to a branch, and no processor can predict these. */
    private static long lesser(long a, long b) {
        long difference = a - b;
        return b + (difference & difference >> Long.SIZE - 1);
    }

    private long[] row(int depth) {
        if (rows[depth] == null) {
            rows[depth] = work.longs(m + 1L);
        }
        return rows[depth];
    }

    private void examineEntries(int node) {
        for (int entry = trie.firstEntry(node);
                entry != Trie.NO_ENTRY && !nearest.giveUpIfLate();
                entry = trie.nextEntry(entry)) {
            if ((examined[entry / Long.SIZE] >>> entry & 1) == 0) {
                examined[entry / Long.SIZE] |= 1L << entry;
                nearest.examine(entry);
                tightenLimits(node);
            }
            work.tick(3);
        }
    }
}
