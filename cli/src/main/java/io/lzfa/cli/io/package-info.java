/**
 * What the commands need of the system: inputs, outputs that appear whole or not at all, the
 * standard streams, and the wording of messages. Knows no format and no option.
 */
@NullMarked
package io.lzfa.cli.io;

import org.jspecify.annotations.NullMarked;
