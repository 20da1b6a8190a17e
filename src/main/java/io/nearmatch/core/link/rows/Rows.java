package io.nearmatch.core.link.rows;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.fold.Folding;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The distinct rows of one table or two, folded, in an order that depends on their content alone.
 *
 * <p>All later steps see only this order, which is why shuffling a table changes nothing. Rows that agree in the exact
 * columns form a block, and lie together, the left table's first. Rows that can join nothing are left out.
 */
public final class Rows {
    /** In place of a value. */
    public static final int EMPTY = -1;

    private final int width;
    private final int size;
    private final int firstRight;
    private final boolean twoTables;
    private final IntLists copies;
    private final int[] cells;

    /** By row: twice its block, plus one in the right table. */
    private final int[] groups;

    private final IntLists members;
    private final Values values;
    private final int[] telling;

    /** {@code exact} says of each column whether rows have to agree in it. */
    public Rows(List<Cells> tables, List<Boolean> exact, Folding folding, Work work) {
        this.width = exact.size();
        this.firstRight = tables.get(0).rows();
        this.twoTables = tables.size() > 1;
        List<FoldedColumn> columns =
                Parallel.map(width, work, (own, column) -> new FoldedColumn(tables, column, folding, own));
        List<FoldedColumn> exactColumns = IntStream.range(0, width)
                .filter(exact::get)
                .mapToObj(columns::get)
                .toList();
        try (Work.Scope scratch = work.scope()) {
            int[] firstCopies = firstCopies(columns, exactColumns, scratch);
            int[] order = byContent(firstCopies, columns, scratch);
            this.size = order.length;
            this.groups = work.ints(size);
            int blocks = sortIntoBlocks(order, exactColumns, scratch);
            this.members = IntLists.gather(
                    2 * blocks, sink -> IntStream.range(0, size).forEach(row -> sink.add(groups[row], row)), work);
            this.copies = copies(firstCopies, order, scratch, work);
            this.cells = work.ints((long) size * width);
            this.values = new Values(columns, order, cells, work);
        }
        int[] varying = IntStream.range(0, width)
                .filter(column -> !values.isConstant(column))
                .toArray();
        this.telling = varying.length > 0 ? varying : IntStream.range(0, width).toArray();
    }

    /** For each of the callers' rows, the first in its table that equals it, or EMPTY if it can join nothing. */
    private int[] firstCopies(List<FoldedColumn> columns, List<FoldedColumn> exact, Work work) {
        int[] firsts = work.ints(columns.get(0).cells.length);
        IntTable known = IntTable.ofHashes(firsts.length, work);
        for (int given = 0; given < firsts.length; given++) {
            if (given == firstRight) {
                known.clear();
            }
            boolean joinable = filled(columns, given) > 0 && filled(exact, given) == exact.size();
            firsts[given] = joinable ? firstEqual(given, columns, known, work) : EMPTY;
        }
        return firsts;
    }

    private static int filled(List<FoldedColumn> columns, int given) {
        int filled = 0;
        for (FoldedColumn column : columns) {
            filled += column.cells[given] == EMPTY ? 0 : 1;
        }
        return filled;
    }

    private static int firstEqual(int given, List<FoldedColumn> columns, IntTable known, Work work) {
        long hash = 0;
        for (FoldedColumn column : columns) {
            hash = IntTable.extend(hash, column.cells[given]);
        }
        work.tick(30 + 10L * columns.size());
        return known.putIfAbsent(
                hash,
                other -> columns.stream().allMatch(column -> column.cells[given] == column.cells[other]),
                given,
                work);
    }

    private static int[] byContent(int[] firstCopies, List<FoldedColumn> columns, Work work) {
        LongList sorted = new LongList(work);
        for (int given = 0; given < firstCopies.length; given++) {
            if (firstCopies[given] == given) {
                long hash = 0;
                for (FoldedColumn column : columns) {
                    hash = Hashes.mix(hash, column.cells[given] == EMPTY ? 0 : column.hashes[column.cells[given]]);
                }
                sorted.add(Hashes.above(hash, given, firstCopies.length));
            }
            work.tick(10L * columns.size());
        }
        sorted.sort();
        int[] order = work.ints(sorted.size());
        Arrays.setAll(order, row -> (int) (sorted.get(row) & Hashes.indexMask(firstCopies.length)));
        return order;
    }

