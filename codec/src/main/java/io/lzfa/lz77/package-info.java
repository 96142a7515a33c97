/** What readers and writers of several LZ77 formats share. Uses only {@code bytes}. */
@NullMarked
package io.lzfa.lz77;

import org.jspecify.annotations.NullMarked;
