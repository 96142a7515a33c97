/**
 * The Maven goal {@code precompress}. Its parameters are the API; these classes may change in any
 * release. Uses only the exported packages of the library.
 */
@NullMarked
package io.lzfa.maven;

import org.jspecify.annotations.NullMarked;
