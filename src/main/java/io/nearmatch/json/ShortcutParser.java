package io.nearmatch.json;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.core.text.SymbolBuffer;
import io.nearmatch.core.text.SymbolWriter;
import io.nearmatch.core.text.Symbols;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.io.IOContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.UTF8StreamJsonParser;
import tools.jackson.core.sym.ByteQuadsCanonicalizer;

/**
 * Jackson's parser, with shortcuts through what makes a body large: long strings, and lists of strings or of objects of
 * strings. A shortcut passes only what is well-formed, and leaves the parser before anything else. So Jackson alone
 * decides what is an error, and words it.
 */
final class ShortcutParser extends UTF8StreamJsonParser {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(400)
                    .maxNameLength(1000)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final Work work;
    private final Cursor cursor;
    private final ChargedWriter pieces;

    /** Reaches the parts that Jackson hands to its own parsers. */
    private static final class Factory extends JsonFactory {
        private static final long serialVersionUID = 1;
        private static final Factory SHARED = new Factory();

        private Factory() {
            super(FACTORY);
        }

        ShortcutParser open(byte[] utf8, int from, int to, Work work) {
            return new ShortcutParser(
                    _createContext(_createContentReference(utf8, from, to - from), true),
                    _byteSymbolCanonicalizer.makeChild(_factoryFeatures),
                    utf8,
                    from,
                    to,
                    work);
        }
    }

    private ShortcutParser(IOContext context, ByteQuadsCanonicalizer names, byte[] utf8, int from, int to, Work work) {
        super(
                ObjectReadContext.empty(),
                context,
                FACTORY.getStreamReadFeatures(),
                FACTORY.getFormatReadFeatures(),
                null,
                names,
                utf8,
                from,
                to,
                0,
                false);
        this.work = work;
        this.cursor = new Cursor(utf8, to, work);
        this.pieces = new ChargedWriter(work);
    }

    /** The bytes are valid UTF-8. */
    static ShortcutParser open(byte[] utf8, int from, int to, Work work) {
        return Factory.SHARED.open(utf8, from, to, work);
    }

    /** The current token, which is a string that has not been read. */
    String string() {
        branchOff();
        String whole = cursor.string();
        if (whole != null) {
            rejoin();
            _tokenIncomplete = false;
            return whole;
        }
        cursor.copyTo(pieces);
        finishString(pieces);
        return pieces.take();
    }

    /** The same as symbols. */
    Symbols symbols() {
        branchOff();
        SymbolBuffer symbols = new SymbolBuffer(bytesLeft(), work);
        cursor.copyTo(symbols);
        SymbolWriter rest = new SymbolWriter(symbols, work);
        finishString(rest);
        return rest.finish();
    }

    private void finishString(Writer rest) {
        _tokenIncomplete = !cursor.take('"');
        rejoin();
        if (_tokenIncomplete) {
            readString(rest);
        }
    }

    /** Passes over the rest of a value, until the parser is back at this depth of nesting. */
    void skipTo(int depth) {
        while (_streamReadContext.getNestingDepth() > depth) {
            nextToken();
            work.tick(30);
        }
        // A shortcut must not start inside a string.
        if (_tokenIncomplete) {
            _skipString();
        }
    }

    /** An upper limit on the symbols still to come. */
    int bytesLeft() {
        return _inputEnd - _inputPtr;
    }

    /** In a list, its next item if that is a string. Null, with nothing read, if no shortcut leads through it. */
    @Nullable
    String nextString() {
        String item = startItem() && cursor.takeToken('"') ? cursor.string() : null;
        if (item != null) {
            finishItem();
        }
        return item;
    }

    /**
     * The same for an object that has each of its strings once, in any order. They are set from index {@code first} on.
     */
    boolean nextRow(Shape.RecordOf row, PackedStrings.Builder strings, int first) {
        if (!startItem()) {
            return false;
        }
        long seen = 0;
        for (int read = 0; read < row.width(); read++) {
            Shape.Field field =
                    cursor.takeToken(read == 0 ? '{' : ',') && cursor.takeToken('"') ? key(row.inOrder(), read) : null;
            if (field == null || !cursor.takeToken(':') || !cursor.takeToken('"')) {
                return false;
            }
            int start = strings.symbols().length();
            cursor.copyTo(strings.symbols());
            if (!cursor.take('"')) {
                return false;
            }
            strings.set(first + field.index(), start);
            seen |= 1L << field.index();
        }
        if (Long.bitCount(seen) < row.width() || !cursor.takeToken('}')) {
            return false;
        }
        finishItem();
        return true;
    }

    private boolean startItem() {
        branchOff();
        return !_streamReadContext.hasCurrentIndex() || cursor.takeToken(',');
    }

    /** Counts the item, so that Jackson expects a comma before the next. */
    private void finishItem() {
        _streamReadContext.expectComma();
        rejoin();
    }

    private Shape.@Nullable Field key(Shape.Field[] fields, int likeliest) {
        if (cursor.take(fields[likeliest].restOfKey())) {
            return fields[likeliest];
        }
        for (Shape.Field field : fields) {
            if (cursor.take(field.restOfKey())) {
                return field;
            }
        }
        return null;
    }

    private void branchOff() {
        cursor.moveTo(_inputPtr, _currInputRow, _currInputRowStart);
    }

    private void rejoin() {
        _inputPtr = cursor.at();
        _currInputRow = cursor.line();
        _currInputRowStart = cursor.lineStart();
    }
}
