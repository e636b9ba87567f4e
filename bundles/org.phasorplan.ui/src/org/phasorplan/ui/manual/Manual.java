package org.phasorplan.ui.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.phasorplan.core.Phrases;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.dsl.ide.KeywordHelp;

/** The pages of the manual, which the bundle holds as Markdown. */
final class Manual {
  private static final int MAX_HITS = 30;
  private static final int EXCERPT = 90;
  private static final Pattern LINK = Pattern.compile("\\]\\(([\\w./-]+\\.md)[#)]");

  private record Hit(int score, String text) {}

  private Manual() {}

  static Optional<String> page(URI page) {
    try (InputStream in = Manual.class.getResourceAsStream(page.getPath())) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A page that lists the sections with all the words, those with one in their heading first. */
  static String search(String query) {
    List<Pattern> words =
        Arrays.stream(query.strip().split("\\s+"))
            .map(
                word -> Pattern.compile("(?<!\\w)" + Pattern.quote(word), Pattern.CASE_INSENSITIVE))
            .toList();
    List<URI> pages = new ArrayList<>(List.of(URI.create("README.md")));
    List<Hit> hits = new ArrayList<>();
    for (int i = 0; i < pages.size(); i++) {
      URI page = pages.get(i);
      String markdown = page(page).orElse("");
      LINK.matcher(markdown)
          .results()
          .map(link -> page.resolve(link.group(1)))
          .distinct()
          .filter(linked -> !pages.contains(linked))
          .toList()
          .forEach(pages::add);
      for (String section : markdown.split("(?m)^(?=#+ )")) {
        hit(page, heading(markdown), section, words).ifPresent(hits::add);
      }
    }
    return "# "
        + (hits.size() > MAX_HITS ? MAX_HITS + " of " : "")
        + Phrases.count(hits.size(), "section")
        + " with "
        + literal(query)
        + "\n\n"
        + (GridWords.KEYWORDS.contains(query) ? literal(KeywordHelp.of(query)) + "\n\n" : "")
        + hits.stream()
            .sorted(Comparator.comparingInt(hit -> -hit.score))
            .limit(MAX_HITS)
            .map(Hit::text)
            .collect(Collectors.joining("\n\n"));
  }

  private static String heading(String markdown) {
    return markdown.lines().findFirst().orElse("").replaceAll("^#+ |`", "");
  }

  private static Optional<Hit> hit(URI page, String title, String section, List<Pattern> words) {
    String plain =
        section.replaceAll("\\]\\([^)]*\\)|!?\\[|[`*#|]|---+", "").replaceAll("\\s+", " ");
    Matcher phrase =
        Pattern.compile(
                words.stream().map(Pattern::pattern).collect(Collectors.joining(" ")),
                Pattern.CASE_INSENSITIVE)
            .matcher(plain);
    long whole = phrase.results().count();
    Matcher first = whole > 0 ? phrase.reset() : words.get(0).matcher(plain);
    if (!first.find() || !words.stream().allMatch(word -> word.matcher(plain).find())) {
      return Optional.empty();
    }
    String heading = heading(section);
    int score =
        10 * (int) whole
            + words.stream()
                .mapToInt(
                    word ->
                        (word.matcher(heading).find() ? 100 : 0)
                            + (int) word.matcher(plain).results().count())
                .sum();
    String excerpt =
        plain.substring(
            plain.lastIndexOf(' ', Math.max(0, first.start() - EXCERPT)) + 1,
            Math.min(plain.length(), first.end() + EXCERPT));
    return Optional.of(
        new Hit(
            score,
            "["
                + literal(heading.equals(title) ? title : title + ": " + heading)
                + "]("
                + page
                + "#"
                + StyledPage.anchor(heading)
                + ") "
                + literal(excerpt.replaceFirst(" \\S*$", ""))
                + " \u2026"));
  }

  private static String literal(String text) {
    return text.replaceAll("\\p{Punct}", "\\\\$0");
  }
}
