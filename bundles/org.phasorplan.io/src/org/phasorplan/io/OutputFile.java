package org.phasorplan.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collection;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.phasorplan.core.InputException;

/** A file that is written whole or not at all, and never over an input. */
public final class OutputFile {
  private final Path path;
  private final Supplier<Collection<Path>> inputs;

  /**
   * Checks the place at once, so that no work is done for a file that cannot be written.
   *
   * @throws InputException if it is one of the inputs, is no plain file, is read-only, or its
   *     folder is missing
   */
  public OutputFile(Path path, Collection<Path> inputs) {
    this(path, () -> inputs);
  }

  /**
   * The same for the {@link Source#files} of a source, also those that are named before the
   * writing.
   *
   * @since 0.2
   */
  public OutputFile(Path path, Source inputs) {
    this(path, inputs::files);
  }

  private OutputFile(Path path, Supplier<Collection<Path>> inputs) {
    this.path = path;
    this.inputs = inputs;
    check();
  }

  private void check() {
    try {
      for (Path input : inputs.get()) {
        if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
          throw refusal("it is an input");
        }
      }
      if (Files.isRegularFile(path) && isReadOnly()) {
        throw refusal("it is read-only");
      }
    } catch (IOException e) {
      throw refusal(reason(e));
    }
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw refusal("it is not a plain file");
    }
    if (!Files.isDirectory(path.toAbsolutePath().resolveSibling("."))) {
      throw refusal("its folder does not exist");
    }
  }

  /** The folder's rights would let anyone replace it, and an administrator may write anything. */
  private boolean isReadOnly() throws IOException {
    return !Files.isWritable(path)
        || has(path, "posix")
            && !PosixFilePermissions.toString(Files.getPosixFilePermissions(path)).contains("w");
  }

  private static boolean has(Path file, String attributes) {
    return file.getFileSystem().supportedFileAttributeViews().contains(attributes);
  }

  public void write(String text) {
    write(text.getBytes(StandardCharsets.UTF_8));
  }

  public void write(byte[] content) {
    fill(out -> out.write(content));
  }

  /**
   * Text that is too long to hold.
   *
   * @since 0.2
   */
  public void print(Consumer<Writer> content) {
    fill(
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          try {
            content.accept(text);
          } catch (UncheckedIOException e) {
            throw new IOException(reason(Objects.requireNonNull(e.getCause())), e);
          }
          text.flush();
        });
  }

  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private void fill(Content content) {
    check();
    try {
      Path target = Files.exists(path) ? path.toRealPath() : path;
      Path draft = target.resolveSibling(".phasorplan-" + UUID.randomUUID() + ".tmp");
      try {
        if (Files.exists(target)) {
          createLike(target, draft);
        } else {
          Files.createFile(draft);
        }
        try (OutputStream out = Files.newOutputStream(draft)) {
          content.writeTo(out);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw refusal(reason(e));
    }
  }

  /** The draft is never open to more readers than the file that it replaces. */
  private static void createLike(Path old, Path draft) throws IOException {
    if (!has(old, "posix")) {
      Files.createFile(draft);
      if (has(old, "acl")) {
        give(draft, "acl:acl", Files.getAttribute(old, "acl:acl"));
      }
      return;
    }
    PosixFileAttributes had = Files.readAttributes(old, PosixFileAttributes.class);
    Files.createFile(
        draft, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    String mode = PosixFilePermissions.toString(had.permissions());
    // Another group gets no more than everyone had.
    if (!give(draft, "posix:group", had.group())) {
      mode = mode.substring(0, 3) + mode.substring(6) + mode.substring(6);
    }
    // Some file systems have one mode for all files, and refuse any other.
    if (!PosixFilePermissions.toString(Files.getPosixFilePermissions(draft)).equals(mode)) {
      Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString(mode));
    }
    give(draft, "posix:owner", had.owner());
  }

  /** Only an administrator may give a file to anyone. */
  private static boolean give(Path file, String attribute, Object holder) {
    try {
      Files.setAttribute(file, attribute, holder);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private InputException refusal(String reason) {
    return new InputException(path.toString(), 0, 0, "the file is not written: " + reason);
  }

  static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return reason == null ? "the file system refuses it" : reason;
  }
}
