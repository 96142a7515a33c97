/** The API of snappy-java, under its module name, on lzfa's Snappy and with no native code. */
@SuppressWarnings("requires-automatic") // OSGi's interfaces have no descriptor.
module org.xerial.snappy {
  requires io.lzfa;
  requires static org.jspecify;
  requires static osgi.core;

  exports org.xerial.snappy;
  exports org.xerial.snappy.buffer;
  exports org.xerial.snappy.pool;
}
