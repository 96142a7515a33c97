/** What the tests of all drop-ins share: class loaders, surfaces, transcripts and forked JVMs. */
package io.lzfa.dropin.kit;
