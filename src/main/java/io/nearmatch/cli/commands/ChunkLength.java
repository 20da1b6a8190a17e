package io.nearmatch.cli.commands;

/** How much text grep searches at once: enough to repay preparing the patterns, but no more than keeps its matches few. */
final class ChunkLength {
    /** It is no power of two, at which a search's stripes would share the cache's lines. */
    private static final int USUAL = 1_000_000;

    private static final int SHORTEST = 4000;
    private static final int MOST_GROWTH = 16;
    private static final int MATCHES = 10_000;

    /** Preparing a pattern takes about as long as searching this much text, or as listing this many matches. */
    private static final long CHARS_PER_PATTERN = 2000;

    private static final long MATCHES_PER_PATTERN = 4;

    private final long longest;
    private final long mostMatches;
    private volatile int chars = SHORTEST;

    ChunkLength(int patterns) {
        this.longest = Math.max(USUAL, Math.min(4 * USUAL, CHARS_PER_PATTERN * patterns));
        this.mostMatches = MATCHES + MATCHES_PER_PATTERN * patterns;
    }

    int chars() {
        return chars;
    }

    /** Any thread may call it, with a chunk's length and the matches that it had. */
    void adapt(int length, long matches) {
        long fitting = mostMatches * length / Math.max(1, matches);
        chars = (int) Math.max(SHORTEST, Math.min(fitting, Math.min(longest, (long) MOST_GROWTH * chars)));
    }
}
