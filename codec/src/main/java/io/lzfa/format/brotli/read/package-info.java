/** Reads Brotli (RFC 7932), and can stop and go on at any byte of the input or the content. */
@NullMarked
package io.lzfa.format.brotli.read;

import org.jspecify.annotations.NullMarked;
