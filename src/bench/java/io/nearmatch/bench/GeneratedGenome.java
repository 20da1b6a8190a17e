package io.nearmatch.bench;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Random FASTA in the shape of a human genome: chromosomes of its lengths, small contigs, long runs of N, lower case, a
 * few IUPAC codes, and a million copies of one repeat.
 */
final class GeneratedGenome {
    /** In every copy of the repeat, though with mutations. */
    static final String REPEATED_GUIDE = "GCCTGTAATCCCAGCACTTTGGG";

    private static final int[] MILLIONS = {
        249, 242, 198, 190, 182, 171, 159, 145, 138, 134, 135, 133, 114, 107, 102, 90, 83, 80, 59, 64, 47, 51, 156, 57
    };
    private static final int CONTIGS = 400;
    private static final int LINE = 60;

    /** Each block of lines has one copy of the repeat, in lower case. */
    private static final int BLOCK = 50 * LINE;

    private static final int REPEAT_LENGTH = 300;
    private static final int MUTATIONS = REPEAT_LENGTH / 10;
    private static final int BLOCKS_BETWEEN_SITES = 800;
    private static final byte[] BASES = "ACGT".getBytes(StandardCharsets.US_ASCII);

    /** A guide with its PAM, and where it stands. */
    record Site(String guide, String record, long start) {}

    final List<Site> sites = new ArrayList<>();
    long bases;

    private final SplittableRandom random = new SplittableRandom(38);
    private final byte[] repeat = new byte[REPEAT_LENGTH];
    private final byte[] block = new byte[BLOCK];

    GeneratedGenome(Path file) throws IOException {
        fill(repeat);
        System.arraycopy(REPEATED_GUIDE.getBytes(StandardCharsets.US_ASCII), 0, repeat, 20, REPEATED_GUIDE.length());
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 20)) {
            for (int i = 0; i < MILLIONS.length; i++) {
                write("chr" + (i + 1), MILLIONS[i] * 1_000_000 / BLOCK, out);
            }
            for (int i = 0; i < CONTIGS; i++) {
                write("contig" + i, 1 + random.nextInt(25), out);
            }
        }
    }

    private void write(String name, int blocks, OutputStream out) throws IOException {
        out.write((">" + name + " generated\n").getBytes(StandardCharsets.US_ASCII));
        for (int i = 0; i < blocks; i++) {
            // A twentieth of a chromosome is its centromere.
            if (i >= blocks * 8 / 20 && i < blocks * 9 / 20) {
                Arrays.fill(block, (byte) 'N');
            } else {
                nextBlock();
                if (i % BLOCKS_BETWEEN_SITES == BLOCKS_BETWEEN_SITES / 2) {
                    block[21] = 'G';
                    block[22] = 'G';
                    block[30] = 'R';
                    sites.add(new Site(
                            new String(block, 0, 20, StandardCharsets.US_ASCII) + "NGG", name, (long) i * BLOCK));
                }
            }
            for (int at = 0; at < BLOCK; at += LINE) {
                out.write(block, at, LINE);
                out.write('\n');
            }
            bases += BLOCK;
        }
    }

    private void nextBlock() {
        fill(block);
        int start = LINE + random.nextInt(BLOCK - LINE - REPEAT_LENGTH);
        System.arraycopy(repeat, 0, block, start, REPEAT_LENGTH);
        for (int i = 0; i < MUTATIONS; i++) {
            block[start + random.nextInt(REPEAT_LENGTH)] = BASES[random.nextInt(BASES.length)];
        }
        for (int at = start; at < start + REPEAT_LENGTH; at++) {
            block[at] |= 0x20;
        }
    }

    private void fill(byte[] letters) {
        for (int from = 0; from < letters.length; from += Integer.SIZE) {
            long bits = random.nextLong();
            for (int at = from; at < Math.min(letters.length, from + Integer.SIZE); at++, bits >>>= 2) {
                letters[at] = BASES[(int) bits & 3];
            }
        }
    }
}
