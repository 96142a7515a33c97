/** Pattern-matching automata over bytes. The module stands alone: it does not need the codec. */
module io.lzfa.search {
  requires static org.jspecify;

  exports io.lzfa.search;
}
