package io.nearmatch.runtime;

import io.nearmatch.corpus.DataFolderException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Ends a failed start with the file and the cause, instead of a stack trace. */
class DataFolderFailureAnalyzer extends AbstractFailureAnalyzer<DataFolderException> {
    @Override
    protected FailureAnalysis analyze(Throwable failure, DataFolderException cause) {
        return new FailureAnalysis(
                cause.getMessage(), "Mend or remove it, or point nearmatch.data-dir at another folder.", cause);
    }
}
