package org.phasorplan.io.matpower;

import java.util.List;
import org.phasorplan.core.Network;

/** The fields of a MATPOWER case, from a script or from a MAT-file. */
interface CaseTables {

  boolean has(String table);

  Matrix required(String table);

  /** Empty if it is absent. */
  Matrix optional(String table);

  List<OtherTable> others();

  /**
   * From a cell array such as {@code bus_name}: one text for each row of the table, or none at all.
   */
  List<String> texts(String field, String table);

  void applyBaseMva(Network.Builder network);
}
