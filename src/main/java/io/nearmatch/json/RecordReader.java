package io.nearmatch.json;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.core.text.encoding.Encodings;
import io.nearmatch.json.schema.ListLimit;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;

/**
 * Fills a record from Jackson's token stream, and refuses the first thing that does not fit, by its path.
 *
 * <p>Jackson's data binding is not used: it coerces types, and buffers unknown fields and long strings where no memory
 * budget can see them.
 */
public final class RecordReader {

    private static final int BYTES_PER_VALUE = 48;
    private static final int BYTES_PER_BOX = 16;
    private static final int BYTES_PER_FAULT = 160;

    /** With room for the list to grow. */
    private static final int BYTES_PER_SLOT = 12;

    /** A word with its key and punctuation. It only decides how much room a list starts with. */
    private static final int USUAL_BYTES_PER_FIELD = 20;

    private final ShortcutParser parser;
    private final ToIntFunction<ListLimit> longestList;
    private final Work work;

    /** Filled in while a refusal travels outwards. */
    private final Deque<String> path = new ArrayDeque<>(0);

    private RecordReader(ShortcutParser parser, ToIntFunction<ListLimit> longestList, Work work) {
        this.parser = parser;
        this.longestList = longestList;
        this.work = work;
    }

    /** The bytes are valid UTF-8. {@code longestList} gives the most items allowed under a limit. */
    public static <T> T read(byte[] utf8, int length, Class<T> type, ToIntFunction<ListLimit> longestList, Work work) {
        int from = Encodings.marked(utf8, length) == null ? 0 : 3;
        try (ShortcutParser parser = ShortcutParser.open(utf8, from, length, work)) {
            return type.cast(new RecordReader(parser, longestList, work).document(Shape.OF_RECORD.get(type)));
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
            Object made = record.maker().make(fields(record));
            work.reserve(BYTES_PER_VALUE);
            return made;
        }
        if (shape instanceof Shape.ListOf list && token == JsonToken.START_ARRAY) {
            return list(list, UnaryOperator.identity());
        }
        if (shape instanceof Shape.ItemsOf items && token == JsonToken.START_ARRAY) {
            return lenientList(items);
        }
        if (shape instanceof Shape.RowsOf rows && token == JsonToken.START_ARRAY) {
            return rows(rows);
        }
        if (token == JsonToken.VALUE_STRING && (shape == Shape.Scalar.STRING || shape == Shape.Scalar.SYMBOLS)) {
            return shape == Shape.Scalar.STRING ? parser.string() : parser.symbols();
        }
        if (token != null && shape == Shape.Scalar.CELL && (token == JsonToken.VALUE_STRING || token.isNumeric())) {
            return token.isNumeric() ? spelledNumber() : parser.string();
        }
        if (token != null && shape == Shape.Scalar.BOOLEAN && token.isBoolean()) {
            return token == JsonToken.VALUE_TRUE;
        }
        if (token != null && shape == Shape.Scalar.DECIMAL && token.isNumeric()) {
            return decimal();
        }
        if (token != null && (shape == Shape.Scalar.INTEGER || shape == Shape.Scalar.LONG) && token.isNumeric()) {
            return whole(shape);
        }
        throw mismatch(shape);
    }

    private String spelledNumber() {
        work.reserve(BYTES_PER_VALUE + parser.getStringLength());
        return parser.getString();
    }

    private Refusal mismatch(Shape shape) {
        return shape.mismatch(describe(parser.currentToken()));
    }

