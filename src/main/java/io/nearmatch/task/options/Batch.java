package io.nearmatch.task.options;

import io.nearmatch.api.answers.ItemError;
import io.nearmatch.core.BadItems;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Refusal.Reason;
import io.nearmatch.core.Work;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A batch's items on their way through a route. A bad one fails the batch, or with skipInvalid is set aside. */
public final class Batch implements BadItems {
    private static final int BYTES_PER_ERROR = 160;
    private static final int STEPS_PER_ERROR = 1000;

    private final String field;
    private final int size;
    private final boolean skipsInvalid;
    private final Work work;
    private final Map<Integer, ItemError> errors = new ConcurrentHashMap<>();

    Batch(String field, int size, SortedMap<Integer, Refusal> faults, boolean skipsInvalid, Work work) {
        this.field = field;
        this.size = size;
        this.skipsInvalid = skipsInvalid;
        this.work = work;
        faults.forEach((index, fault) -> setAside(index, fault, work));
    }

    public boolean skipsInvalid() {
        return skipsInvalid;
    }

    /** How many items have not been set aside. */
    public int valid() {
        return size - errors.size();
    }

    /** Sets the item aside, or else throws the refusal with the item's index. */
    public void refuse(int index, Refusal refusal) {
        refuse(index, refusal, work);
    }

    @Override
    public void refuse(int index, Refusal refusal, Work worker) {
        setAside(index, refusal.at(field + "[" + index + "]"), worker);
    }

    private void setAside(int index, Refusal named, Work worker) {
        boolean invalid = named.reason() == Reason.INVALID_REQUEST || named.reason() == Reason.UNSUPPORTED_BY_ALGORITHM;
        if (!skipsInvalid || !invalid) {
            throw named;
        }
        worker.reserve(BYTES_PER_ERROR + (long) Character.BYTES * named.detail().length());
        worker.tick(STEPS_PER_ERROR);
        errors.put(index, new ItemError(named.reason().code(), named.detail()));
    }

    public @Nullable ItemError error(int index) {
        return errors.isEmpty() ? null : errors.get(index);
    }

    /** Takes each valid item's index through a step, and returns the results of those that are still valid. */
    public <T> List<T> eachValid(IntFunction<T> step) {
        List<T> results = new ArrayList<>(valid());
        for (int index = 0; index < size; index++) {
            try {
                if (error(index) == null) {
                    results.add(step.apply(index));
                }
            } catch (Refusal refusal) {
                refuse(index, refusal);
            }
        }
        return results;
    }

    /** The last step, which gives a result for every item. */
    public <T> List<T> answer(IntFunction<T> step, Function<ItemError, T> failed) {
        Iterator<T> answered = eachValid(step).iterator();
        List<T> results = new ArrayList<>(size);
        for (int index = 0; index < size; index++) {
            ItemError error = error(index);
            results.add(error == null ? answered.next() : failed.apply(error));
        }
        return results;
    }
}
