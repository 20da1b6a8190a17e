package io.nearmatch.corpus.file.zstd;

/** XXH64 with a seed of 0, which is a frame's checksum. */
final class XxHash64 {
    private static final long P1 = 0x9E3779B185EBCA87L;
    private static final long P2 = 0xC2B2AE3D27D4EB4FL;
    private static final long P3 = 0x165667B19E3779F9L;
    private static final long P4 = 0x85EBCA77C2B2AE63L;
    private static final long P5 = 0x27D4EB2F165667C5L;
    private static final int STRIPE = 32;

    /** The first starts at P1 + P2. */
    private final long[] lanes = {0x60EA27EEADC0B5D6L, P2, 0, -P1};

    private final byte[] stripe = new byte[STRIPE + Long.BYTES];
    private long length;

    void update(byte[] bytes, int from, int to) {
        for (int at = from; at < to; ) {
            int held = (int) (length % STRIPE);
            int count = Math.min(STRIPE - held, to - at);
            System.arraycopy(bytes, at, stripe, held, count);
            at += count;
            length += count;
            for (int lane = 0; lane < lanes.length && held + count == STRIPE; lane++) {
                lanes[lane] = round(lanes[lane], BackwardBits.longAt(stripe, Long.BYTES * lane));
            }
        }
    }

    long digest() {
        long hash = P5;
        if (length >= STRIPE) {
            hash = Long.rotateLeft(lanes[0], 1)
                    + Long.rotateLeft(lanes[1], 7)
                    + Long.rotateLeft(lanes[2], 12)
                    + Long.rotateLeft(lanes[3], 18);
            for (long lane : lanes) {
                hash = (hash ^ round(0, lane)) * P1 + P4;
            }
        }
        hash += length;
        int held = (int) (length % STRIPE);
        int at = 0;
        for (; at + Long.BYTES <= held; at += Long.BYTES) {
            hash = Long.rotateLeft(hash ^ round(0, BackwardBits.longAt(stripe, at)), 27) * P1 + P4;
        }
        for (; at + Integer.BYTES <= held; at += Integer.BYTES) {
            hash = Long.rotateLeft(hash ^ (BackwardBits.longAt(stripe, at) & 0xFFFFFFFFL) * P1, 23) * P2 + P3;
        }
        for (; at < held; at++) {
            hash = Long.rotateLeft(hash ^ (stripe[at] & 0xFF) * P5, 11) * P1;
        }
        hash = (hash ^ hash >>> 33) * P2;
        hash = (hash ^ hash >>> 29) * P3;
        return hash ^ hash >>> 32;
    }

    private static long round(long lane, long input) {
        return Long.rotateLeft(lane + input * P2, 31) * P1;
    }
}
