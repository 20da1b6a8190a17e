package io.nearmatch.corpus;

import io.nearmatch.corpus.file.DataFile;
import io.nearmatch.corpus.file.Sidecar;
import java.util.List;

/** What a file's ending says that it holds. The empty ending stands for none. */
enum Format {
    PROSE(12, "txt", "md", "rst", "adoc", "log", ""),
    SEQUENCES(4, "fa", "fasta", "fas", "fna", "ffn", "fq", "fastq", "faa", "2bit"),
    LINES(50, "txt", ""),
    TABLE(50, "csv", "tsv", "jsonl", "xlsx"),
    HUNSPELL(50, "dic"),
    METRIC(50, "json");

    /** Roughly the most that loading takes at once, for each byte of the inflated file. */
    final int heapPerByte;

    private final String endings;

    Format(int heapPerByte, String... endings) {
        this.heapPerByte = heapPerByte;
        this.endings = String.join(" ", endings);
    }

    List<String> endings() {
        return List.of(endings.split(" ", -1));
    }

    /** NAME.json goes before the ending. */
    Format under(Sidecar settings) {
        if (settings.alphabet() != null && (this == PROSE || this == SEQUENCES)) {
            return settings.alphabet().equals("text") ? PROSE : SEQUENCES;
        }
        return this == LINES && settings.describesTable() ? TABLE : this;
    }

    boolean isThatOf(DataFile file) {
        return !file.isFolder() && endings().contains(file.ending());
    }

    /** Why a file that has none of these formats is skipped. */
    static String whyNot(DataFile file, List<Format> formats) {
        List<String> endings = formats.stream()
                .flatMap(format -> format.endings().stream())
                .map(ending -> ending.isEmpty() ? "no ending" : "." + ending)
                .sorted()
                .toList();
        String wayOut = switch (file.ending()) {
            case "zip", "tar", "tgz", "7z", "rar" -> " Unpack the archive.";
            case "lz4", "lz", "lzma", "br", "z" -> " Compress it with gzip, xz, zstd or bzip2 instead.";
            case "xls", "xlsm", "xlsb", "ods", "numbers" -> " Save the sheet as .xlsx or .csv.";
            case "ndjson" -> " Rename it to .jsonl.";
            default -> "";
        };
        return (file.ending().isEmpty() ? "it has no ending" : "it ends in ." + file.ending())
                + ", and only these are read there: " + String.join(", ", endings) + "." + wayOut;
    }
}
