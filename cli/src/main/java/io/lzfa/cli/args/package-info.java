/**
 * The argument parser of all the commands. A command lists its options in an enum of {@code
 * Described} constants, and {@code ArgumentParser} turns a command line into {@code Arguments}.
 * Uses no other package.
 */
@NullMarked
package io.lzfa.cli.args;

import org.jspecify.annotations.NullMarked;
