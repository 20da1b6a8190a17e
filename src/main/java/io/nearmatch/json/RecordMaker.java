package io.nearmatch.json;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes a record, and the groups in it, from the values of {@link RecordFields#of its fields}. */
final class RecordMaker {
    private final MethodHandle maker;

    RecordMaker(Class<?> record) {
        maker = maker(record, 0).asType(MethodType.methodType(Object.class, Object[].class));
    }

    Object make(@Nullable Object[] values) {
        try {
            return (Object) maker.invokeExact(values);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable impossible) {
            throw new IllegalStateException("A record's constructor throws nothing checked", impossible);
        }
    }

    /** Takes all the values, and calls the record's constructor with those from {@code first} on. */
    private static MethodHandle maker(Class<?> record, int first) {
        RecordComponent[] components = record.getRecordComponents();
        MethodHandle[] arguments = new MethodHandle[components.length];
        int next = first;
        for (int i = 0; i < components.length; i++) {
            Class<?> type = components[i].getType();
            if (RecordFields.isGroup(components[i])) {
                arguments[i] = maker(type, next);
                next += RecordFields.of(type).size();
            } else {
                arguments[i] = MethodHandles.insertArguments(
                                MethodHandles.arrayElementGetter(Object[].class), 1, next++)
                        .asType(MethodType.methodType(type, Object[].class));
            }
        }
        return MethodHandles.permuteArguments(
                MethodHandles.filterArguments(constructor(record), 0, arguments),
                MethodType.methodType(record, Object[].class),
                new int[arguments.length]);
    }

    private static MethodHandle constructor(Class<?> record) {
        try {
            Constructor<?> canonical = record.getDeclaredConstructor(Arrays.stream(record.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            canonical.setAccessible(true);
            return MethodHandles.lookup().unreflectConstructor(canonical);
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException("A record has its canonical constructor", impossible);
        }
    }
}
