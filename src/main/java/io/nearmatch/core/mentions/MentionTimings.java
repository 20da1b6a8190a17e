package io.nearmatch.core.mentions;

/**
 * What {@code auto} assumes of the engines' speeds, in nanoseconds. They never change an answer.
 *
 * <p>To measure them again, run the benchmark with {@code --sections=auto --jobs=mentions}, which times every engine on
 * each case and names those where {@code auto} is behind.
 */
final class MentionTimings {
    // search-batch: each entry is prepared, and then either filtered along the text or indexed.
    static final double SEARCH_ENTRY = 1000;
    static final double SEARCH_FILTER_SYMBOL = 0.1;
    static final double SEARCH_INDEX_ENTRY = 500;
    static final double SEARCH_GROWTH_PER_EDIT = 40;
    static final double SEARCH_READ_SYMBOL = 10;

    /** Under weights its filters pass much more. */
    static final double SEARCH_WEIGHTED = 7;

    // rabin-karp: a symbol of the list, and one of the text.
    static final double HASH_ENTRY_SYMBOL = 6;
    static final double HASH_TEXT_SYMBOL = 12;

    // trie: a text of n symbols takes about 20·√n states, whose nodes multiply with each edit, and grow
    // with the root of the list's size from the usual one on.
    static final double TRIE_ENTRY_SYMBOL = 60;
    static final double TRIE_ENTRY = 3;
    static final double TRIE_TEXT_SYMBOL = 20;
    static final double TRIE_STATES_PER_ROOT = 20;
    static final double TRIE_USUAL_ENTRIES = 5000;
    static final double TRIE_STATE = 60;
    static final double TRIE_GROWTH_PER_EDIT = 15;

    // piece-index: a symbol of the list, one of the text, a node that the walk visits, and an entry that has a piece.
    static final double PIECE_ENTRY_SYMBOL = 60;
    static final double PIECE_TEXT_SYMBOL = 30;
    static final double PIECE_NODE = 55;
    static final double PIECE_HIT = 220;

    /** Symbols agree this many times as often after others that did as they do by chance; about so in names and words. */
    static final double CORRELATION = 1.4;

    /** A span may start at this many times as many positions if it may split a word. */
    static final double STARTS_PER_WORD = 5;

    private MentionTimings() {}
}
