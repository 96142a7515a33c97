package io.lzfa.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line's grammar and help. The model is built by hand, since reflection is slow. */
final class Syntax {
  private Syntax() {}

  static Arguments parse(String... args) throws UsageException {
    ParseResult result;
    try {
      result = commandLine().parseArgs(args);
    } catch (UnmatchedArgumentException e) {
      throw new UsageException("unknown option '" + e.getUnmatched().get(0) + "'");
    } catch (ParameterException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    List<Option> options = new ArrayList<>();
    Map<Option, String> values = new EnumMap<>(Option.class);
    for (ArgSpec matched : result.matchedArgs()) {
      if (matched.userObject() instanceof Option option) {
        options.add(option);
        if (option.takesValue()) {
          values.put(option, matched.getValue());
        }
      }
    }
    refuseLongLevels(args, options);
    List<String> files = result.matchedPositionalValue(0, List.of());
    // Picocli takes xz's -0 for a number, and so for a file.
    if (files.contains("-0") && !List.of(args).contains("--")) {
      throw noSuchLevel("0");
    }
    return new Arguments(options, values, files);
  }

  /** zstd's -12 would otherwise be a cluster, and mean the weak level 2. */
  private static void refuseLongLevels(String[] args, List<Option> options) throws UsageException {
    for (int i = 1; i < options.size(); i++) {
      if (options.get(i - 1).isLevel() && options.get(i).isLevel()) {
        String digits = "" + options.get(i - 1).level() + options.get(i).level();
        for (String arg : args) {
          if (arg.matches("-[a-z]*" + digits + ".*")) {
            throw noSuchLevel(digits);
          }
        }
      }
    }
  }

  private static UsageException noSuchLevel(String level) {
    return new UsageException("there is no level " + level + "; use -1 to -9");
  }

  static String help() {
    CommandLine commandLine = commandLine();
    commandLine
        .getCommandSpec()
        .usageMessage()
        .customSynopsis("lzfa [OPTION]... [FILE]...")
        .description(
            "Compress each FILE to FILE.lzfa, or restore it with -d. FILE is kept.",
            "With no FILE, or when FILE is -, read standard input and write standard output.",
            "")
        .sortOptions(false)
        .longOptionsMaxWidth(21)
        .footer(
            "",
            "A SIZE is in bytes, or in K, M, G or T (powers of 1024).",
            "The exit status is 0 on success, 1 on an error and 2 on bad usage.");
    return commandLine.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private static CommandLine commandLine() {
    // Otherwise picocli loads java.sql and java.time, for converters that we do not use.
    System.setProperty("picocli.converters.excludes", ".*");
    CommandSpec spec = CommandSpec.create().name("lzfa");
    for (Option option : Option.values()) {
      spec.addOption(option.toSpec());
    }
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0..*")
            .paramLabel("FILE")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .hidden(true)
            .build());
    // Arguments are literal: no @files, no ${variables}, no quotes.
    spec.interpolateVariables(false);
    spec.parser()
        .expandAtFiles(false)
        .trimQuotes(false)
        .overwrittenOptionsAllowed(true)
        .allowOptionsAsOptionParameters(true);
    return new CommandLine(spec);
  }
}
