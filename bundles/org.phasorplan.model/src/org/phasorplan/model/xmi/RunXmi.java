package org.phasorplan.model.xmi;

import java.util.IdentityHashMap;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasorplan.io.Source;
import org.phasorplan.model.GridFactory;
import org.phasorplan.model.Run;
import org.phasorplan.model.RunFile;

/**
 * Runs in an {@code .xmi} file.
 *
 * @since 0.2
 */
public final class RunXmi {
  private RunXmi() {}

  /** Of copies, so that the runs stay where they are. */
  public static byte[] toBytes(List<Run> runs) {
    RunFile root = GridFactory.eINSTANCE.createRunFile();
    root.getRuns().addAll(EcoreUtil.copyAll(runs));
    return XmiFile.save(root);
  }

  /**
   * @throws InputException if the file is faulty, or holds no runs
   */
  public static List<Run> read(Source source) {
    List<EObject> contents = XmiFile.parse(source, new IdentityHashMap<>()).getContents();
    if (contents.size() != 1 || !(contents.get(0) instanceof RunFile root)) {
      throw source.error(1, 0, "the root element must be one grid:RunFile");
    }
    root.eAllContents()
        .forEachRemaining(element -> source.at(0, () -> XmiFile.checkComplete(element)));
    return List.copyOf(root.getRuns());
  }
}
