package io.nearmatch.json;

import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.JsonName;
import io.nearmatch.json.schema.OmitNull;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a record's component appears in JSON. The reader, the writer and the OpenAPI description must agree on it. */
public final class RecordFields {
    private record Getter(String name, Method accessor, boolean isGroup, boolean isLeftOutIfNull) {}

    /** Asking a class for its components takes many times as long as reading them. */
    private static final ClassValue<List<Getter>> GETTERS = new ClassValue<>() {
        @Override
        protected List<Getter> computeValue(Class<?> record) {
            return Arrays.stream(record.getRecordComponents())
                    .map(component -> {
                        Method accessor = component.getAccessor();
                        accessor.setAccessible(true);
                        return new Getter(name(component), accessor, isGroup(component), isLeftOutIfNull(component));
                    })
                    .toList();
        }
    };

    private RecordFields() {}

    /** The JSON object's fields, in order: the record's components, with each group replaced by its own fields. */
    public static List<RecordComponent> of(Class<?> record) {
        return Arrays.stream(record.getRecordComponents())
                .flatMap(component -> isGroup(component) ? of(component.getType()).stream() : Stream.of(component))
                .toList();
    }

    /** Whether the component is a record whose fields lie in the enclosing object. */
    static boolean isGroup(RecordComponent component) {
        return component.isAnnotationPresent(Flat.class);
    }

    public static String name(RecordComponent component) {
        JsonName renamed = component.getAnnotation(JsonName.class);
        return renamed == null ? component.getName() : renamed.value();
    }

    /** Whether an answer omits the field instead of writing null. */
    public static boolean isLeftOutIfNull(RecordComponent component) {
        return component.isAnnotationPresent(OmitNull.class);
    }

    /** Whether the component is a list or map whose items are declared nullable. Of a list of lists, the innermost count. */
    public static boolean takesNullItems(RecordComponent component) {
        boolean nullable = false;
        AnnotatedType type = component.getAnnotatedType();
        while (type instanceof AnnotatedParameterizedType list) {
            AnnotatedType[] arguments = list.getAnnotatedActualTypeArguments();
            type = arguments[arguments.length - 1];
            nullable = type.isAnnotationPresent(Nullable.class);
        }
        return nullable;
    }

    public static boolean isRequired(RecordComponent component) {
        return !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    /** A record's values by the names of its fields, in order, without the nulls that an answer omits. The map may be changed. */
    public static Map<String, @Nullable Object> values(Record record) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Getter getter : GETTERS.get(record.getClass())) {
            Object value = value(getter.accessor(), record);
            if (getter.isGroup() && value instanceof Record group) {
                values.putAll(values(group));
            } else if (value != null || !getter.isLeftOutIfNull()) {
                values.put(getter.name(), value);
            }
        }
        return values;
    }

    private static @Nullable Object value(Method accessor, Record record) {
        try {
            return accessor.invoke(record);
        } catch (ReflectiveOperationException failed) {
            throw new IllegalStateException(accessor + " cannot be read", failed);
        }
    }
}
