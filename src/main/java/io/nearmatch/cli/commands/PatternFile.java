package io.nearmatch.cli.commands;

import io.nearmatch.cli.io.Input;
import io.nearmatch.cli.io.Terminal;
import io.nearmatch.corpus.InputFile;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.corpus.table.Table;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads locate's patterns from FASTA, from a sequence on each line, or from a table such as an order of primers. */
final class PatternFile {
    private static final Predicate<String> IS_DNA =
            Pattern.compile("(?i)(5\\W*)?[ACGTURYSWKMBDHVNI\\h.-]+(3\\W?)?").asMatchPredicate();

    /** A first row is a header only by its words, so that a mistyped sequence there is refused and not dropped. */
    private static final Predicate<String> IS_HEADING = Pattern.compile(
                    "(?i)(?<![a-z])(seq|sequence|pattern|primer|guide|oligo|spacer|probe|barcode|adapter|motif|peptide)s?(?![a-z])")
            .asPredicate();

    private PatternFile() {}

    static void read(String file, Sidecar settings, Terminal terminal, Patterns into) {
        Sidecar headless = settings.withHeader(false);
        try (Input input = Input.whole(file, headless, terminal)) {
            input.read(open -> {
                if (open.isTable()) {
                    addRows(open.table(), input.name(), into);
                } else {
                    addText(open.text(), file, into);
                }
                return open;
            });
        }
    }

    private static void addText(String text, String file, Patterns into) throws IOException {
        List<String> lines = text.lines()
                .map(String::strip)
                .map(line -> line.startsWith(";") || line.startsWith("#") ? "" : line)
                .toList();
        if (lines.stream().anyMatch(line -> line.startsWith(">"))) {
            addFasta(lines, file, into);
        } else if (lines.stream().anyMatch(Pattern.compile("[\t,;]").asPredicate())) {
            byte[] rows = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
            try (InputFile table =
                    InputFile.of(new ByteArrayInputStream(rows), "", Sidecar.NONE.withHeader(false), warning -> {})) {
                addRows(table.table(), Input.nameOf(file), into);
            }
        } else {
            for (int index = 0; index < lines.size(); index++) {
                String line = lines.get(index);
                String[] words = line.split("\\h+", 2);
                if (words.length == 2
                        && !IS_DNA.test(line)
                        && IS_DNA.test(words[1])
                        && words[0].matches(".*[^A-Z].*")) {
                    into.add(words[1], words[0], Patterns.place(file, index));
                } else if (!line.isEmpty()) {
                    into.add(line, line, Patterns.place(file, index));
                }
            }
        }
    }

    private static void addFasta(List<String> lines, String file, Patterns into) {
        for (int index = 0; index < lines.size(); ) {
            String place = Patterns.place(file, index);
            String first = lines.get(index++);
            if (first.startsWith(">")) {
                StringBuilder sequence = new StringBuilder();
                while (index < lines.size() && !lines.get(index).startsWith(">")) {
                    sequence.append(lines.get(index++));
                }
                String name = first.substring(1).strip().split("\\s", 2)[0];
                into.add(sequence.toString(), name.isEmpty() ? sequence.toString() : name, place);
            } else if (!first.isEmpty()) {
                into.add(first, first, place);
            }
        }
    }

    /** The first other cell of a row names its sequence. */
    private static void addRows(Table table, String file, Patterns into) {
        if (table.size() == 0) {
            return;
        }
        int column = sequenceColumn(table);
        int header = headerRow(table, column);
        for (int row = header + 1; row < table.size(); row++) {
            List<String> filled = table.row(row).stream()
                    .map(Table::trimmed)
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            String sequence = filled.size() == 1 && header < 0 ? filled.get(0) : Table.trimmed(table.cell(row, column));
            String name = filled.stream()
                    .filter(cell -> !cell.equals(sequence))
                    .findFirst()
                    .orElse(sequence);
            into.add(sequence, name, file + ", row " + (row + 1));
        }
    }

    /** It may stand under a title, but above any DNA. It is -1 if there is none. */
    private static int headerRow(Table table, int column) {
        int firstDna = IntStream.range(0, table.size())
                .filter(row -> IS_DNA.test(Table.trimmed(table.cell(row, column))))
                .findFirst()
                .orElse(1);
        return IntStream.range(0, firstDna)
                .filter(row -> IS_HEADING.test(table.cell(row, column)))
                .max()
                .orElse(-1);
    }

    /** The one with the most DNA. Among proteins, it is the last that is headed so, or else the last. */
    private static int sequenceColumn(Table table) {
        Comparator<Integer> byBases = Comparator.comparingLong(column -> {
            List<String> dna = IntStream.range(0, table.size())
                    .mapToObj(row -> Table.trimmed(table.cell(row, column)))
                    .filter(IS_DNA)
                    .toList();
            return 2 * dna.size() < table.size() - Math.max(0, headerRow(table, column))
                    ? 0
                    : dna.stream().mapToLong(String::length).sum();
        });
        return IntStream.range(0, table.columns().size())
                .boxed()
                .max(byBases.thenComparing(column -> IS_HEADING.test(table.cell(0, column)))
                        .thenComparing(Comparator.naturalOrder()))
                .orElseThrow();
    }
}
