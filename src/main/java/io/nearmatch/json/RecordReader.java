package io.nearmatch.json;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.Encodings;
import io.nearmatch.core.text.SymbolWriter;
import io.nearmatch.core.text.Symbols;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;

/**
 * Fills a record from Jackson's token stream, and refuses the first thing that does not fit, by its path.
 *
 * <p>Jackson's data binding is not used: it coerces types, and buffers unknown fields and long strings where no memory
 * budget can see them.
 */
public final class RecordReader {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(TokenStreamFactory.Feature.CHARSET_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(400)
                    .maxNameLength(1000)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();
    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return Shape.of(type);
        }
    };

    /** A document up to this size is charged as a whole, and its strings are read the quick way. */
    private static final int SMALL_DOCUMENT = 16 * 1024;

    private static final int BYTES_PER_SMALL_DOCUMENT_BYTE = 16;
    private static final int BYTES_PER_VALUE = 48;
    private static final int LARGEST_SCALE = 400;

    private final JsonParser parser;
    private final int length;
    private final ToIntFunction<ListLimit> longestList;
    private final Work work;
    private final ChargedWriter strings;

    /** Filled in while a refusal travels outwards. */
    private final Deque<String> path = new ArrayDeque<>(0);

    private RecordReader(JsonParser parser, int length, ToIntFunction<ListLimit> longestList, Work work) {
        this.parser = parser;
        this.length = length;
        this.longestList = longestList;
        this.work = work;
        this.strings = new ChargedWriter(work);
    }

    /** The bytes are valid UTF-8. {@code longestList} gives the most items allowed under a limit. */
    public static <T> T read(byte[] utf8, int length, Class<T> type, ToIntFunction<ListLimit> longestList, Work work) {
        int from = Encodings.marked(utf8, length) == null ? 0 : 3;
        work.reserve(length <= SMALL_DOCUMENT ? (long) length * BYTES_PER_SMALL_DOCUMENT_BYTE : 0);
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), utf8, from, length - from)) {
            return type.cast(new RecordReader(parser, length, longestList, work).document(SHAPES.get(type)));
        }
    }

    private Object document(Shape shape) {
        try {
            parser.nextToken();
            Object value = value(shape);
            if (parser.nextToken() != null) {
                throw Refusal.invalid("something follows the object's closing brace. Send one JSON object.");
            }
            return value;
        } catch (Refusal refusal) {
            throw refusal.at(where());
        } catch (JacksonException malformed) {
            TokenStreamLocation place = parser.currentLocation();
            String cause = String.valueOf(malformed.getOriginalMessage())
                    .replaceAll(
                            "(?s) ?\\((start marker|for Object|for Array|not recognized|\\d+, from).*|: enable .*", "");
            throw Refusal.invalid(where() + ": the JSON is not valid at line " + place.getLineNr() + ", column "
                    + place.getColumnNr() + " (" + cause + "). Build it with a JSON library.");
        }
    }

    private String where() {
        return path.isEmpty() ? "body" : String.join("", path).substring(1);
    }

    private Object value(Shape shape) {
        JsonToken token = parser.currentToken();
        if (shape instanceof Shape.RecordOf record && token == JsonToken.START_OBJECT) {
            return record(record);
        }
        if (shape instanceof Shape.ListOf list && token == JsonToken.START_ARRAY) {
            return list(list);
        }
        if (token == JsonToken.VALUE_STRING && (shape == Shape.Scalar.STRING || shape == Shape.Scalar.SYMBOLS)) {
            return shape == Shape.Scalar.STRING ? string() : symbols();
        }
        if (token != null && shape == Shape.Scalar.BOOLEAN && token.isBoolean()) {
            return token == JsonToken.VALUE_TRUE;
        }
        if (token != null && shape == Shape.Scalar.DECIMAL && token.isNumeric()) {
            return decimal();
        }
        if (shape == Shape.Scalar.INTEGER && token == JsonToken.VALUE_NUMBER_INT) {
            if (parser.getNumberType() != JsonParser.NumberType.INT) {
                throw Refusal.invalid("the number is out of range. Send one between ±" + Integer.MAX_VALUE + ".");
            }
            return parser.getIntValue();
        }
        throw Refusal.invalid("it is " + describe(token) + ". Send " + shape.expected() + ".");
    }

    private Object record(Shape.RecordOf shape) {
        @Nullable Object[] values = new Object[shape.fields().size()];
        long seen = 0;
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            Shape.Field field = shape.fields().get(name);
            if (field == null) {
                throw Refusal.invalid("the field " + Refusal.quote(name) + " is unknown. Use only: "
                        + String.join(", ", shape.fields().keySet()) + ".");
            }
            try {
                if ((seen >>> field.index() & 1) != 0) {
                    throw Refusal.invalid("the key is repeated. Send it once.");
                }
                seen |= 1L << field.index();
                values[field.index()] = parser.nextToken() == JsonToken.VALUE_NULL ? null : value(field.shape());
            } catch (Refusal | JacksonException failure) {
                path.addFirst("." + name);
                throw failure;
            }
        }
        for (Map.Entry<String, Shape.Field> field : shape.fields().entrySet()) {
            if (field.getValue().required() && values[field.getValue().index()] == null) {
                path.addFirst("." + field.getKey());
                throw Refusal.invalid(
                        "it is missing. Send " + field.getValue().shape().expected() + ".");
            }
        }
        work.reserve(BYTES_PER_VALUE);
        return shape.maker().make(values);
    }

    private List<Object> list(Shape.ListOf shape) {
        int longest = longestList.applyAsInt(shape.limit());
        List<Object> items = new ArrayList<>();
        work.reserve(BYTES_PER_VALUE);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (items.size() == longest) {
                throw new Refusal(
                        Refusal.Reason.TOO_LARGE,
                        "it has more than " + longest + " items. Send fewer in each request.");
            }
            try {
                // The slot, with room for the list to grow, and a boxed number.
                work.reserve(shape.item() == Shape.Scalar.INTEGER ? 28 : 12);
                items.add(value(shape.item()));
            } catch (Refusal | JacksonException failure) {
                path.addFirst("[" + items.size() + "]");
                throw failure;
            }
        }
        return items;
    }

    private String string() {
        if (length <= SMALL_DOCUMENT) {
            return parser.getString();
        }
        parser.readString(strings);
        return strings.take();
    }

    /** Going straight to symbols is no quicker than going through a string, but allocates a quarter as much. */
    private Symbols symbols() {
        if (length <= SMALL_DOCUMENT) {
            return Symbols.of(parser.getString(), work);
        }
        SymbolWriter symbols = new SymbolWriter(
                length - (int) Math.max(0, parser.currentTokenLocation().getByteOffset()), work);
        parser.readString(symbols);
        return symbols.finish();
    }

    /** Arithmetic on a number such as 1e999999999 would never end. */
    private BigDecimal decimal() {
        work.reserve(BYTES_PER_VALUE + parser.getStringLength());
        try {
            BigDecimal number = parser.getDecimalValue();
            if (Math.abs((long) number.scale()) <= LARGEST_SCALE) {
                return number;
            }
        } catch (NumberFormatException overflow) {
            throw exponentOutOfRange();
        }
        throw exponentOutOfRange();
    }

    private static Refusal exponentOutOfRange() {
        return Refusal.invalid("the number's exponent is out of range. Send an ordinary decimal.");
    }

    private static String describe(@Nullable JsonToken token) {
        if (token == null) {
            return "empty";
        }
        return switch (token) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> "a string";
            case VALUE_NUMBER_INT -> "a number";
            case VALUE_NUMBER_FLOAT -> "a number with a fraction or an exponent";
            default -> String.valueOf(token.asString());
        };
    }
}
