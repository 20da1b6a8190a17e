package io.nearmatch.api.answers;

import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.OmitNull;
import org.jspecify.annotations.Nullable;

/** Which file of a folder, or which sequence, a match is in. */
public record SpanRecord(
        @Doc(
                "In a folder, the file's path inside it; in FASTA and FASTQ, the first word of the header. Offsets and lines are this record's.")
        @OmitNull
        @Nullable
        String record,

        @Doc("The record's place in the text or folder, from 0, since names can repeat.") @OmitNull @Nullable
        Integer recordIndex) {}
