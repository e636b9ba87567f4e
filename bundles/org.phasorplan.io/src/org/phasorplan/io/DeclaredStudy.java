package org.phasorplan.io;

import java.util.BitSet;
import java.util.List;
import org.phasorplan.core.Network;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.SolveOptions;

/** A study as a file declares it, with how to solve it and which analyses to run. */
public record DeclaredStudy(Study study, SolveOptions options, List<Analysis> analyses) {

  /** A question about a study. */
  public interface Analysis {}

  /** Find the cheapest placement. */
  public record Place() implements Analysis {}

  /**
   * Check PMUs at these buses, together with the installed ones.
   *
   * @param explained the buses to say of why they are observed, or are not
   */
  public record Check(List<Integer> pmus, List<Integer> explained, boolean accuracy)
      implements Analysis {
    public Check {
      pmus = List.copyOf(pmus);
      explained = List.copyOf(explained);
    }

    public Placement placement(Study study) {
      BitSet buses = new BitSet();
      pmus.forEach(buses::set);
      return Placement.of(study, buses);
    }
  }

  /** A study that declares no analysis asks for its placement. */
  public DeclaredStudy {
    analyses = List.copyOf(analyses.isEmpty() ? List.of(new Place()) : analyses);
  }

  /** This study with another analysis in place of its own. */
  public DeclaredStudy asking(Analysis analysis) {
    return new DeclaredStudy(study, options, List.of(analysis));
  }

  /** The placement of PMUs in a network without measurements or constraints. */
  public static DeclaredStudy plain(Network network) {
    return new DeclaredStudy(Study.on(network).build(), SolveOptions.DEFAULT, List.of());
  }
}
