package io.nearmatch.corpus;

import io.nearmatch.core.Refusal;
import java.util.regex.Pattern;

/** GenBank's and EMBL's flat files, in which each record's residues follow its annotations. */
final class FlatFiles {
    private static final Pattern START =
            Pattern.compile("\\uFEFF?\\s*(LOCUS {2,}\\S+ +\\d+ (bp|aa)|ID {3}\\S+.*\\d (BP|AA)\\.)");

    private FlatFiles() {}

    static boolean isOne(String text) {
        return START.matcher(text).lookingAt();
    }

    static boolean holdsProtein(String text) {
        return text.stripLeading().lines().findFirst().orElse("").matches(".*\\d (aa|AA)\\b.*");
    }

    /** A record is named as NCBI's FASTA names it: by its accession and version, if it has those. */
    static String asFasta(String text) {
        StringBuilder fasta = new StringBuilder();
        String name = null;
        boolean inResidues = false;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            if (line.startsWith("//")) {
                name = null;
                inResidues = false;
            } else if (inResidues) {
                fasta.append(line).append('\n');
            } else if (line.startsWith("LOCUS ") || line.startsWith("ID   ") || line.startsWith("VERSION ")) {
                String[] words = line.split("[\\s;]+", 3);
                name = words.length > 1 && !words[1].isEmpty() ? words[1] : name;
            } else if (line.startsWith("ORIGIN") || line.startsWith("SQ   ")) {
                fasta.append('>').append(name).append('\n');
                inResidues = true;
            }
        }
        if (name != null) {
            throw Refusal.invalid("it is cut short: record " + Refusal.quote(name) + " does not end in //.");
        }
        return fasta.toString();
    }
}
