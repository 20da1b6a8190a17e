package io.nearmatch.json;

import io.nearmatch.core.text.Symbols;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a JSON value has to look like, read once from a record's declaration. */
sealed interface Shape {
    /** For the caller: "must be …". */
    String expected();

    enum Scalar implements Shape {
        STRING("a string"),
        SYMBOLS("a string"),
        BOOLEAN("true or false"),
        INTEGER("a whole number"),
        DECIMAL("a number");

        private final String expected;

        Scalar(String expected) {
            this.expected = expected;
        }

        @Override
        public String expected() {
            return expected;
        }
    }

    record ListOf(Shape item) implements Shape {
        @Override
        public String expected() {
            return "a list";
        }
    }

    record Field(int index, Shape shape, boolean required) {}

    record RecordOf(Constructor<?> constructor, Map<String, Field> fields) implements Shape {
        @Override
        public String expected() {
            return "an object";
        }
    }

    static Shape of(Type type) {
        if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
            return new ListOf(of(list.getActualTypeArguments()[0]));
        }
        Scalar scalar = Map.<Type, Scalar>of(
                        String.class, Scalar.STRING,
                        Symbols.class, Scalar.SYMBOLS,
                        Boolean.class, Scalar.BOOLEAN,
                        Integer.class, Scalar.INTEGER,
                        BigDecimal.class, Scalar.DECIMAL)
                .get(type);
        return scalar != null ? scalar : ofRecord((Class<?>) type);
    }

    private static Shape ofRecord(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        Map<String, Field> fields = new LinkedHashMap<>();
        for (RecordComponent component : components) {
            fields.put(
                    RecordFields.name(component),
                    new Field(fields.size(), of(component.getGenericType()), RecordFields.isRequired(component)));
        }
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return new RecordOf(constructor, fields);
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException("A record has its canonical constructor", impossible);
        }
    }
}
