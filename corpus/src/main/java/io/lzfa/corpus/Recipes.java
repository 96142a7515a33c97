package io.lzfa.corpus;

import static io.lzfa.corpus.Recipe.Form.BATCHES;
import static io.lzfa.corpus.Recipe.Form.LINES;
import static io.lzfa.corpus.Recipe.Form.PAGES;
import static io.lzfa.corpus.Recipe.Form.RESOURCES;
import static io.lzfa.corpus.Recipe.Form.TAR;

import java.util.List;

/** The files of the corpora that are made from Maven artifacts. A new version is a new corpus. */
final class Recipes {
  private static final String CONSCRYPT = "org.conscrypt:conscrypt-openjdk-uber:2.5.2";
  private static final String CSV = "org.apache.commons:commons-csv:1.14.1:jar:tests";
  private static final String D3 = "org.webjars.npm:d3:7.9.0";
  private static final String ECHARTS = "org.webjars.npm:echarts:4.1.0";
  private static final String FHIR = "ca.uhn.hapi.fhir:hapi-fhir-validation-resources-r4:9.0.0";
  private static final String GOVUK = "org.webjars.npm:govuk-frontend:5.14.0";
  private static final String GUAVA = "com.google.guava:guava:33.4.8-jre:jar:sources";
  private static final String HDFS = "org.apache.hadoop:hadoop-hdfs:3.5.0";
  private static final String JAVADOC = "org.apache.commons:commons-lang3:3.20.0:jar:javadoc";
  private static final String MATH_JAVADOC = "org.apache.commons:commons-math3:3.6.1:jar:javadoc";
  private static final String MARKED = "org.webjars.npm:marked:18.1.3";
  private static final String MATERIALIZE = "org.webjars:materializecss:0.100.2";
  private static final String PDFBOX = "org.apache.pdfbox:pdfbox:3.0.8";
  private static final String SPARK = "org.apache.spark:spark-core_2.13:4.0.2:jar:tests";
  private static final String SPARK_SQL = "org.apache.spark:spark-sql_2.13:4.0.2:jar:tests";
  private static final String SWAGGER = "org.webjars:swagger-ui:5.35.1";

  static final List<Recipe> MIXED =
      List.of(
          Recipe.of("airports.csv", CSV, "*/optd_por_public.csv").upTo(3_000_000),
          Recipe.of("cities.csv", CSV, "*/worldcitiespop.txt.gz").upTo(3_000_000),
          Recipe.of("classes.tar", HDFS, "*.class").as(TAR).upTo(5_000_000),
          Recipe.of("conscrypt.dll", CONSCRYPT, "*windows-x86.dll"),
          Recipe.of("conscrypt.so", CONSCRYPT, "*linux-x86_64.so"),
          Recipe.of("events.log", SPARK, "spark-events/*"),
          Recipe.of("parameters.json", FHIR, "*/search-parameters.json"),
          Recipe.of("source-map.json", ECHARTS, "*/echarts.js.map").upTo(3_000_000),
          Recipe.of("sources.tar", GUAVA, "*.java").as(TAR),
          Recipe.of("valuesets.xml", FHIR, "*/v3-codesystems.xml"),
          Recipe.of("world.json", ECHARTS, "*/map/json/world.json"));

