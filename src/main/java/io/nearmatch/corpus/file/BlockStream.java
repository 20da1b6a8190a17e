package io.nearmatch.corpus.file;

import java.io.IOException;
import java.io.InputStream;

/** A stream that has only to read into arrays. */
abstract class BlockStream extends InputStream {
    @Override
    public abstract int read(byte[] into, int from, int most) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }
}
