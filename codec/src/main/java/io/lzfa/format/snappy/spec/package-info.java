/** What Snappy's two descriptions fix, and the framings that snappy-java and Hadoop added. */
@NullMarked
package io.lzfa.format.snappy.spec;

import org.jspecify.annotations.NullMarked;
