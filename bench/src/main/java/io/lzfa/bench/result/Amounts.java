package io.lzfa.bench.result;

import io.lzfa.corpus.CorpusFile;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the numbers in options. */
public final class Amounts {
  private Amounts() {}

  /** A size as GNU tools write it: K, M and G are powers of 1024; KB, MB and GB of 1000. */
  public static final class Bytes implements ITypeConverter<Integer> {
    private static final Pattern FORM =
        Pattern.compile("(\\d+(?:\\.\\d+)?) ?(?:([KMG])(IB|B)?|B)?");

    @Override
    public Integer convert(String text) {
      Matcher size = FORM.matcher(text.strip().toUpperCase(Locale.ROOT));
      if (!size.matches()) {
        throw new TypeConversionException("'" + text + "' is not a size such as 512K or 10MB");
      }
      int power = size.group(2) == null ? 0 : 1 + "KMG".indexOf(size.group(2));
      double unit = Math.pow("B".equals(size.group(3)) ? 1000 : 1024, power);
      long bytes = Math.round(Double.parseDouble(size.group(1)) * unit);
      if (bytes < 1 || bytes > CorpusFile.MAX_READ) {
        throw new TypeConversionException("'" + text + "' is not between 1 byte and 1G");
      }
      return (int) bytes;
    }
  }

  public static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("[1-9]\\d{0,8}")) {
        throw new TypeConversionException("'" + text + "' is not a whole number above 0");
      }
      return Integer.valueOf(text);
    }
  }

  public static final class Seconds implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      if (!text.matches("\\d{1,5}(\\.\\d*)?|\\.\\d+")) {
        throw new TypeConversionException("'" + text + "' is not a number of seconds such as 0.5");
      }
      return Double.valueOf(text);
    }
  }
}
