package org.phasorplan.extensions;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One item of a manifest's header, such as {@code org.phasorplan.core;bundle-version="0.2.0"}. */
record HeaderClause(String name, String rest) {
  private static final Pattern CLAUSE = Pattern.compile("([^;,\\s]+)((?:[^,\"]|\"[^\"]*\")*+)");
  private static final Pattern RANGE =
      Pattern.compile("bundle-version\\s*=\\s*(?:\"([^\"]*)\"|([^;\\s]*))");

  static List<HeaderClause> in(String header) {
    return CLAUSE
        .matcher(header)
        .results()
        .map(found -> new HeaderClause(found.group(1), found.group(2)))
        .toList();
  }

  boolean isOptional() {
    return rest.matches(".*resolution\\s*:=\\s*\"?optional.*");
  }

  /** A least version, or an interval such as {@code [1.0,2.0)}. */
  String range() {
    Matcher range = RANGE.matcher(rest);
    return range.find()
        ? Objects.requireNonNullElse(range.group(1), Objects.toString(range.group(2)))
            .replace(" ", "")
        : "0";
  }

  boolean admits(String version) {
    String range = range();
    String[] ends = range.replaceAll("[\\[\\]()]", "").split(",");
    return compare(version, ends[0]) >= (range.startsWith("(") ? 1 : 0)
        && (ends.length == 1 || compare(version, ends[1]) < (range.endsWith("]") ? 1 : 0));
  }

  private static int compare(String one, String other) {
    return Integer.signum(key(one).compareTo(key(other)));
  }

  /** Its three numbers at equal widths, and then its qualifier. */
  private static String key(String version) {
    String[] parts = Arrays.copyOf(version.split("\\.", 4), 4);
    return IntStream.range(0, 3)
            .mapToObj(i -> ("%10s").formatted(Objects.toString(parts[i], "0")))
            .collect(Collectors.joining())
        + Objects.toString(parts[3], "");
  }
}
