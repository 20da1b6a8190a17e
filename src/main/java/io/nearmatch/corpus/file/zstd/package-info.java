/**
 * Inflates Zstandard (RFC 8878). The libraries for Java 17 need either native code or sun.misc.Unsafe, which later
 * runtimes warn of or deny. Start at {@code ZstdFrames}.
 */
@NullMarked
package io.nearmatch.corpus.file.zstd;

import org.jspecify.annotations.NullMarked;
