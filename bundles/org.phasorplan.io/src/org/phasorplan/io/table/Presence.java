package org.phasorplan.io.table;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a status says of a piece of equipment. */
enum Presence {
  THERE(
      "1([.,]0+)?|true|t|yes|y|x|\u2713|\u2714|ja|si|oui|sim|on|in|ok|closed|in.?(service|operation|use)|active|online|enabled|installed|existing|present|commissioned|operational|operating|energi[sz]ed|live|available"),
  PLANNED(
      "planned|proposed|future|candidate|new|ordered|on order|approved|pending|under construction|to be .*|not yet.*"),
  ABSENT(
      "0([.,]0+)?|false|f|no|n|nein|non|off|out|open|out.?of.?(service|operation|order)|inactive|offline|disabled|retired|decommissioned|removed|dismantled|scrapped|absent|missing|failed|faulty|defective|cancell?ed|spare|in storage|not (installed|present|available|in (service|use|operation))|unavailable");

  private final Pattern words;

  /** A date may follow the word. So may a remark in brackets, unless it could take a yes back. */
  Presence(String words) {
    this.words =
        Pattern.compile(
            "("
                + words
                + ")(,? ((in|since|for) )?\\d{4}[-/.\\d]*| ?\\("
                + (ordinal() == 0 ? "(since )?[-/.\\d]+" : ".*")
                + "\\))?");
  }

  static Optional<Presence> of(String cell) {
    String folded = Spelling.folded(cell).replace('_', ' ');
    return Stream.of(values())
        .filter(presence -> presence.words.matcher(folded).matches())
        .findFirst();
  }
}
