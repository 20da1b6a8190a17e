package io.nearmatch.task.options;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.core.text.span.OffsetUnit;
import io.nearmatch.core.text.span.SpanStyle;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.task.Catalog;
import io.nearmatch.task.Indexed;
import io.nearmatch.task.TaskContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text in which spans are found, and how they are reported. */
public record SpanOptions(
        @Doc("The text to look in. Send this or corpus.") @Nullable
        Symbols text,

        @Doc("The name of a text or folder from /v1/corpora. Send this or text.") @Nullable
        String corpus,

        @Doc("How many of the first-ranked matches to keep. 1,000 by default, and at most 100,000.") @Nullable
        Integer limit,

        @Doc(
                value = "What start and end count; codePoints by default.",
                oneOf = {"codePoints", "utf16", "utf8"})
        @Nullable
        String offsets,

        @Doc("Whether each match has the numbers of its first and last line.") @Nullable
        Boolean lineNumbers) {

    private static final int DEFAULT_LIMIT = 1000;

    public int mostMatches(TaskContext context) {
        return Fields.limit(limit, DEFAULT_LIMIT, context);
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

    public Indexed<SearchText.Prose> prose(Folding folding, TaskContext context) {
        return Fields.inlineOrNamed(
                "text",
                text,
                "corpus",
                corpus,
                inline -> inline("text", inline, folding, context),
                name -> context.catalog().prose("corpus", name, folding, context));
    }

    /** A text that came in this field of the request. */
    public static Indexed<SearchText.Prose> inline(String field, Symbols text, Folding folding, TaskContext context) {
        return Indexed.inline(
                Refusal.naming(field, () -> new SearchText.Prose(folding.prepare(text, context.work()))),
                context.work());
    }

    public List<SearchText.Records> records(Residues residues, TaskContext context) {
        return Fields.inlineOrNamed(
                "text",
                text,
                "corpus",
                corpus,
                inline -> Refusal.naming(
                        "text",
                        () -> List.of(new SearchText.Records(Sequences.parse(inline, residues, context.work())))),
                name -> context.catalog().records(name, residues, context));
    }
}
