package io.nearmatch.core.fit;

import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.text.fold.Folding;
import java.util.List;

/** Real errors: each text is what was meant, and its pattern what was typed or read. */
public record FitJob(List<StringPair> pairs, Folding folding) {}
