/** Commands to meta-blocks: block types, context maps and prefix codes. It knows no search. */
@NullMarked
package io.lzfa.format.brotli.write;

import org.jspecify.annotations.NullMarked;
