/**
 * What both directions of Zstandard share: the constants, codes and table descriptions of its
 * specification, RFC 8878. Uses neither direction.
 */
@NullMarked
package io.lzfa.format.zstd.spec;

import org.jspecify.annotations.NullMarked;
