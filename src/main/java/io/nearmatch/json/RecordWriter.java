package io.nearmatch.json;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes a record as the bytes that Jackson's data binding would give, in a fraction of its time.
 *
 * <p>Each record's accessors and keys are composed into one method handle, which the JIT compiles as if the record had a
 * writer of its own: nothing is boxed, and nothing is looked up for a field.
 */
public final class RecordWriter {
    private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();
    private static final MethodType ANY_VALUE = MethodType.methodType(void.class, JsonOutput.class, Object.class);
    private static final ClassValue<MethodHandle> WRITERS = new ClassValue<>() {
        @Override
        protected MethodHandle computeValue(Class<?> record) {
            try {
                return record(record).asType(ANY_VALUE);
            } catch (ReflectiveOperationException unknownType) {
                throw new IllegalStateException(
                        record.getSimpleName() + " has a field that cannot be written", unknownType);
            }
        }
    };

    private RecordWriter() {}

    public static void write(Record record, OutputStream stream) throws IOException {
        JsonOutput out = new JsonOutput(stream);
        call(WRITERS.get(record.getClass()), out, record);
        out.flush();
    }

    private static void call(MethodHandle writer, JsonOutput out, Object value) throws IOException {
        try {
            writer.invokeExact(out, value);
        } catch (IOException | RuntimeException | Error declared) {
            throw declared;
        } catch (Throwable impossible) {
            throw new IllegalStateException("Neither an accessor nor the output throws that", impossible);
        }
    }

    /** Called through a handle. */
    static void items(MethodHandle writer, JsonOutput out, List<?> items) throws IOException {
        out.mark('[');
        for (int i = 0, size = items.size(); i < size; i++) {
            if (i > 0) {
                out.mark(',');
            }
            call(writer, out, items.get(i));
        }
        out.mark(']');
    }

    /** Called through a handle. */
    static void members(MethodHandle writer, JsonOutput out, Map<String, ?> members) throws IOException {
        out.mark('{');
        boolean first = true;
        for (Map.Entry<String, ?> member : members.entrySet()) {
            if (!first) {
                out.mark(',');
            }
            first = false;
            out.value(member.getKey());
            out.mark(':');
            call(writer, out, member.getValue());
        }
        out.mark('}');
    }

    /** Like the handles below, it takes the output and a value. */
    private static MethodHandle value(Type type) throws ReflectiveOperationException {
        if (type instanceof ParameterizedType container) {
            boolean isMap = container.getRawType() == Map.class;
            MethodHandle item = orElse(value(container.getActualTypeArguments()[isMap ? 1 : 0]), output("nothing"));
            return LOOKUP.findStatic(
                            RecordWriter.class,
                            isMap ? "members" : "items",
                            MethodType.methodType(
                                    void.class, MethodHandle.class, JsonOutput.class, isMap ? Map.class : List.class))
                    .bindTo(item.asType(ANY_VALUE));
        }
        Class<?> declared = (Class<?>) type;
        if (declared.isRecord()) {
            return record(declared);
        }
        Class<?> unboxed = MethodType.methodType(declared).unwrap().returnType();
        return output("value", unboxed == int.class ? long.class : unboxed)
                .asType(ANY_VALUE.changeParameterType(1, declared));
    }

    private static MethodHandle record(Class<?> record) throws ReflectiveOperationException {
        MethodHandle close = MethodHandles.insertArguments(output("mark", char.class), 1, '}');
        return MethodHandles.foldArguments(MethodHandles.dropArguments(close, 1, record), fields(record, '{'));
    }

    /** The first key follows {@code opening}, and the others a comma. */
    private static MethodHandle fields(Class<?> record, char opening) throws ReflectiveOperationException {
        MethodHandle all = MethodHandles.empty(ANY_VALUE.changeParameterType(1, record));
        char before = opening;
        for (RecordComponent component : record.getRecordComponents()) {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            MethodHandle field =
                    RecordFields.isGroup(component) ? fields(component.getType(), before) : field(component, before);
            all = MethodHandles.foldArguments(MethodHandles.filterArguments(field, 1, LOOKUP.unreflect(accessor)), all);
            before = ',';
        }
        return all;
    }

    private static MethodHandle field(RecordComponent component, char before) throws ReflectiveOperationException {
        Literal key = new Literal(before + "\"" + RecordFields.name(component) + "\":");
        MethodHandle writeKey = MethodHandles.insertArguments(output("literal", Literal.class), 1, key);
        MethodHandle value = value(component.getGenericType());
        if (!RecordFields.isLeftOutIfNull(component)) {
            return MethodHandles.foldArguments(orElse(value, output("nothing")), writeKey);
        }
        if (before != ',') {
            throw new IllegalStateException(component + " may be left out, so it cannot be the first field");
        }
        return orElse(MethodHandles.foldArguments(value, writeKey), MethodHandles.empty(writeKey.type()));
    }

    /** {@code ifNull} takes the output alone. */
    private static MethodHandle orElse(MethodHandle writer, MethodHandle ifNull) throws ReflectiveOperationException {
        Class<?> type = writer.type().parameterType(1);
        if (type.isPrimitive()) {
            return writer;
        }
        MethodHandle present = LOOKUP.findStatic(
                        Objects.class, "nonNull", MethodType.methodType(boolean.class, Object.class))
                .asType(MethodType.methodType(boolean.class, type));
        return MethodHandles.guardWithTest(
                MethodHandles.dropArguments(present, 0, JsonOutput.class),
                writer,
                MethodHandles.dropArguments(ifNull, 1, type));
    }

    private static MethodHandle output(String method, Class<?>... parameters) throws ReflectiveOperationException {
        return LOOKUP.findVirtual(JsonOutput.class, method, MethodType.methodType(void.class, parameters));
    }
}
