package org.example.datalink;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.phasorplan.analysis.contract.ConstraintContract;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.constraint.InstalledConstraints;

class DatalinkConstraintTest {
  private static Question randomLinks(Study study, SplittableRandom random) {
    return Question.of("datalink")
        .with("links", "drawn")
        .withRows(
            "links",
            random
                .ints(5, 0, study.network().busCount())
                .mapToObj(
                    bus ->
                        Map.of("bus", study.network().label(bus), "link", "L" + random.nextInt(3)))
                .toList());
  }

  private static boolean noLinkIsShared(BitSet equipped, Study study, Question arguments) {
    List<String> used =
        arguments.rows("links").stream()
            .distinct()
            .filter(row -> equipped.get(study.network().indexOf(row.get("bus"))))
            .map(row -> row.get("link"))
            .toList();
    return Set.copyOf(used).size() == used.size();
  }

  @Test
  void keepsTheContract() {
    ConstraintContract contract =
        new ConstraintContract(
            new InstalledConstraints().get("datalink"),
            DatalinkConstraintTest::randomLinks,
            DatalinkConstraintTest::noLinkIsShared);
    assertEquals(List.of(), contract.breaches());
  }
}
