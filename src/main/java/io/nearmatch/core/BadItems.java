package io.nearmatch.core;

/** Hears of an item of a batch that is refused. Unless it throws, the item has no answer and the batch goes on. */
public interface BadItems {
    /** Any of the job's workers may call it, with its own work. */
    void refuse(int index, Refusal refusal, Work work);

    /** For a batch that one bad item fails. */
    static BadItems failing(String field) {
        return (index, refusal, work) -> {
            throw refusal.at(field + "[" + index + "]");
        };
    }
}
