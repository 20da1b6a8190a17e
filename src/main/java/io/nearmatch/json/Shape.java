package io.nearmatch.json;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.json.schema.Limited;
import io.nearmatch.json.schema.ListLimit;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a JSON value has to look like, read once from a record's declaration. */
sealed interface Shape {
    ClassValue<RecordOf> OF_RECORD = new ClassValue<>() {
        @Override
        protected RecordOf computeValue(Class<?> type) {
            return of(type);
        }
    };

    /** For the caller: "must be …". */
    String expected();

    /** {@code found} is what stands there instead, such as "a list". */
    default Refusal mismatch(String found) {
        return Refusal.invalid("it is " + found + ". Send " + expected() + ".");
    }

    enum Scalar implements Shape {
        STRING("a string"),
        SYMBOLS("a string"),
        BOOLEAN("true or false"),
        INTEGER("a whole number"),
        LONG("a whole number"),
        DECIMAL("a number"),

        /** A table's cell, declared as an object. A number becomes the string that spells it. */
        CELL("a string, a number or null");

        private final String expected;

        Scalar(String expected) {
            this.expected = expected;
        }

        @Override
        public String expected() {
            return expected;
        }
    }

    record ListOf(Shape item, boolean takesNull, ListLimit limit) implements Shape {
        @Override
        public String expected() {
            return "a list";
        }
    }

    /** A list that becomes {@link Items}. */
    record ItemsOf(String name, ListOf list) implements Shape {
        @Override
        public String expected() {
            return list.expected();
        }
    }

    /** A list that becomes {@link StringRows}. */
    record RowsOf(String name, RecordOf row, ListLimit limit) implements Shape {
        public RowsOf {
            if (!row.fields().values().stream().allMatch(field -> field.required() && field.shape() == Scalar.STRING)) {
                throw new IllegalStateException("A row must have required strings alone: "
                        + row.fields().keySet());
            }
        }

        @Override
        public String expected() {
            return "a list";
        }
    }

    /** {@code restOfKey} follows the opening quote. */
    record Field(int index, Literal restOfKey, Shape shape, boolean required) {}

    record RecordOf(RecordMaker maker, Map<String, Field> fields, Field[] inOrder) implements Shape {
        Field field(String name) {
            Field field = fields.get(name);
            if (field == null) {
                throw Refusal.invalid("the field " + Refusal.quote(name) + " is unknown. Use only: "
                        + String.join(", ", fields.keySet()) + ".");
            }
            return field;
        }

        int width() {
            return inOrder.length;
        }

        @Override
        public String expected() {
            return "an object";
        }
    }

    private static Shape of(RecordComponent component) {
        if (!(component.getGenericType() instanceof ParameterizedType generic)) {
            return single(component.getType());
        }
        Type item = generic.getActualTypeArguments()[0];
        Limited limited = component.getAnnotation(Limited.class);
        ListLimit limit = limited == null ? ListLimit.GENERAL : limited.value();
        if (component.getType() == StringRows.class) {
            return new RowsOf(RecordFields.name(component), of((Class<?>) item), limit);
        }
        ListOf list = list(item, RecordFields.takesNullItems(component), limit);
        return component.getType() == Items.class ? new ItemsOf(RecordFields.name(component), list) : list;
    }

    /** Of a list of lists, only the innermost may take nulls. */
    private static ListOf list(Type item, boolean takesNull, ListLimit limit) {
        return item instanceof ParameterizedType inner
                ? new ListOf(list(inner.getActualTypeArguments()[0], takesNull, ListLimit.GENERAL), false, limit)
                : new ListOf(single((Class<?>) item), takesNull, limit);
    }

    private static Shape single(Class<?> type) {
        Scalar scalar = Map.<Type, Scalar>of(
                        String.class,
                        Scalar.STRING,
                        Symbols.class,
                        Scalar.SYMBOLS,
                        Boolean.class,
                        Scalar.BOOLEAN,
                        Integer.class,
                        Scalar.INTEGER,
                        Long.class,
                        Scalar.LONG,
                        BigDecimal.class,
                        Scalar.DECIMAL,
                        Object.class,
                        Scalar.CELL)
                .get(type);
        return scalar != null ? scalar : of(type);
    }

    static RecordOf of(Class<?> record) {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (RecordComponent component : RecordFields.of(record)) {
            String name = RecordFields.name(component);
            Shape shape = of(component);
            if (fields.put(
                            name,
                            new Field(
                                    fields.size(), new Literal(name + '"'), shape, RecordFields.isRequired(component)))
                    != null) {
                throw new IllegalStateException(record.getSimpleName() + " has the field " + name + " twice");
            }
        }
        if (fields.size() > Long.SIZE) {
            throw new IllegalStateException(record.getSimpleName() + " has more fields than the reader has bits");
        }
        return new RecordOf(new RecordMaker(record), fields, fields.values().toArray(Field[]::new));
    }
}
