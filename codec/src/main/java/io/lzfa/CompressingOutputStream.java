package io.lzfa;

import io.lzfa.stream.CompressingStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Compresses to one stream of some format, in bounded memory. The bytes written depend on the
 * options, the content and where it was flushed; not on the thread count, nor on how the writes
 * were cut.
 *
 * <p>After a failure every write, flush and finish fails and the stream is never ended, so that no
 * reader takes it for complete. If it is the source of the content that fails, call {@link #abort}.
 */
public abstract class CompressingOutputStream extends OutputStream {
  private final CompressingStream stream;

  /**
   * For this library's formats alone.
   *
   * @param stream does the work
   * @hidden
   */
  @SuppressWarnings({
    "exports",
    "InvalidBlockTag"
  }) // The parameter's type keeps others from making subclasses.
  protected CompressingOutputStream(CompressingStream stream) {
    this.stream = stream;
  }

  @Override
  public void write(int value) throws IOException {
    stream.write(value);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    stream.write(bytes, offset, length);
  }

  /**
   * Makes all that was written so far decodable, and flushes the sink. Later content can still copy
   * from earlier content. After {@link #finish} it only flushes the sink, and after {@link #close}
   * it does nothing.
   */
  @Override
  public void flush() throws IOException {
    stream.flush();
  }

  /**
   * Ends the stream and flushes the sink, but leaves it open. A second call does nothing.
   *
   * @throws IOException if the sink fails, this stream has failed or is closed, or the content is
   *     shorter than the options state
   */
  public void finish() throws IOException {
    stream.finish();
  }

  /**
   * Gives the stream up, for when its content cannot be completed: stops the threads and writes
   * nothing more, so readers will find it truncated. {@link #close} then only closes the sink. Does
   * nothing to a finished stream.
   */
  public void abort() {
    stream.abort();
  }

  /**
   * Finishes the stream and closes the sink, even if finishing fails. A second call does nothing.
   */
  @Override
  public void close() throws IOException {
    stream.close();
  }

  /**
   * {@return how many bytes of content have been compressed} Writes can be whole chunks ahead of
   * this, so it is the figure for a progress bar. Any thread may call it.
   */
  public long progress() {
    return stream.progress();
  }
}
