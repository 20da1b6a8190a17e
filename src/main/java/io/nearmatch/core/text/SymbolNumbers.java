package io.nearmatch.core.text;

import io.nearmatch.core.Work;
import java.util.Arrays;

/** Numbers distinct symbols from 1, so that tables by symbol stay small in any script. */
public final class SymbolNumbers {
    public static final int ABSENT = 0;

    private static final int PAGE_BITS = 8;
    private static final int PAGE = 1 << PAGE_BITS;

    private final int[] firstPage = new int[PAGE];
    private int[][] pages = {firstPage};
    private int size = 1;

    /** For symbols that are numbered as they come, by {@link #number}. */
    public SymbolNumbers() {}

    public SymbolNumbers(int[] symbols, int from, int to, Work work) {
        for (int start = from; start < to; start += Work.CHUNK) {
            int end = Math.min(to, start + Work.CHUNK);
            for (int i = start; i < end; i++) {
                number(symbols[i], work);
            }
            work.tick(end - start);
        }
    }

    /** The symbol's id, which it gets now if it is new. */
    public int number(int symbol, Work work) {
        int id = id(symbol);
        return id == ABSENT ? add(symbol, work) : id;
    }

    private int add(int symbol, Work work) {
        int page = symbol >> PAGE_BITS;
        if (page >= pages.length) {
            pages = Arrays.copyOf(pages, page + page / 2 + 1);
        }
        if (pages[page] == null) {
            pages[page] = work.ints(PAGE);
        }
        pages[page][symbol % PAGE] = size;
        return size++;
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
