package io.nearmatch.core.text.span;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.Documents;
import io.nearmatch.core.text.SymbolBuffer;
import io.nearmatch.core.text.Symbols;
import org.jspecify.annotations.Nullable;

/** Makes one folded text from another, left to right, and keeps the way back to the text as it was sent. */
public final class TextRewriter {
    private final FoldedText source;
    private final OriginMap.OriginCursor sourceOrigins;
    private final SymbolBuffer written;
    private final OriginMap origins = new OriginMap();
    private final Work work;

    public TextRewriter(FoldedText source, Work work) {
        this.source = source;
        this.sourceOrigins = source.origins().cursor();
        this.written = new SymbolBuffer(source.symbols().length(), work);
        this.work = work;
    }

    public int length() {
        return written.length();
    }

    /** Copies the source's symbols {@code [from, to)}. */
    public void keep(int from, int to) {
        Symbols symbols = source.symbols();
        for (int at = from; at < to; ) {
            int count = Math.min(Work.CHUNK, Math.min(to, sourceOrigins.inStepUntil(at)) - at);
            origins.add(written.length(), sourceOrigins.start(at), sourceOrigins.end(at), work);
            origins.continueTo(sourceOrigins.end(at + count - 1));
            if (symbols.isNarrow()) {
                written.addLatin1(symbols.lowBytes(), at, count);
            } else {
                for (int i = at; i < at + count; i++) {
                    written.add(symbols.at(i));
                }
            }
            at += count;
            work.tick(10L + count);
        }
    }

    /** Adds a symbol that stands for all of the source's {@code [from, to)}. */
    public void write(int symbol, int from, int to) {
        origins.add(written.length(), sourceOrigins.start(from), sourceOrigins.end(to - 1), work);
        written.add(symbol);
        work.tick(10);
    }

    public FoldedText finish(@Nullable Documents documents, int[] recordStarts) {
        return new FoldedText(source.original(), written.build(), origins, documents, recordStarts);
    }
}
