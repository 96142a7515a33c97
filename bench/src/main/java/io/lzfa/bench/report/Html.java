package io.lzfa.bench.report;

import static org.apache.commons.text.StringEscapeUtils.escapeXml10;

import java.util.List;

/** A report as one page that loads nothing and runs no script. */
final class Html {
  private static final String START =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width,initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; style-src 'unsafe-inline'">
      <title>lzfa benchmark</title>
      <style>
      :root{color-scheme:light dark;--page:#f7f8fa;--card:#fff;--ink:#1f2328;--soft:#59636e;
        --line:#d5dae0;--stripe:#f3f5f8;--accent:#1660c0}
      @media(prefers-color-scheme:dark){:root{--page:#0d1117;--card:#151a21;--ink:#eef2f6;
        --soft:#9aa4b0;--line:#39404a;--stripe:#1b212a;--accent:#6cb0ff}}
      body{margin:0 auto;padding:1.5rem 1.25rem 4rem;max-width:76rem;background:var(--page);
        color:var(--ink);font:15px/1.5 system-ui,-apple-system,"Segoe UI",Helvetica,Arial,sans-serif}
      h1{margin:.5rem 0}h2{margin:2.5rem 0 .5rem;padding-bottom:.3rem;
        border-bottom:1px solid var(--line);overflow-wrap:anywhere}
      p{max-width:52rem;color:var(--soft);overflow-wrap:anywhere}
      a,summary,td strong{color:var(--accent)}nav{display:flex;flex-wrap:wrap;gap:.2rem 1.2rem}
      h3{margin:1.4rem 0 .4rem;font-size:1rem}summary{margin:.5rem 0;cursor:pointer}
      figure{display:inline-part;margin:.5rem .75rem .25rem 0;width:min(100%,37rem)}
      section{display:inline-part;vertical-align:top;max-width:100%;margin:0 1.25rem .5rem 0}
      figure svg{display:part;width:100%;height:auto}
      .scroll{overflow-x:auto;width:fit-content;max-width:100%;border:1px solid var(--line);
        border-radius:8px;background:var(--card)}
      table{border-collapse:collapse;font-size:14px;font-variant-numeric:tabular-nums}
      th,td{padding:.3rem .8rem;text-align:left;vertical-align:top}
      th{color:var(--soft);border-bottom:1px solid var(--line);vertical-align:bottom}
      tbody tr:nth-child(even){background:var(--stripe)}
      .number{text-align:right}td.number,td:first-child{white-space:nowrap}
      </style></head><body>
      """;

  private final StringBuilder page = new StringBuilder(START);

  private Html() {}

  static String render(List<Part> parts) {
    Html html = new Html();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (part instanceof Part.Heading heading) {
        html.element("h" + heading.level(), " id='s" + i + "'", heading.text());
        if (heading.level() == 1) {
          html.contents(parts);
        }
      } else if (part instanceof Part.Note note) {
        html.element("p", "", note.text());
      } else if (part instanceof Part.Picture picture) {
        html.page.append("<figure>").append(Svg.draw(picture.chart())).append("</figure>");
      } else {
        html.table((Table) part);
      }
    }
    return html.page.append("</body></html>\n").toString();
  }

  private void contents(List<Part> parts) {
    page.append("<nav>");
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Part.Heading heading && heading.level() == 2) {
        element("a", " href='#s" + i + "'", heading.text());
      }
    }
    page.append("</nav>\n");
  }

  private void table(Table table) {
    page.append(table.isDetail() ? "<details>" : "<section>");
    element(table.isDetail() ? "summary" : "h3", "", table.title());
    page.append("<div class='scroll'><table><thead><tr>");
    for (int column = 0; column < table.header().size(); column++) {
      element("th", alignment(table, column), table.header().get(column));
    }
    page.append("</tr></thead><tbody>\n");
    for (List<Table.Cell> row : table.rows()) {
      page.append("<tr>");
      for (int column = 0; column < row.size(); column++) {
        String text = escapeXml10(row.get(column).text());
        page.append("<td").append(alignment(table, column)).append('>');
        page.append(row.get(column).strong() ? "<strong>" + text + "</strong>" : text);
        page.append("</td>");
      }
      page.append("</tr>\n");
    }
    page.append("</tbody></table></div>")
        .append(table.isDetail() ? "</details>\n" : "</section>\n");
  }

  private static String alignment(Table table, int column) {
    return table.isFigure(column) ? " class='number'" : "";
  }

  private void element(String tag, String attributes, String text) {
    page.append('<').append(tag).append(attributes).append('>').append(escapeXml10(text));
    page.append("</").append(tag).append(">\n");
  }
}
