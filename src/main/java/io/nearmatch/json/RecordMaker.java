package io.nearmatch.json;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes a record, and the groups in it, from the values of {@link RecordFields#of its fields}. */
final class RecordMaker {
    private final Constructor<?> canonical;

    /** For each component that is a group, its maker. */
    private final @Nullable RecordMaker[] groups;

    private final int fields;

    RecordMaker(Class<?> record) {
        RecordComponent[] components = record.getRecordComponents();
        try {
            canonical = record.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException("A record has its canonical constructor", impossible);
        }
        canonical.setAccessible(true);
        groups = new RecordMaker[components.length];
        for (int i = 0; i < groups.length; i++) {
            groups[i] = RecordFields.isGroup(components[i]) ? new RecordMaker(components[i].getType()) : null;
        }
        fields = Arrays.stream(groups)
                .mapToInt(group -> group == null ? 1 : group.fields)
                .sum();
    }

    Object make(@Nullable Object[] values) {
        return make(values, 0);
    }

    private Object make(@Nullable Object[] values, int first) {
        @Nullable Object[] arguments = new Object[groups.length];
        for (int i = 0, next = first; i < groups.length; i++) {
            RecordMaker group = groups[i];
            arguments[i] = group == null ? values[next] : group.make(values, next);
            next += group == null ? 1 : group.fields;
        }
        try {
            return canonical.newInstance(arguments);
        } catch (InvocationTargetException thrown) {
            if (thrown.getCause() instanceof Error error) {
                throw error;
            }
            throw thrown.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(thrown);
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException("A record can be made", impossible);
        }
    }
}
