package io.nearmatch.corpus;

import io.airlift.compress.zstd.ZstdOutputStream;
import io.nearmatch.Api;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.corpus.list.EntryList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Makes data folders, and spells what was loaded from them. */
final class Folders {
    private Folders() {}

    static Path write(Path root, String name, byte[] bytes) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.write(root.resolve(name), bytes);
    }

    static Path write(Path root, String name, String text) throws IOException {
        return write(root, name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Entries are "entry#count@id", and records "name:letters". */
    static String spell(Corpus corpus) {
        Work work = Work.unlimited();
        if (corpus instanceof Corpus.Words words) {
            EntryList list = words.list();
            return IntStream.range(0, (int) corpus.size())
                    .mapToObj(i -> list.entries().get(i)
                            + (list.counts() == null ? "" : "#" + list.counts()[i])
                            + (list.ids() == null ? "" : "@" + list.ids().get(i)))
                    .collect(Collectors.joining(" / "));
        }
        if (corpus instanceof Corpus.Sequence sequence) {
            Sequences records = sequence.volumes().get(0).sequences();
            int[] starts = records.recordStarts();
            return IntStream.range(0, starts.length - 1)
                    .mapToObj(i -> records.name(i, work) + ":" + records.letters(starts[i], starts[i + 1], work))
                    .collect(Collectors.joining(" ", records.residues().alphabet() + " ", ""));
        }
        return corpus instanceof Corpus.ProseCorpus prose
                ? prose.normalized().haystack().symbols().substring(0, (int) corpus.size(), work)
                : "nothing";
    }

    static byte[] packed(String ending, byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        if (ending.equals("bgz")) {
            bytes.write(bgzipBlock(Arrays.copyOf(plain, plain.length / 2)));
            bytes.write(bgzipBlock(Arrays.copyOfRange(plain, plain.length / 2, plain.length)));
            bytes.write(bgzipBlock(new byte[0]));
        } else if (ending.equals("gz")) {
            bytes.write(Api.gzip(plain));
        } else {
            try (OutputStream out = switch (ending) {
                case "xz" -> new XZOutputStream(bytes, new LZMA2Options(0));
                case "zst" -> new ZstdOutputStream(bytes);
                default -> new BZip2CompressorOutputStream(bytes, 1);
            }) {
                out.write(plain);
            }
        }
        return bytes.toByteArray();
    }

    /** A gzip member with the extra field that holds its size. */
    private static byte[] bgzipBlock(byte[] plain) {
        byte[] member = Api.gzip(plain);
        int size = member.length + 7;
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        member[3] = 4;
        block.write(member, 0, 10);
        block.writeBytes(new byte[] {6, 0, 'B', 'C', 2, 0, (byte) size, (byte) (size >> 8)});
        block.write(member, 10, member.length - 10);
        return block.toByteArray();
    }
}
