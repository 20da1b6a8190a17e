package io.nearmatch.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Cuts a stream of items into batches that take about half a second, so that results keep coming whatever an item costs. */
final class Batches {
    private static final long WANTED_NANOS = 500_000_000;
    private static final int MOST_ITEMS = 20_000;
    private static final int MOST_CHARS = 1 << 22;

    /**
     * @param next gives null after the last item
     * @param isWaiting whether the next item might be long in coming
     */
    record ItemSource<T>(Supplier<@Nullable T> next, BooleanSupplier isWaiting, ToIntFunction<T> chars) {}

    private Batches() {}

    /** The step gets each batch with the number of items before it. It runs at least once, so that its options are checked. */
    static <T> void forEach(ItemSource<T> source, ObjLongConsumer<List<T>> step) {
        step.accept(List.of(), 0);
        int size = 64;
        long before = 0;
        for (boolean ended = false; !ended; ) {
            List<T> batch = new ArrayList<>();
            for (long chars = 0;
                    batch.size() < size
                            && chars < MOST_CHARS
                            && (batch.isEmpty() || !source.isWaiting().getAsBoolean()); ) {
                T item = source.next().get();
                ended = item == null;
                if (item == null) {
                    break;
                }
                batch.add(item);
                chars += source.chars().applyAsInt(item);
            }
            long started = System.nanoTime();
            step.accept(batch, before);
            before += batch.size();
            if (batch.size() == size && System.nanoTime() - started < WANTED_NANOS / 2) {
                size = Math.min(MOST_ITEMS, 2 * size);
            }
        }
    }
}
