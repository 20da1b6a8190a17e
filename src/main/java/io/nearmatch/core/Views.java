package io.nearmatch.core;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Lists whose items are made as they are written, so that a long answer is not held twice. */
public final class Views {
    private Views() {}

    public static <T> List<T> of(int size, IntFunction<T> item) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return item.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    public static <A, B> List<B> map(List<A> items, Function<A, B> convert) {
        return of(items.size(), index -> convert.apply(items.get(index)));
    }

    public static <A, B> @Nullable List<B> mapOrNull(@Nullable List<A> items, Function<A, B> convert) {
        return items == null ? null : map(items, convert);
    }
}
