package org.phasorplan.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.io.Document;
import org.phasorplan.io.Source;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file to read, and which of its studies or networks to take. */
final class InputOptions {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A network in any format that is read, or a .grid file.")
  String file = "";

  @Option(names = "--study", paramLabel = "NAME", description = "One of the file's studies.")
  @Nullable
  String study;

  @Option(
      names = "--network",
      paramLabel = "NAME",
      description = "One of the file's networks, without any of its studies.")
  @Nullable
  String network;

  @Mixin ReadingOptions reading = new ReadingOptions();

  Source source(Terminal terminal) {
    reading.applyTo(terminal);
    return terminal.source(path());
  }

  Path path() {
    return Arguments.path(file);
  }

  boolean isChosen() {
    return study != null || network != null;
  }

  DeclaredStudy study(Document document) {
    String studyName = study;
    String networkName = network;
    if (studyName != null && networkName != null) {
      throw new InputException("--study and --network exclude each other");
    }
    return inFile(
        () ->
            studyName != null
                ? document.study(studyName)
                : networkName != null
                    ? DeclaredStudy.plain(document.network(networkName))
                    : document.study());
  }

  Network network(Document document) {
    return isChosen() ? study(document).study().network() : inFile(document::network);
  }

  private <T> T inFile(Supplier<T> choice) {
    try {
      return choice.get();
    } catch (InputException e) {
      throw e.at(file, 0, 0);
    }
  }
}
