/** Pools of arrays and direct buffers. */
@NullMarked
package org.xerial.snappy.pool;

import org.jspecify.annotations.NullMarked;
