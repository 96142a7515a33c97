/**
 * The {@code lzfagrep} command. {@code GrepOption} reads the command line, {@code GrepRun} finds
 * the files, and {@code FileSearch} passes the lines of each from a {@code LineReader} through a
 * {@code LineMatcher} to a {@code LinePrinter}. Uses the public APIs of the library and of the
 * search module, and the {@code lzfa} command's wording of errors.
 *
 * <p>The command line is the API; these classes are not, and may change in any release.
 */
@NullMarked
package io.lzfa.cli.grep;

import org.jspecify.annotations.NullMarked;
