package io.nearmatch.json.schema;

/** The limits on a list's length. Whoever reads a document says what each amounts to. */
public enum ListLimit {
    BATCH,
    CANDIDATES,
    /** For a list that names no other. */
    GENERAL
}
