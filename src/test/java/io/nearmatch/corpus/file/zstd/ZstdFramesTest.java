package io.nearmatch.corpus.file.zstd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ZstdFramesTest {
    private static byte[] packed(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new ZstdOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    private static byte[] inflated(byte[] packed) throws IOException {
        return new ZstdFrames(new ByteArrayInputStream(packed)).readAllBytes();
    }

    /** Skewed letters, with runs and repeats near and far. */
    private static byte[] sample(Random random, int length) {
        byte[] plain = new byte[length];
        int letters = 1 << random.nextInt(9);
        int repeats = 1 << random.nextInt(12);
        for (int at = 0; at < length; ) {
            if (at > 0 && random.nextInt(repeats) == 0) {
                int offset = 1 + random.nextInt(Math.min(at, 1 << random.nextInt(21)));
                for (int end = Math.min(length, at + (1 << random.nextInt(12))); at < end; at++) {
                    plain[at] = plain[at - offset];
                }
            } else {
                plain[at++] = (byte) random.nextInt(1 + random.nextInt(letters));
            }
        }
        return plain;
    }

    @Property(tries = 100)
    void whatAnotherLibraryWroteComesBack(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] plain = sample(random, random.nextInt(1 << random.nextInt(20)));
        assertThat(Arrays.mismatch(inflated(packed(plain)), plain)).isEqualTo(-1);
    }

    @Test
    void aFileMayBeLongerThanItsWindow() throws IOException {
        byte[] plain = sample(new Random(1), 5 << 20);
        assertThat(Arrays.mismatch(inflated(packed(plain)), plain)).isEqualTo(-1);
    }

    @Test
    void aCutIsNoticedAnywhereButBetweenFrames() throws IOException {
        String frame = HexFormat.of().formatHex(packed(new byte[] {1, 2, 3}));
        String skippable = "502a4d1802000000abcd";
        byte[] whole = HexFormat.of().parseHex(frame + skippable + frame);
        assertThat(inflated(whole)).containsExactly(1, 2, 3, 1, 2, 3);
        for (int at = 1; at < whole.length; at++) {
            byte[] cut = Arrays.copyOf(whole, at);
            if (2 * at != frame.length() && 2 * at != frame.length() + skippable.length()) {
                assertThatIOException().as("cut at %d", at).isThrownBy(() -> inflated(cut));
            }
        }
    }
}