    /** Sorts the order by group, notes the groups, and returns the number of blocks. */
    private int sortIntoBlocks(int[] order, List<FoldedColumn> exact, Work work) {
        IntTable known = IntTable.ofHashes(0, work);
        IntTable blocks = IntTable.ofLongs(0, work);
        long[] sorted = work.longs(size);
        for (int rank = 0; rank < size; rank++) {
            int block = exact.isEmpty() ? 0 : blocks.number(firstEqual(order[rank], exact, known, work), work);
            sorted[rank] = LongList.pack(2 * block + (order[rank] < firstRight ? 0 : 1), rank);
        }
        LongList.sort(sorted, 0, size, work);
        int[] unsorted = work.ints(size);
        System.arraycopy(order, 0, unsorted, 0, size);
        for (int row = 0; row < size; row++) {
            groups[row] = LongList.major(sorted[row]);
            order[row] = unsorted[LongList.minor(sorted[row])];
        }
        return Math.max(1, blocks.size());
    }

    private IntLists copies(int[] firstCopies, int[] order, Work scratch, Work work) {
        int[] rowOf = scratch.ints(firstCopies.length);
        for (int row = 0; row < size; row++) {
            rowOf[order[row]] = row;
        }
        return IntLists.gather(
                size,
                sink -> {
                    for (int given = 0; given < firstCopies.length; given++) {
                        if (firstCopies[given] != EMPTY) {
                            sink.add(rowOf[firstCopies[given]], given < firstRight ? given : given - firstRight);
                        }
                    }
                },
                work);
    }

    public int size() {
        return size;
    }

    /** The number of the first table's rows. */
    public int lefts() {
        return (int) IntStream.range(0, size).filter(row -> !isRight(row)).count();
    }

    public int width() {
        return width;
    }

    public Values values() {
        return values;
    }

    /** The number of a cell's value among {@link #values}, or {@link #EMPTY}. */
    public int value(int row, int column) {
        return cells[row * width + column];
    }

    public boolean isRight(int row) {
        return (groups[row] & 1) != 0;
    }

    /** By row: where the caller's table has it, in rising order. */
    public IntLists copies() {
        return copies;
    }

    /** The first of the rows that this one may be joined with. Within one table, it is among them itself. */
    public int partnersFrom(int row) {
        return members.start(partnerGroup(row));
    }

    public int partnersTo(int row) {
        return members.end(partnerGroup(row));
    }

    private int partnerGroup(int row) {
        return twoTables ? groups[row] ^ 1 : groups[row];
    }

    /** The columns that are evidence: all but the constant ones, unless there are no others. */
    public int[] tellingColumns() {
        return telling.clone();
    }

    /** Tells, by rising row, of each term that a row has in a telling column, once. The list is the term. */
    public void eachTerm(IntLists termsByValue, int terms, IntLists.Sink sink, Work work) {
        try (Work.Scope scratch = work.scope()) {
            int[] lastHolder = scratch.ints(terms);
            for (int row = 0; row < size; row++) {
                for (int column : telling) {
                    int value = value(row, column);
                    if (value == EMPTY) {
                        continue;
                    }
                    for (int at = termsByValue.start(value); at < termsByValue.end(value); at++) {
                        int term = termsByValue.item(at);
                        if (lastHolder[term] != row + 1) {
                            lastHolder[term] = row + 1;
                            sink.add(term, row);
                        }
                    }
                    work.tick(20 + 3L * termsByValue.length(value));
                }
            }
        }
    }

    /** The {@link Values#rarity} of each term among the rows. */
    public float[] rarities(IntLists termsByValue, int terms, Work work) {
        float[] rarities = work.floats(terms);
        try (Work.Scope scratch = work.scope()) {
            int[] holders = scratch.ints(terms);
            eachTerm(termsByValue, terms, (term, row) -> holders[term]++, scratch);
            for (int term = 0; term < terms; term++) {
                rarities[term] = Values.rarity(holders[term], size);
                work.tick(20);
            }
        }
        return rarities;
    }

    /** The steps that it takes to read a row's values. */
    public int steps(int row) {
        int steps = 0;
        for (int column = 0; column < width; column++) {
            steps += 10
                    + (value(row, column) == EMPTY ? 0 : 4 * values.trigrams().length(value(row, column)));
        }
        return steps;
    }
}
