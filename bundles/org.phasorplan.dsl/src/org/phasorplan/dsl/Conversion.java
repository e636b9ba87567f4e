package org.phasorplan.dsl;

import java.nio.file.Path;
import org.phasorplan.core.InputException;
import org.phasorplan.dsl.scoping.Imports;
import org.phasorplan.dsl.scoping.VisibleNames;
import org.phasorplan.io.Documents;
import org.phasorplan.io.OutputFile;
import org.phasorplan.io.Source;
import org.phasorplan.model.GridFile;
import org.phasorplan.model.mapping.Standalone;
import org.phasorplan.model.xmi.XmiFile;

/**
 * Converts a file in any format that is read, with all that it imports, to {@code .grid} or {@code
 * .xmi}.
 */
public final class Conversion {
  private Conversion() {}

  /**
   * @param target its extension decides the format
   * @throws InputException if the source is faulty, or the target cannot be written
   */
  public static void convert(Source source, Path target) {
    String format = Source.extension(target);
    if (!format.equals("grid") && !format.equals("xmi")) {
      throw new InputException(
          target.toString(),
          0,
          0,
          "the output must end in .grid or .xmi, or for a program in .lp or .dat-s");
    }

    GridFile model = standalone(source);
    source.choices().checkUsed();
    OutputFile output = new OutputFile(target, source);
    if (format.equals("grid")) {
      output.write(GridWriter.write(model));
    } else {
      output.write(XmiFile.toBytes(model));
    }
  }

  private static GridFile standalone(Source source) {
    GridFile root;
    if (Documents.format(source).equals(GridReader.ID)) {
      GridText text = GridText.read(source);
      source.report(text.problems());

      root = text.root();
    } else {
      root = Imports.readModel(source, file -> {});
    }
    VisibleNames names = VisibleNames.in(root);
    return Standalone.copy(root, names.networks(), names.sets());
  }
}
