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

    /** A record's values by the names of its fields, in order. */
    public static Map<String, @Nullable Object> values(Record record) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            Object value = value(component.getAccessor(), record);
            if (isGroup(component) && value instanceof Record group) {
                values.putAll(values(group));
            } else {
                values.put(name(component), value);
            }
        }
        return values;
    }

    private static @Nullable Object value(Method accessor, Record record) {
        try {
            accessor.setAccessible(true);
            return accessor.invoke(record);
        } catch (ReflectiveOperationException failed) {
            throw new IllegalStateException(accessor + " cannot be read", failed);
        }
    }
}
