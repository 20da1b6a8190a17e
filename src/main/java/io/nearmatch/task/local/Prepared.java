package io.nearmatch.task.local;

import io.nearmatch.corpus.Corpus;

/** A corpus that belongs to a caller, with the forms that requests have needed of it. Threads may share it. */
public final class Prepared {
    final KeptForms forms = new KeptForms();
    private final Corpus corpus;

    public Prepared(Corpus corpus) {
        this.corpus = corpus;
    }

    public Corpus corpus() {
        return corpus;
    }
}
