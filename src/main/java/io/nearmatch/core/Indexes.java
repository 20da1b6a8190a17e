package io.nearmatch.core;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Where a job finds the indexes of one text or list. Those of a corpus are built once and shared between jobs, so they
 * must not change afterwards. Ask on the job's own thread, before any parts start.
 */
public interface Indexes {
    /** Equal keys name the same index. The builder charges what it makes to the work that it is given. */
    <T> T get(Object key, Class<T> type, Function<Work, T> builder);

    /** For a text or list that is this job's alone. */
    static Indexes own(Work work) {
        Map<Object, Object> built = new HashMap<>();
        return new Indexes() {
            @Override
            public <T> T get(Object key, Class<T> type, Function<Work, T> builder) {
                Object index = built.get(key);
                if (index == null) {
                    index = builder.apply(work.job());
                    built.put(key, index);
                }
                return type.cast(index);
            }
        };
    }
}