  static final List<Recipe> WEB =
      List.of(
          Recipe.of("api-package.html", JAVADOC, "org/apache/commons/lang3/package-summary.html"),
          Recipe.of("api-stopwatch.html", JAVADOC, "org/apache/commons/lang3/time/StopWatch.html"),
          Recipe.of("api-validate.html", JAVADOC, "org/apache/commons/lang3/Validate.html"),
          Recipe.of("api.css", JAVADOC, "resource-files/stylesheet.css"),
          Recipe.of("crest.svg", GOVUK, "*/govuk/assets/images/govuk-crest.svg"),
          Recipe.of("d3.min.js", D3, "*/d3.min.js"),
          Recipe.of("data-tool.min.js", ECHARTS, "*/dataTool.min.js"),
          Recipe.of("echarts.min.js", ECHARTS, "*/echarts.min.js"),
          Recipe.of("fonts.css", JAVADOC, "*/dejavu.css"),
          Recipe.of("footer.html", GOVUK, "*/footer/template-full-gds-example.html"),
          Recipe.of("govuk.min.css", GOVUK, "*/govuk-frontend.min.css"),
          Recipe.of("govuk.min.js", GOVUK, "*/govuk-frontend.min.js"),
          Recipe.of("header.html", GOVUK, "*/header/template-with-navigation.html"),
          Recipe.of("help.html", JAVADOC, "help-doc.html"),
          Recipe.of("jquery.min.js", JAVADOC, "*/jquery-3.7.1.min.js"),
          Recipe.of("liberation-sans.ttf", PDFBOX, "*/LiberationSans-Regular.ttf"),
          Recipe.of("marked.js", MARKED, "*/marked.esm.js"),
          Recipe.of("materialize.css", MATERIALIZE, "*/css/materialize.css"),
          Recipe.of("materialize.js", MATERIALIZE, "*/js/materialize.js"),
          Recipe.of("roboto.woff", MATERIALIZE, "*/Roboto-Regular.woff"),
          Recipe.of("search.html", JAVADOC, "search.html"),
          Recipe.of("search.js", JAVADOC, "script-files/search.js"),
          Recipe.of("swagger-ui.css", SWAGGER, "*/swagger-ui.css"),
          Recipe.of("swagger-ui.js", SWAGGER, "*/swagger-ui.js"));

  static final List<Recipe> RECORDS =
      List.of(
          Recipe.of("airports.csv", CSV, "*/optd_por_public.csv").as(LINES).upTo(2_000_000),
          Recipe.of("events.jsonl", SPARK, "spark-events/*").as(LINES),
          Recipe.of("parameters.jsonl", FHIR, "*/search-parameters.json").as(RESOURCES));

  static final List<Recipe> HOSTS =
      List.of(
          Recipe.of("airports.batches", CSV, "*/optd_por_public.csv").as(BATCHES).upTo(3_000_000),
          Recipe.of("airports.pages", CSV, "*/optd_por_public.csv").as(PAGES),
          Recipe.of("cities.batches", CSV, "*/worldcitiespop.txt.gz").as(BATCHES).upTo(3_000_000),
          Recipe.of("cities.pages", CSV, "*/worldcitiespop.txt.gz").as(PAGES),
          Recipe.of("events.batches", SPARK, "spark-events/*").as(BATCHES));

  /** For headline figures only: nothing may be tuned on these, nor share an artifact with them. */
  static final List<Recipe> UNSEEN =
      List.of(
          Recipe.of("classes.tar", "net.sf.saxon:Saxon-HE:12.5", "*.class").as(TAR).upTo(4_000_000),
          Recipe.of("editor.js", "org.webjars:ace:1.23.4", "*/src-min/worker-*.js").upTo(2_000_000),
          Recipe.of("locales.tar", "com.ibm.icu:icu4j:77.1", "*.res").as(TAR).upTo(3_000_000),
          Recipe.of("pages.tar", MATH_JAVADOC, "*.html").as(TAR).upTo(3_000_000),
          Recipe.of("python.tar", "org.python:jython-slim:2.7.4", "*.py").as(TAR).upTo(4_000_000),
          Recipe.of("queries.log", SPARK_SQL, "*.out").upTo(3_000_000),
          Recipe.of("rocksdb.so", "org.rocksdb:rocksdbjni:10.2.1:jar:linux64", "*.so")
              .upTo(5_000_000),
          Recipe.of("sources.tar", "org.postgresql:postgresql:42.7.7:jar:sources", "*.java")
              .as(TAR),
          Recipe.of("words.yml", "net.datafaker:datafaker:2.4.4", "*.yml").upTo(3_000_000));

  private Recipes() {}
}
