/**
 * Table-driven asymmetric numeral systems, with contexts clustered into tables. The method is
 * Duda's, from "Asymmetric numeral systems: entropy coding combining speed of Huffman coding with
 * compression rate of arithmetic coding".
 */
@NullMarked
package io.lzfa.entropy.ans;

import org.jspecify.annotations.NullMarked;
