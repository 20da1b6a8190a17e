/** DNA and proteins, from FASTA, FASTQ or bare letters. Start at {@code Sequences}. */
@NullMarked
package io.nearmatch.core.text.sequence;

import org.jspecify.annotations.NullMarked;
