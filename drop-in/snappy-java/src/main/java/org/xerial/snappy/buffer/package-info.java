/** Where {@code SnappyOutputStream} gets its arrays. */
package org.xerial.snappy.buffer;
