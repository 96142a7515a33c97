/** Table-driven asymmetric numeral systems, with contexts clustered into tables. */
@NullMarked
package io.lzfa.entropy.ans;

import org.jspecify.annotations.NullMarked;
