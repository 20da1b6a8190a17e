package io.nearmatch.runtime;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Corpora as other foldings see them, built by the first request that needs one. No answer is ever cached.
 *
 * <p>Variants are charged to the memory budget. The least recently used gives way when a request needs the room, but
 * never while one is reading it, since its memory would not be freed. A key is a path, and whatever was built from a
 * variant lies below it and goes with it, since an index may refer to what it indexes.
 */
final class VariantCache {
    private static final long POLL_NANOS = 2_000_000;

    private static final class Variant {
        /** Null while it is being built. */
        private @Nullable Object value;

        private long bytes;
        private int readers;

        boolean isIdle() {
            return value != null && readers == 0;
        }
    }

    private final MemoryBudget budget;
    private final Map<List<Object>, Variant> entries = new LinkedHashMap<>(16, 0.75f, true);

    VariantCache(MemoryBudget budget) {
        this.budget = budget;
    }

    /** The builder charges the call's work for what it makes. */
    <T> T get(List<Object> key, Class<T> type, Call call, Supplier<T> builder) {
        while (true) {
            Variant claimed = null;
            synchronized (this) {
                Variant entry = entries.get(key);
                if (entry == null) {
                    claimed = new Variant();
                    entries.put(key, claimed);
                } else if (entry.value != null) {
                    pin(entry, call);
                    return type.cast(entry.value);
                }
            }
            if (claimed != null) {
                return build(key, claimed, call, builder);
            }
            // Polling keeps to this call's deadline, and lets the builder have its worker.
            LockSupport.parkNanos(POLL_NANOS);
            call.work().tick(POLL_NANOS);
        }
    }

    private <T> T build(List<Object> key, Variant entry, Call call, Supplier<T> builder) {
        long mark = call.work().reserved();
        T value = null;
        try {
            value = builder.get();
            return value;
        } finally {
            synchronized (this) {
                if (value == null) {
                    entries.remove(key);
                } else {
                    keep(entry, value, call.work().reserved() - mark, call);
                }
            }
        }
    }

    private void keep(Variant entry, Object value, long size, Call call) {
        entry.value = value;
        entry.bytes = size;
        call.handOver(size);
        pin(entry, call);
        trim();
    }

    private void pin(Variant entry, Call call) {
        entry.readers++;
        call.onClose(() -> unpin(entry));
    }

    private synchronized void unpin(Variant entry) {
        entry.readers--;
        trim();
    }

    /** Half of what a request may hold stays free, which is the most that one is admitted with. */
    private void trim() {
        boolean evicted = true;
        while (evicted && budget.cached() > budget.largestRequest() * 2 / 5) {
            evicted = evictOne();
        }
    }

    synchronized boolean evictOne() {
        List<Map.Entry<List<Object>, Variant>> oldest = entries.keySet().stream()
                .map(this::withIndexes)
                .filter(family ->
                        family.stream().allMatch(kept -> kept.getValue().isIdle()))
                .findFirst()
                .orElse(List.of());
        for (Map.Entry<List<Object>, Variant> kept : oldest) {
            budget.discard(kept.getValue().bytes);
            entries.remove(kept.getKey());
        }
        return !oldest.isEmpty();
    }

    private List<Map.Entry<List<Object>, Variant>> withIndexes(List<Object> key) {
        return entries.entrySet().stream()
                .filter(kept -> Collections.indexOfSubList(kept.getKey(), key) == 0)
                .toList();
    }
}