    private @Nullable Object[] fields(Shape.RecordOf shape) {
        @Nullable Object[] values = new Object[shape.fields().size()];
        long seen = 0;
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            Shape.Field field = shape.field(name);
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
                throw field.getValue().shape().mismatch("missing");
            }
        }
        return values;
    }

    /** {@code guard} stands between an item's faults and the list. */
    private List<@Nullable Object> list(Shape.ListOf shape, UnaryOperator<IntConsumer> guard) {
        List<@Nullable Object> items = new ArrayList<>();
        boolean boxed = shape.item() == Shape.Scalar.INTEGER || shape.item() == Shape.Scalar.LONG;
        Consumer<@Nullable Object> keep = item -> {
            work.reserve(boxed ? BYTES_PER_SLOT + BYTES_PER_BOX : BYTES_PER_SLOT);
            items.add(item);
        };
        IntPredicate shortcut = index -> {
            String item = shape.item() == Shape.Scalar.STRING ? parser.nextString() : null;
            if (item != null) {
                keep.accept(item);
            }
            return item != null;
        };
        items(shape.limit(), shortcut, guard.apply(index -> {
            keep.accept(null);
            if (!shape.takesNull() || parser.currentToken() != JsonToken.VALUE_NULL) {
                items.set(index, value(shape.item()));
            }
        }));
        return items;
    }

    private Items<?> lenientList(Shape.ItemsOf shape) {
        SortedMap<Integer, Refusal> faults = new TreeMap<>();
        return new Items<>(list(shape.list(), reader -> noting(shape.name(), faults, reader)), faults);
    }

    private StringRows<?> rows(Shape.RowsOf shape) {
        Shape.RecordOf row = shape.row();
        int left = parser.bytesLeft();
        PackedStrings.Builder strings = new PackedStrings.Builder(left / USUAL_BYTES_PER_FIELD, left / 2, work);
        SortedMap<Integer, Refusal> faults = new TreeMap<>();
        IntConsumer fromToken = index -> {
            for (int field = 0; field < row.width(); field++) {
                strings.set(index * row.width() + field, "");
            }
            if (parser.currentToken() != JsonToken.START_OBJECT) {
                throw mismatch(row);
            }
            @Nullable Object[] values = fields(row);
            for (int field = 0; field < values.length; field++) {
                strings.set(index * row.width() + field, (String) Objects.requireNonNull(values[field]));
            }
        };
        int count = items(
                shape.limit(),
                index -> parser.nextRow(row, strings, index * row.width()),
                noting(shape.name(), faults, fromToken));
        return new StringRows<>(count, strings.build(count * row.width()), faults);
    }

    /** A reader for the items of the list that has just opened, which notes an invalid one and passes over its rest. */
    private IntConsumer noting(String list, SortedMap<Integer, Refusal> faults, IntConsumer reader) {
        int depth = parser.streamReadContext().getNestingDepth();
        return index -> {
            try {
                reader.accept(index);
            } catch (Refusal refusal) {
                if (refusal.reason() != Refusal.Reason.INVALID_REQUEST) {
                    throw refusal;
                }
                Refusal named = refusal.at(list + "[" + index + "]" + String.join("", path));
                path.clear();
                work.reserve(BYTES_PER_FAULT
                        + (long) Character.BYTES * named.detail().length());
                faults.put(index, named);
                parser.skipTo(depth);
            }
        };
    }

    /** Reads each item by the shortcut if that takes it, and else from its first token on. Returns their number. */
    private int items(ListLimit limit, IntPredicate shortcut, IntConsumer fromToken) {
        int longest = longestList.applyAsInt(limit);
        work.reserve(BYTES_PER_VALUE);
        for (int index = 0; ; index++) {
            if (index < longest && shortcut.test(index)) {
                continue;
            }
            if (parser.nextToken() == JsonToken.END_ARRAY) {
                return index;
            }
            if (index == longest) {
                throw new Refusal(
                        Refusal.Reason.TOO_LARGE,
                        "it has more than " + longest + " items. Send fewer in each request.");
            }
            try {
                fromToken.accept(index);
            } catch (Refusal | JacksonException failure) {
                path.addFirst("[" + index + "]");
                throw failure;
            }
        }
    }

    private Object whole(Shape shape) {
        if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT
                && parser.getNumberType() == JsonParser.NumberType.INT) {
            return shape == Shape.Scalar.INTEGER ? (Object) parser.getIntValue() : (Object) parser.getLongValue();
        }
        return Amounts.whole(Amounts.ordinary(parser::getDecimalValue), shape);
    }

    private BigDecimal decimal() {
        work.reserve(BYTES_PER_VALUE + parser.getStringLength());
        return Amounts.ordinary(parser::getDecimalValue);
    }

    private static String describe(@Nullable JsonToken token) {
        if (token == null) {
            return "empty";
        }
        return switch (token) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> "a string";
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> "a number";
            default -> String.valueOf(token.asString());
        };
    }
}
