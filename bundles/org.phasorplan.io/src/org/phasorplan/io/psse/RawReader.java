package org.phasorplan.io.psse;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasorplan.core.InputException;
import org.phasorplan.io.Document;
import org.phasorplan.io.NetworkReader;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.Fields;

/** Reads a PSS/E RAW file of revision 23, or 29 to 36. */
public final class RawReader implements NetworkReader {
  private static final Pattern HEADER =
      Pattern.compile("(?:\\s*@!.*\\n)*[ \\t]*(?:[01][ \\t]*(?:,|[ \\t]\\d|/|\\n)|,)");
  private static final Pattern TERMINATOR =
      Pattern.compile("^[ \\t]*0[ \\t,]*(/|$)", Pattern.MULTILINE);
  private static final Pattern REVISION =
      Pattern.compile(
          "(?i)(?:PSS\\W*(?:\\(\\w+\\)|tm)?\\W*E|rawd|rev\\w*)\\W*(?:v\\w*?\\W*)?([23]\\d)\\b");

  @Override
  public boolean recognises(Source source) {
    return HEADER.matcher(source.text()).lookingAt() && TERMINATOR.matcher(source.text()).find();
  }

  @Override
  public Document read(Source source) {
    return PsseCase.read(source, sections -> records(source, sections));
  }

  private static PsseCase records(Source source, List<Substations.Section> sections) {
    RawLines lines = new RawLines(source);
    try {
      if (!lines.nextRecord()) {
        throw lines.error("the file has no header line");
      }
      Fields header = new RawRecord().with(RawLayout.words("ic sbase rev"), lines.fields());
      PsseCase network = new PsseCase(source.stem(), header, sections);
      Matcher comment = REVISION.matcher(lines.line());
      int stated = header.whole("rev", comment.find() ? Integer.parseInt(comment.group(1)) : 0);
      if (stated != 0 && !RawLayout.isRead(stated)) {
        throw lines.error(
            "revision " + stated + " is not read; save the case as revision " + RawLayout.READ);
      }
      skipTitles(lines, source);
      List<String> bus = lines.nextRecord() ? lines.fields() : List.of();
      lines.stay();
      int revision = isOld(bus) ? RawLayout.OLD : stated != 0 ? stated : guess(bus, source);
      if (stated != 0 && revision != stated) {
        source.warn(
            1,
            0,
            "the header states revision "
                + stated
                + ", but the buses have the layout of revision 23, and so the file is read");
      }
      new RawSections(lines, new RawLayout(revision), network).read(source);
      network.nameFormat("revision " + revision);
      return network;
    } catch (InputException e) {
      throw e.at(source.path().toString(), lines.number(), 0);
    }
  }

  private static void skipTitles(RawLines lines, Source source) {
    for (int title = 0; title < 2; title++) {
      if (lines.next()
          && lines
              .line()
              .matches(
                  "(?i)\\s*(\\d+\\s*,?\\s*['\"].*['\"]\\s*,?\\s*[\\d.]+\\s*,?\\s*[1-4]\\b|\\d+\\s*,[^,]*,[\\s\\d.]*,\\s*[1-4]?\\s*,|\\d+\\s*,\\s*[1-4]\\s*,(?:[-+\\s\\d.]*,){7}\\s*'|0\\s*/\\s*END OF|GENERAL\\s*,).*")) {
        source.warn(
            lines.number(),
            0,
            "a title line is missing after the header; this line is read as data");
        lines.stay();
        return;
      }
    }
  }

  /**
   * Revision 23 has a bus's type in the place of its name, and a voltage where later ones have
   * whole numbers.
   */
  private static boolean isOld(List<String> bus) {
    return bus.size() > 8
        && bus.get(1).matches("-?[1-4]")
        && bus.subList(2, 9).stream().allMatch(field -> Fields.parse(field).isPresent())
        && (!bus.get(3).matches("[1-4]") || bus.size() > 9 && Fields.parse(bus.get(9)).isEmpty());
  }

  /**
   * * Up to revision 30 a bus has its shunt where later ones have the whole numbers of area and
   * zone.
   */
  private static int guess(List<String> bus, Source source) {
    if (source.text().toUpperCase(Locale.ROOT).contains("TRANSFORMER ADJUSTMENT")) {
      throw source.error(
          1,
          0,
          "by its sections this is revision 24 to 28, which is not read; save the case as revision "
              + RawLayout.READ);
    }
    boolean old =
        bus.size() > 8
            && !bus.get(7).contains(".")
            && (bus.get(4).contains(".") || bus.get(8).contains(".") && bus.size() <= 11);
    if (!bus.isEmpty() && Fields.parse(bus.get(0)).orElse(0) == 0) {
      throw source.error(
          1,
          0,
          "the header states no revision, and this could be 34, 35 or 36; write it as the third field");
    }
    source.warn(
        1,
        0,
        "the header states no revision; by its buses the file is read as revision "
            + (old ? 30 : 33));
    return old ? 30 : 33;
  }
}
