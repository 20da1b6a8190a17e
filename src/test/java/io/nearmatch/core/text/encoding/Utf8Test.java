package io.nearmatch.core.text.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.RandomCases;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class Utf8Test {
    /** Both ends of each range in the table of well-formed sequences. */
    private static final int[] EDGES = {
        0, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xE1, 0xEC, 0xED, 0xEE, 0xEF, 0xF0,
        0xF1, 0xF3, 0xF4, 0xF5, 0xFF
    };

    private static void assertAgreesWithTheJdk(byte[] bytes, int length) {
        boolean valid = !UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(bytes, 0, length), CharBuffer.allocate(length + 2), true)
                .isError();
        assertThat(Utf8.isValid(bytes, length)).isEqualTo(valid);
    }

    @Test
    void itKnowsTheEdgesOfEveryRange() {
        byte[] bytes = new byte[4];
        for (int sequence = 0; sequence < Math.pow(EDGES.length, bytes.length); sequence++) {
            for (int i = 0, rest = sequence; i < bytes.length; i++, rest /= EDGES.length) {
                bytes[i] = (byte) EDGES[rest % EDGES.length];
            }
            assertAgreesWithTheJdk(bytes, bytes.length);
        }
    }

    @Property(tries = 3000)
    void itFindsDamageAnywhere(@ForAll long seed) {
        RandomCases cases =
                new RandomCases(seed, new RandomCases(seed).pick(List.of("a", "abcdefghijklmnopq’", "aé東🚀")));
        byte[] bytes = cases.string(1 + cases.random.nextInt(90)).getBytes(UTF_8);
        for (int hits = cases.random.nextInt(3); hits > 0; hits--) {
            bytes[cases.random.nextInt(bytes.length)] = (byte) EDGES[cases.random.nextInt(EDGES.length)];
        }
        assertAgreesWithTheJdk(bytes, bytes.length - cases.random.nextInt(2));
    }
}
