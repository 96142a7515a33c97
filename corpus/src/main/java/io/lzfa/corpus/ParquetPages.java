package io.lzfa.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;

/** What Parquet's writer, with its defaults, gives to its codec: each column's pages in turn. */
final class ParquetPages {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("0|-?[1-9]\\d{0,17}");
  private static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE]-?\\d+)?");

  private final ByteArrayOutputStream pages = new ByteArrayOutputStream();

  private ParquetPages() {}

  /**
   * The first line names the columns, and its first character that is no part of a name separates
   * them. A line with another number of fields is left out, and an empty field is null.
   */
  static byte[] of(List<String> lines) {
    String header = lines.get(0);
    Pattern separator =
        Pattern.compile(header.replaceAll("\\w", "").substring(0, 1), Pattern.LITERAL);
    int width = separator.split(header, -1).length;
    List<String[]> rows =
        lines.stream()
            .skip(1)
            .map(line -> separator.split(line, -1))
            .filter(fields -> fields.length == width)
            .toList();
    ParquetPages table = new ParquetPages();
    for (int i = 0; i < width; i++) {
      int column = i;
      table.addColumn(rows.stream().map(fields -> fields[column]).toList());
    }
    return table.pages.toByteArray();
  }

  private void addColumn(List<String> values) {
    PrimitiveTypeName type =
        all(values, WHOLE_NUMBER)
            ? PrimitiveTypeName.INT64
            : all(values, DECIMAL) ? PrimitiveTypeName.DOUBLE : PrimitiveTypeName.BINARY;
    MessageType schema = Types.buildMessage().optional(type).named("column").named("table");
    ColumnWriteStore store =
        ParquetProperties.builder().build().newColumnWriteStore(schema, column -> pageWriter());
    ColumnWriter writer = store.getColumnWriter(schema.getColumns().get(0));
    for (String value : values) {
      if (value.isEmpty()) {
        writer.writeNull(0, 0);
      } else {
        switch (type) {
          case INT64 -> writer.write(Long.parseLong(value), 0, 1);
          case DOUBLE -> writer.write(Double.parseDouble(value), 0, 1);
          default -> writer.write(Binary.fromConstantByteArray(value.getBytes(ISO_8859_1)), 0, 1);
        }
      }
      store.endRecord();
    }
    // Closing writes the last page and the dictionary.
    store.close();
  }

  private static boolean all(List<String> values, Pattern form) {
    return values.stream().allMatch(value -> value.isEmpty() || form.matcher(value).matches());
  }

  /** Parquet tells of a page in many overloads, of which the defaults throw. */
  private PageWriter pageWriter() {
    InvocationHandler collector =
        (proxy, method, arguments) -> {
          switch (method.getName()) {
            case "writePage" -> ((BytesInput) arguments[0]).writeAllTo(pages);
            case "writeDictionaryPage" ->
                ((DictionaryPage) arguments[0]).getBytes().writeAllTo(pages);
            default -> {}
          }
          return method.getReturnType() == long.class ? Long.valueOf(pages.size()) : null;
        };
    Class<?>[] types = {PageWriter.class};
    return (PageWriter) Proxy.newProxyInstance(PageWriter.class.getClassLoader(), types, collector);
  }
}
