package io.nearmatch.task.search;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.text.fold.Ignore;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.task.options.Fields;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether the text is read as prose or as a sequence. */
record SequenceOptions(
        @Doc(
                value =
                        "dna reads IUPAC symbols, and protein the letters A to Z and *; both read FASTA and FASTQ, and skip gaps, digits and comments. The default is text, or the corpus's own.",
                oneOf = {"text", "dna", "protein"})
        @Nullable
        String alphabet,

        @Doc("In DNA, whether to search for the pattern's reverse complement too.") @Nullable
        Boolean bothStrands) {

    private enum Alphabet {
        TEXT,
        DNA,
        PROTEIN
    }

    /** Null for prose. */
    @Nullable
    Residues residues(@Nullable Residues byDefault) {
        Residues residues = alphabet == null
                ? byDefault
                : switch (Fields.choice("alphabet", alphabet, Alphabet.TEXT)) {
                    case TEXT -> null;
                    case DNA -> Residues.DNA;
                    case PROTEIN -> Residues.PROTEIN;
                };
        if (hasStrands() && residues != Residues.DNA) {
            throw Refusal.invalid("bothStrands: only DNA has strands. "
                    + (residues == null ? "Add \"alphabet\": \"dna\", or leave it out." : "Leave it out."));
        }
        return residues;
    }

    /** Sequences have no words, lines or punctuation. The older kinds of ignore are accepted, and change nothing. */
    static void refuseProseOptions(Searcher.SearchRules options) {
        refuseIf(options.layout().boundary() != Boundary.ANY, "boundary");
        refuseIf(options.layout().context() != null, "context");
        refuseIf(options.layout().singleLine(), "singleLine");
        refuseIf(options.spans().lineNumbers(), "lineNumbers");
        refuseIf(
                Stream.of(Ignore.VOWEL_MARKS, Ignore.PUNCTUATION, Ignore.SPACING, Ignore.SYLLABLES)
                        .anyMatch(options.folding()::ignores),
                "ignore");
        refuseIf(options.folding().replaces(), "replace");
    }

    private static void refuseIf(boolean given, String field) {
        if (given) {
            throw Refusal.invalid(field + ": it has no meaning in a sequence. Leave it out, or search prose.");
        }
    }

    boolean hasStrands() {
        return Boolean.TRUE.equals(bothStrands);
    }
}
