/** Tells the formats apart, and opens input in any of them. Uses only the exported packages. */
@NullMarked
package io.lzfa.detect;

import org.jspecify.annotations.NullMarked;
