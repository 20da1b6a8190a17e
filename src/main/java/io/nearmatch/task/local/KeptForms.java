package io.nearmatch.task.local;

import io.nearmatch.core.Work;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The folded forms and indexes of corpora outside the service. Each is built once, and kept until memory runs short. */
final class KeptForms {
    private static final long POLL_NANOS = 2_000_000;

    private static final class Slot {
        private final ReentrantLock building = new ReentrantLock();
        private volatile @Nullable SoftReference<Object> form;

        @Nullable
        Object get() {
            SoftReference<Object> kept = form;
            return kept == null ? null : kept.get();
        }
    }

    private final Map<List<Object>, Slot> slots = new ConcurrentHashMap<>();

    Object get(List<Object> path, Work work, Supplier<?> builder) {
        Slot slot = slots.computeIfAbsent(path, absent -> new Slot());
        Object form = slot.get();
        while (form == null && !slot.building.tryLock()) {
            // Polling keeps to this caller's deadline.
            LockSupport.parkNanos(POLL_NANOS);
            work.tick(POLL_NANOS);
            form = slot.get();
        }
        if (form != null) {
            return form;
        }
        try {
            form = slot.get();
            if (form == null) {
                slots.values().removeIf(other -> other.get() == null && !other.building.isLocked());
                form = builder.get();
                slot.form = new SoftReference<>(form);
            }
            return form;
        } finally {
            slot.building.unlock();
        }
    }
}
