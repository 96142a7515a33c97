/**
 * The project's targets, and the measurements that they are held against. Uses the codecs of {@code
 * measure} and writes {@code report}'s scorecards.
 */
@NullMarked
package io.lzfa.bench.targets;

import org.jspecify.annotations.NullMarked;
