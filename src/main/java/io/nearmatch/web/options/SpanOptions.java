package io.nearmatch.web.options;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.duplicates.WordIndex;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.core.text.span.OffsetUnit;
import io.nearmatch.core.text.span.SpanStyle;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Catalog;
import io.nearmatch.runtime.Settings;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The text in which spans are found, and how they are reported. */
public record SpanOptions(
        @Schema(description = "The text to look in. Send this or corpus.", implementation = String.class) @Nullable
        Symbols text,

        @Schema(description = "The name of a text or folder from /v1/corpora. Send this or text.") @Nullable
        String corpus,

        @Schema(description = "How many of the first-ranked matches to keep. 1,000 by default, and at most 100,000.")
        @Nullable
        Integer limit,

        @Schema(
                description = "What start and end count; codePoints by default.",
                allowableValues = {"codePoints", "utf16", "utf8"})
        @Nullable
        String offsets,

        @Schema(description = "Whether each match has the numbers of its first and last line.") @Nullable
        Boolean lineNumbers) {

    private static final int DEFAULT_LIMIT = 1000;

    public int mostMatches(Settings settings) {
        return Fields.limit(limit, DEFAULT_LIMIT, settings);
    }

    public SpanStyle style(Boundary boundary) {
        return new SpanStyle(
                Fields.choice("offsets", offsets, OffsetUnit.CODE_POINTS),
                Boolean.TRUE.equals(lineNumbers),
                boundary == Boundary.LINE);
    }

    /** Null unless the corpus is a file of sequences. */
    public @Nullable Residues residuesOfCorpus(Catalog catalog) {
        return corpus == null ? null : catalog.residues(corpus);
    }

    public SearchText.Prose prose(Folding folding, Catalog catalog, Call call) {
        return Fields.inlineOrNamed(
                "text",
                text,
                "corpus",
                corpus,
                inline -> Refusal.naming("text", () -> new SearchText.Prose(folding.prepare(inline, call.work()))),
                name -> catalog.prose(name, folding, call));
    }

    /** The words of what {@link #prose} gave. */
    public WordIndex words(SearchText.Prose prose, Folding folding, Catalog catalog, Call call) {
        return corpus == null ? new WordIndex(prose.haystack(), call.work()) : catalog.words(corpus, folding, call);
    }

    public SearchText.Records records(Residues residues, Catalog catalog, Call call) {
        return Fields.inlineOrNamed(
                "text",
                text,
                "corpus",
                corpus,
                inline -> Refusal.naming(
                        "text", () -> new SearchText.Records(Sequences.parse(inline, residues, call.work()))),
                name -> catalog.records(name, residues, call));
    }
}
