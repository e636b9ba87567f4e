package org.phasorplan.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Some files as they were when they were read, to tell later whether one has changed. */
public final class FileStamps {
  public static final FileStamps NONE = new FileStamps(Map.of());

  private final Map<Path, String> stamps;

  private FileStamps(Map<Path, String> stamps) {
    this.stamps = stamps;
  }

  /** These and one more file, as it is now. A missing file counts too, since it may appear. */
  public FileStamps with(Path file) {
    return with(new FileStamps(Map.of(file.toAbsolutePath().normalize(), stamp(file))));
  }

  /** These and some more, as they were read. */
  public FileStamps with(FileStamps others) {
    Map<Path, String> more = new LinkedHashMap<>(stamps);
    others.stamps.forEach(more::putIfAbsent);
    return new FileStamps(more);
  }

  public List<Path> files() {
    return List.copyOf(stamps.keySet());
  }

  public boolean isStale() {
    return stamps.entrySet().stream()
        .anyMatch(entry -> !entry.getValue().equals(stamp(entry.getKey())));
  }

  private static String stamp(Path file) {
    try {
      return Files.getLastModifiedTime(file) + " " + Files.size(file);
    } catch (IOException e) {
      return "missing";
    }
  }
}
