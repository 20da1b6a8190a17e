package io.nearmatch.core;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToLongFunction;

/** Keeps the first-ranked matches up to a limit. Of matches with one key, only the first-ranked counts. */
public final class Leaderboard<T> {
    private static final int BYTES_PER_MATCH = 160;

    private final Comparator<T> rank;
    private final ToLongFunction<T> key;
    private final int limit;
    private final Work work;

    /** Holds one more than the limit, to know whether there were more. */
    private final TreeSet<T> ranked;

    private final Map<Long, T> byKey = new HashMap<>();

    public Leaderboard(Comparator<T> rank, ToLongFunction<T> key, int limit, Work work) {
        this.rank = rank;
        this.key = key;
        this.limit = limit;
        this.work = work;
        this.ranked = new TreeSet<>(rank);
    }

    /** Returns false if the match came too late, as every match that ranks after it will. */
    public boolean offer(T match) {
        work.tick(200);
        if (isTruncated() && rank.compare(match, ranked.last()) > 0) {
            return false;
        }
        T twin = byKey.get(keyOf(match));
        if (twin != null && rank.compare(twin, match) <= 0) {
            return true;
        }
        if (twin != null) {
            ranked.remove(twin);
        } else if (isTruncated()) {
            byKey.remove(keyOf(ranked.last()));
            ranked.pollLast();
        } else {
            work.reserve(BYTES_PER_MATCH);
        }
        ranked.add(match);
        byKey.put(keyOf(match), match);
        return true;
    }

    /** A span's start and end would cancel in Long's hash. An odd factor mixes them, and keeps keys apart. */
    private long keyOf(T match) {
        return key.applyAsLong(match) * 0x9E3779B97F4A7C15L;
    }

    public boolean isEmpty() {
        return ranked.isEmpty();
    }

    public boolean isTruncated() {
        return ranked.size() > limit;
    }

    /** The last of the matches held; there must be one. */
    public T last() {
        return ranked.last();
    }

    public List<T> listedBy(Comparator<T> order) {
        return ranked.stream().limit(limit).sorted(order).toList();
    }
}
