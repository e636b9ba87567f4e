package org.phasorplan.cli;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.InputException;
import org.phasorplan.extensions.PluginException;
import org.phasorplan.io.Documents;
import org.phasorplan.io.OpenRequests;
import org.phasorplan.io.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Opens the workbench.")
final class IdeCommand implements Action {
  /** With this exit code the workbench asks to be started again. */
  private static final int RESTART = 23;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A .grid file, or a case file to make a study of.")
  @Nullable
  String file;

  @Option(
      names = "--workspace",
      paramLabel = "FOLDER",
      description = "Where projects are kept; the default is PhasorPlan in your home folder.")
  String workspace = Path.of(System.getProperty("user.home"), "PhasorPlan").toString();

  @Override
  public int run(Terminal terminal) {
    Path folder = Arguments.path(workspace).toAbsolutePath();
    List<Path> files = new ArrayList<>();
    Arguments.ifGiven(
        "FILE", file, name -> files.add(readable(terminal.source(Arguments.path(name)))));
    if (folder.toFile().isFile()) {
      throw new InputException(workspace, 0, 0, "a workspace is a folder, and this is a file");
    }
    if (System.getProperty("os.name").equals("Linux")
        && System.getenv("DISPLAY") == null
        && System.getenv("WAYLAND_DISPLAY") == null) {
      throw new InputException(
          "the workbench needs a display, and neither DISPLAY nor WAYLAND_DISPLAY is set");
    }
    files.forEach(new OpenRequests(folder)::add);
    try {
      if (isInUse(folder)) {
        terminal.print(
            "The workbench is open already"
                + (files.isEmpty() ? ".\n" : ", and shows the file.\n"));
        return ExitCode.ANSWERED;
      }
      int code = RESTART;
      while (code == RESTART) {
        code = start(folder);
      }
      if (code != 0) {
        throw new PluginException(
            "the workbench ended with a fault; see " + folder.resolve(".metadata").resolve(".log"));
      }
      return ExitCode.ANSWERED;
    } catch (IOException e) {
      throw new PluginException(
          "the workbench cannot be started: " + PluginException.describe(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return ExitCode.FAULT;
    }
  }

  /**
   * A {@code .grid} file is opened to be mended too, so only a case file must be free of errors.
   */
  private static Path readable(Source source) {
    if (Source.extension(source.path()).equals("grid")) {
      source.text();
    } else {
      Documents.open(source);
    }
    return source.path();
  }

  private static boolean isInUse(Path workspace) throws IOException {
    Path lock = workspace.resolve(".metadata").resolve(".lock");
    if (!Files.exists(lock)) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.WRITE)) {
      return channel.tryLock() == null;
    }
  }

  private static int start(Path workspace) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-Dsun.misc.unsafe.memory.access=allow"));
    if (System.getProperty("os.name").startsWith("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    Arrays.stream(System.getenv().getOrDefault("JAVA_OPTS", "").split("\\s+"))
        .filter(option -> !option.isEmpty())
        .forEach(command::add);
    command.addAll(
        List.of(
            "-Dphasorplan.dropins=" + System.getProperty("phasorplan.dropins", "dropins"),
            "-jar",
            launcher().toString(),
            "-name",
            "PhasorPlan",
            "-data",
            workspace.toString()));
    Process process = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    return process.waitFor();
  }

  private static File launcher() throws IOException {
    File plugins = Home.folder().resolve("plugins").toFile();
    File[] jars =
        plugins.listFiles((parent, name) -> name.startsWith("org.eclipse.equinox.launcher_"));
    if (jars == null || jars.length == 0) {
      throw new IOException("there is no launcher in " + plugins);
    }
    return jars[0];
  }
}
