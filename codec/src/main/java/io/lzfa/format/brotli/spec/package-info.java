/**
 * What RFC 7932 fixes: the alphabets, the contexts, and the static dictionary with its transforms.
 */
@NullMarked
package io.lzfa.format.brotli.spec;

import org.jspecify.annotations.NullMarked;
