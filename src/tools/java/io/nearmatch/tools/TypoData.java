package io.nearmatch.tools;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.LookupCriteria;
import io.nearmatch.core.lookup.run.Lookup;
import io.nearmatch.core.lookup.trie.TrieLookup;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.corpus.file.TextFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;

/** Real misspellings, split by the word meant so that no word is on both sides, and the list to correct them from. */
public final class TypoData {
    private static final int PARTS = 5;

    public record Typo(String written, String meant) {
        boolean isHeldOut() {
            CRC32 checksum = new CRC32();
            checksum.update(meant.getBytes(StandardCharsets.UTF_8));
            return checksum.getValue() % PARTS == 0;
        }
    }

    private final List<Typo> typos;
    private final Dictionary dictionary;

    public TypoData(Path typosFile, Path wordsFile) throws IOException {
        typos = TextFiles.entries(TextFiles.read(typosFile)).stream()
                .map(line -> line.split("\t", 2))
                .map(pair -> new Typo(pair[0], pair[1]))
                .toList();
        dictionary = new Dictionary(TextFiles.entries(TextFiles.read(wordsFile)), Folding.NFC, Work.unlimited());
    }

    List<Typo> forFitting() {
        return typos.stream().filter(typo -> !typo.isHeldOut()).toList();
    }

    public List<Typo> heldOut() {
        return typos.stream().filter(Typo::isHeldOut).toList();
    }

    List<String> nearest(Metric metric, String written, int limit) {
        LookupCriteria options = new LookupCriteria(metric.model(), Folding.NFC, Bound.NONE, limit, false);
        return new Lookup(new TrieLookup(), dictionary, options, Work.unlimited())
                .nearest(written).stream().map(Lookup.Match::text).toList();
    }
}
