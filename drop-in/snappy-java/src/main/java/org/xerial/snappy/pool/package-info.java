/** Pools of arrays and direct buffers. */
package org.xerial.snappy.pool;
