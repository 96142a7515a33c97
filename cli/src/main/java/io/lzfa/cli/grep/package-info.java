/**
 * The {@code lzfagrep} command. {@code FileWalk} finds the files and {@code GrepRun} opens each
 * through {@code input}. {@code FileSearch} passes its lines from a {@code LineReader} through a
 * {@code LineMatcher} to a {@code ContextPrinter}, and {@code Layout} writes them. Uses the public
 * APIs of the library and of the search module, {@code args} and {@code io}.
 *
 * <p>The command line is the API; these classes are not, and may change in any release.
 */
@NullMarked
package io.lzfa.cli.grep;

import org.jspecify.annotations.NullMarked;
