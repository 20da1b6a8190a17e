package io.nearmatch.json;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.core.text.Symbols;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Fills a record from Java values, as {@link RecordReader} does from JSON and with the same refusals. An object is a
 * map or any record, and a list is an iterable or an array.
 */
public final class RecordBinder {
    private final Work work;

    private RecordBinder(Work work) {
        this.work = work;
    }

    public static <T> T bind(Map<String, ?> fields, Class<T> type, Work work) {
        Shape.RecordOf shape = Shape.OF_RECORD.get(type);
        return type.cast(shape.maker().make(new RecordBinder(work).fields(shape, fields, "")));
    }

    private @Nullable Object[] fields(Shape.RecordOf shape, @Nullable Object given, String path) {
        Map<?, ?> object = given instanceof Record record
                ? RecordFields.values(record)
                : given instanceof Map<?, ?> map ? map : null;
        if (object == null) {
            throw shape.mismatch(describe(given)).at(path);
        }
        String prefix = path.isEmpty() ? "" : path + ".";
        @Nullable Object[] values = new Object[shape.width()];
        object.forEach((name, value) -> {
            Shape.Field field =
                    Refusal.naming(path.isEmpty() ? "options" : path, () -> shape.field(String.valueOf(name)));
            values[field.index()] = value == null ? null : value(field.shape(), value, prefix + name);
        });
        shape.fields().forEach((name, field) -> {
            if (field.required() && values[field.index()] == null) {
                throw field.shape().mismatch("missing").at(prefix + name);
            }
        });
        return values;
    }

    private Object value(Shape shape, @Nullable Object given, String path) {
        if (shape instanceof Shape.RecordOf record) {
            return record.maker().make(fields(record, given, path));
        }
        if (shape instanceof Shape.Scalar scalar) {
            return Refusal.naming(path, () -> scalar(scalar, given));
        }
        List<?> items = items(given);
        if (items == null) {
            throw shape.mismatch(describe(given)).at(path);
        }
        if (shape instanceof Shape.RowsOf rows) {
            return rows(rows.row(), items, path);
        }
        SortedMap<Integer, Refusal> faults = new TreeMap<>();
        Shape.ListOf list = shape instanceof Shape.ItemsOf lenient ? lenient.list() : (Shape.ListOf) shape;
        List<@Nullable Object> values = new ArrayList<>(Collections.nCopies(items.size(), null));
        each(items, faults, (item, index) -> {
            if (item != null || !list.takesNull()) {
                values.set(index, value(list.item(), item, path + "[" + index + "]"));
            }
        });
        if (shape instanceof Shape.ItemsOf) {
            return new Items<>(values, faults);
        }
        if (!faults.isEmpty()) {
            throw Objects.requireNonNull(faults.get(faults.firstKey()));
        }
        return values;
    }

    private StringRows<?> rows(Shape.RecordOf row, List<?> items, String path) {
        SortedMap<Integer, Refusal> faults = new TreeMap<>();
        PackedStrings.Builder strings = new PackedStrings.Builder(items.size() * row.width(), 0, work);
        each(items, faults, (item, index) -> {
            @Nullable Object[] values = new Object[row.width()];
            try {
                values = fields(row, item, path + "[" + index + "]");
            } finally {
                for (int field = 0; field < values.length; field++) {
                    strings.set(index * row.width() + field, Objects.toString(values[field], ""));
                }
            }
        });
        return new StringRows<>(items.size(), strings.build(items.size() * row.width()), faults);
    }

    private static void each(List<?> items, SortedMap<Integer, Refusal> faults, ObjIntConsumer<@Nullable Object> step) {
        for (int index = 0; index < items.size(); index++) {
            try {
                step.accept(items.get(index), index);
            } catch (Refusal refusal) {
                if (!refusal.isCallersFault()) {
                    throw refusal;
                }
                faults.put(index, refusal);
            }
        }
    }

    private Object scalar(Shape.Scalar shape, @Nullable Object given) {
        if (given instanceof CharSequence text && (shape == Shape.Scalar.STRING || shape == Shape.Scalar.SYMBOLS)) {
            return shape == Shape.Scalar.STRING ? text.toString() : Symbols.of(text.toString(), work);
        }
        if (shape == Shape.Scalar.CELL && given instanceof CharSequence) {
            return given.toString();
        }
        if (shape == Shape.Scalar.CELL && given instanceof Number number && !isNoNumber(number)) {
            // A double of ten million or more would otherwise have an exponent.
            return Amounts.ordinary(() -> new BigDecimal(number.toString())).toPlainString();
        }
        if (given instanceof Boolean && shape == Shape.Scalar.BOOLEAN) {
            return given;
        }
        boolean whole = shape == Shape.Scalar.INTEGER || shape == Shape.Scalar.LONG;
        if (!(given instanceof Number number) || !whole && shape != Shape.Scalar.DECIMAL || isNoNumber(number)) {
            throw shape.mismatch(describe(given));
        }
        // A double's shortest digits are those that the caller wrote, so 0.1 is exactly a tenth.
        BigDecimal exact = Amounts.ordinary(() -> new BigDecimal(number.toString()));
        return whole ? Amounts.whole(exact, shape) : exact;
    }

    private static boolean isNoNumber(Number number) {
        return (number instanceof Double || number instanceof Float) && !Double.isFinite(number.doubleValue());
    }

    private static @Nullable List<?> items(@Nullable Object given) {
        if (given instanceof Iterable<?> iterable) {
            List<@Nullable Object> items = new ArrayList<>();
            iterable.forEach(items::add);
            return items;
        }
        return given != null && given.getClass().isArray()
                ? Views.of(Array.getLength(given), index -> Array.get(given, index))
                : null;
    }

    private static String describe(@Nullable Object given) {
        if (given == null || given instanceof Boolean || given instanceof Number number && isNoNumber(number)) {
            return String.valueOf(given);
        }
        if (given instanceof CharSequence || given instanceof Number) {
            return given instanceof Number ? "a number" : "a string";
        }
        return given instanceof Iterable || given.getClass().isArray() ? "a list" : "an object";
    }
}
