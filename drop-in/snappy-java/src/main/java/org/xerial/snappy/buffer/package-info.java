/** Where {@code SnappyOutputStream} gets its arrays. */
@NullMarked
package org.xerial.snappy.buffer;

import org.jspecify.annotations.NullMarked;
