/** The constants, records and models of the lzfa format, which both directions use. */
@NullMarked
package io.lzfa.format.lzfa.spec;

import org.jspecify.annotations.NullMarked;
