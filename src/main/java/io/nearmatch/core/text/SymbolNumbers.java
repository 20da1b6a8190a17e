package io.nearmatch.core.text;

import io.nearmatch.core.Work;

/** Numbers a pattern's distinct symbols from 1, so that tables by symbol stay small in any script. */
public final class SymbolNumbers {
    public static final int ABSENT = 0;

    private static final int PAGE_BITS = 8;
    private static final int PAGE = 1 << PAGE_BITS;

    private final int[] firstPage = new int[PAGE];
    private final int[][] pages;
    private int size = 1;

    public SymbolNumbers(int[] symbols, int from, int to, Work work) {
        int highest = 0;
        for (int i = from; i < to; i++) {
            highest = Math.max(highest, symbols[i]);
        }
        pages = new int[(highest >> PAGE_BITS) + 1][];
        pages[0] = firstPage;
        for (int start = from; start < to; start += Work.CHUNK) {
            int end = Math.min(to, start + Work.CHUNK);
            for (int i = start; i < end; i++) {
                if (id(symbols[i]) == ABSENT) {
                    add(symbols[i], work);
                }
            }
            work.tick(end - start);
        }
    }

    private void add(int symbol, Work work) {
        if (pages[symbol >> PAGE_BITS] == null) {
            pages[symbol >> PAGE_BITS] = work.ints(PAGE);
        }
        pages[symbol >> PAGE_BITS][symbol % PAGE] = size++;
    }

    /** One more than the highest id. */
    public int size() {
        return size;
    }

    public int id(int symbol) {
        if (symbol < PAGE) {
            return firstPage[symbol];
        }
        int page = symbol >> PAGE_BITS;
        return page < pages.length && pages[page] != null ? pages[page][symbol % PAGE] : ABSENT;
    }

    public int[] ids(int[] symbols, int from, int to, Work work) {
        int[] ids = work.ints(to - from);
        for (int start = 0; start < ids.length; start += Work.CHUNK) {
            int end = Math.min(ids.length, start + Work.CHUNK);
            for (int i = start; i < end; i++) {
                ids[i] = id(symbols[from + i]);
            }
            work.tick(end - start);
        }
        return ids;
    }
}
