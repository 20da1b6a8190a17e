package io.nearmatch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The corpora that a service starts with. One heap is not asked to hold them all. */
enum DataFolder {
    TEXTS,
    LISTS,
    SEQUENCES;

    static final String FASTA = "texts/ecoli.fna";

    Path path() {
        return Programs.OUTPUT.resolve("data").resolve(name().toLowerCase(Locale.ROOT));
    }

    /** Writes the folder, and returns the settings of a service that reads it and has one worker. */
    List<String> prepare() throws IOException {
        Path dictionaries = Files.createDirectories(path().resolve("dictionaries"));
        if (this == TEXTS) {
            Path texts = Files.createDirectories(path().resolve("texts"));
            String genome = Inputs.text("genome");
            Files.writeString(texts.resolve("genome.txt"), genome);
            Files.writeString(path().resolve(FASTA), ">ecoli\n" + genome + "\n");
            Files.writeString(texts.resolve("bible.txt"), Inputs.text("bible"));
            Files.write(dictionaries.resolve("words.txt"), Inputs.words());
            Files.write(dictionaries.resolve(DocumentRows.GLOSSARY + ".txt"), DocumentRows.glossary());
        } else if (this == SEQUENCES) {
            Path texts = Files.createDirectories(path().resolve("texts"));
            ReadRows.write(texts);
            ProteinRows.write(texts);
        } else {
            for (EntryList list : EntryList.values()) {
                Files.write(dictionaries.resolve(list.corpus() + ".txt"), list.entries());
            }
        }
        return List.of("--nearmatch.workers=1", "--nearmatch.data-dir=" + path());
    }
}
