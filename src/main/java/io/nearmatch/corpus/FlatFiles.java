package io.nearmatch.corpus;

import io.nearmatch.core.Refusal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** GenBank's and EMBL's flat files, in which each record's residues follow its annotations, read as FASTA. */
final class FlatFiles extends Reader {
    private static final Pattern START =
            Pattern.compile("\\uFEFF?\\s*(LOCUS {2,}\\S+ +\\d+ (bp|aa)|ID {3}\\S+.*\\d (BP|AA)\\.)");

    private final BufferedReader lines;
    private CharBuffer fasta = CharBuffer.allocate(0);
    private @Nullable String name;
    private boolean inResidues;

    FlatFiles(Reader text) {
        this.lines = new BufferedReader(text);
    }

    static boolean isOne(String text) {
        return START.matcher(text).lookingAt();
    }

    static boolean holdsProtein(String text) {
        return text.stripLeading().lines().findFirst().orElse("").matches(".*\\d (aa|AA)\\b.*");
    }

    @Override
    public int read(char[] into, int from, int most) throws IOException {
        while (!fasta.hasRemaining()) {
            String line = lines.readLine();
            if (line == null && name != null) {
                throw Refusal.invalid("it is cut short: record " + Refusal.quote(name) + " does not end in //.");
            }
            if (line == null) {
                return -1;
            }
            fasta = CharBuffer.wrap(asFasta(line));
        }
        int count = Math.min(most, fasta.remaining());
        fasta.get(into, from, count);
        return count;
    }

    /** A record is named as NCBI's FASTA names it: by its accession and version, if it has those. */
    private String asFasta(String line) {
        if (line.startsWith("//")) {
            name = null;
            inResidues = false;
        } else if (inResidues) {
            return line + "\n";
        } else if (line.startsWith("LOCUS ") || line.startsWith("ID   ") || line.startsWith("VERSION ")) {
            String[] words = line.split("[\\s;]+", 3);
            name = words.length > 1 && !words[1].isEmpty() ? words[1] : name;
        } else if (line.startsWith("ORIGIN") || line.startsWith("SQ   ")) {
            inResidues = true;
            return ">" + name + "\n";
        }
        return "";
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
