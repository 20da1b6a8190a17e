package io.nearmatch.core.text.fold;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.Transliterator;
import io.nearmatch.core.Work;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Spells any script in Latin letters, by ICU's {@code Any-Latin; Latin-ASCII}.
 *
 * <p>ICU cannot be interrupted. It takes up to a second to compile a script's rules, so another thread does that while
 * the job keeps to its deadline; and its time is quadratic in a string's length, so it gets a piece at a time.
 */
final class Transliteration {
    private static final int PIECE = 256;

    /** More than ICU's rules look at on either side of a letter. */
    private static final int OVERLAP = 32;

    private static final long STEPS_PER_SYMBOL = 5000;
    private static final long POLL_NANOS = 1_000_000;

    /** Both the builder and its string, in UTF-16, with room to grow. */
    private static final int BYTES_PER_CHAR = 6;

    /** By script: done once its rules are compiled. */
    private static final Map<Integer, CompletableFuture<String>> COMPILED = new ConcurrentHashMap<>();

    /** Loaded on first use. Threads may share it. */
    private static final class Icu {
        static final Transliterator TO_LATIN = Transliterator.getInstance("Any-Latin; Latin-ASCII");
    }

    private Transliteration() {}

    static String toLatin(int[] symbols, Work work) {
        StringBuilder latin = new StringBuilder();
        for (int from = 0, to; from < symbols.length; from = to) {
            to = endOfPiece(symbols, from);
            // A piece is read together with the end of the one before, and may revise how that was spelled.
            int overlap = Math.max(0, from - OVERLAP);
            String before = spell(symbols, overlap, from, work);
            String both = spell(symbols, overlap, to, work);
            int same = 0;
            while (same < Math.min(before.length(), both.length()) && before.charAt(same) == both.charAt(same)) {
                same++;
            }
            work.reserve((long) BYTES_PER_CHAR * both.length());
            latin.setLength(Math.max(0, latin.length() - (before.length() - same)));
            latin.append(both, same, both.length());
        }
        return latin.toString();
    }

    /** After a space if there is one near, since Thai is spelled word by word. */
    private static int endOfPiece(int[] symbols, int from) {
        if (symbols.length - from <= PIECE) {
            return symbols.length;
        }
        for (int end = from + PIECE; end > from + PIECE / 2; end--) {
            if (symbols[end - 1] == ' ') {
                return end;
            }
        }
        return from + PIECE;
    }

    private static String spell(int[] symbols, int from, int to, Work work) {
        int lastScript = UScript.INVALID_CODE;
        for (int i = from; i < to; i++) {
            int script = symbols[i] < 0x80 ? lastScript : UScript.getScript(symbols[i]);
            if (script != lastScript) {
                awaitRules(script, symbols[i], work);
                lastScript = script;
            }
        }
        String piece = new String(symbols, from, to - from);
        boolean ascii = lastScript == UScript.INVALID_CODE;
        work.tick((ascii ? 2 : STEPS_PER_SYMBOL) * (to - from));
        return ascii ? piece : Icu.TO_LATIN.transliterate(piece);
    }

    private static void awaitRules(int script, int sample, Work work) {
        CompletableFuture<String> compiled = COMPILED.computeIfAbsent(
                script,
                key -> CompletableFuture.supplyAsync(
                        () -> Icu.TO_LATIN.transliterate(Character.toString(sample)), Transliteration::startDaemon));
        while (!compiled.isDone()) {
            LockSupport.parkNanos(POLL_NANOS);
            work.tick(POLL_NANOS);
        }
    }

    private static void startDaemon(Runnable task) {
        Thread thread = new Thread(task, "nearmatch-transliteration");
        thread.setDaemon(true);
        thread.start();
    }
}
