package org.phasorplan.io.matpower;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.Network;
import org.phasorplan.io.Document;
import org.phasorplan.io.Source;
import org.phasorplan.io.graph.Graphs;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** The variables of a MAT-file: MATPOWER cases if it has any, and else loose matrices. */
final class MatVariables {
  private static final int MAX_DEPTH = 3;

  private final Source source;

  /** By their names, with the fields of a struct as in {@code mpc.bus}. */
  private final Map<String, us.hebi.matlab.mat.types.Array> values = new LinkedHashMap<>();

  MatVariables(Source source, byte[] bytes) throws IOException {
    this.source = source;
    // On the heap, since the library frees other buffers through an API that Java warns of.
    BufferAllocator heap =
        new BufferAllocator() {
          @Override
          public ByteBuffer allocate(int size) {
            return ByteBuffer.allocate(size);
          }

          @Override
          public void release(@Nullable ByteBuffer buffer) {}
        };
    for (MatFile.Entry entry :
        Mat5.newReader(Sources.wrap(bytes)).setBufferAllocator(heap).readMat().getEntries()) {
      add(entry.getName(), entry.getValue(), 0);
    }
  }

  private void add(String name, us.hebi.matlab.mat.types.Array value, int depth) {
    values.put(name, value);
    if (value instanceof Struct struct && struct.getNumElements() == 1 && depth < MAX_DEPTH) {
      struct
          .getFieldNames()
          .forEach(field -> add(name + "." + field, struct.get(field), depth + 1));
    }
  }

  private Optional<Matrix> matrix(String variable, String name) {
    return values.get(variable) instanceof us.hebi.matlab.mat.types.Matrix numbers
            && numbers.getNumDimensions() == 2
        ? Optional.of(
            Matrix.of(name, 0, numbers.getNumRows(), numbers.getNumCols(), numbers::getDouble))
        : Optional.empty();
  }

  /** With the two parts of a complex column side by side. One that is too large is left out. */
  private Optional<Matrix> loose(String name) {
    if (values.get(name) instanceof us.hebi.matlab.mat.types.Matrix numbers
        && numbers.getNumDimensions() == 2) {
      if (!Matrix.fits(numbers.getNumRows(), 2L * numbers.getNumCols())) {
        source.warn(0, 0, "the matrix " + name + " is too large to be read, and is left out");
        return Optional.empty();
      }
      if (numbers.isComplex()) {
        return Optional.of(
            ComplexMatrix.of(
                name,
                0,
                numbers.getNumRows(),
                numbers.getNumCols(),
                numbers::getDouble,
                numbers::getImaginaryDouble));
      }
    }
    return matrix(name, name);
  }

  Document document() {
    List<String> prefixes =
        values.keySet().stream()
            .filter(name -> name.matches("(\\w+\\.)?bus"))
            .map(name -> name.replaceFirst("bus$", ""))
            .filter(prefix -> values.containsKey(prefix + "branch"))
            .toList();
    if (prefixes.isEmpty()) {
      return new LooseMatrices(
              source, values.keySet().stream().flatMap(name -> loose(name).stream()).toList())
          .document();
    }
    return Graphs.together(
        prefixes.stream()
            .map(
                prefix ->
                    Document.of(
                        MatpowerCase.network(
                            source,
                            prefixes.size() == 1 || prefix.isEmpty()
                                ? source.stem()
                                : prefix.replace(".", ""),
                            new Case(prefix))))
            .toList());
  }

  private final class Case implements CaseTables {
    private static final String READ =
        "baseMVA|version|bus|gen|branch|dcline|storage|switch|dcbus|dcconv|buslink";

    private final String prefix;

    Case(String prefix) {
      this.prefix = prefix;
    }

    @Override
    public boolean has(String table) {
      return values.containsKey(prefix + table);
    }

    @Override
    public Matrix required(String table) {
      return matrix(prefix + table, table)
          .orElseThrow(() -> source.error(0, 0, prefix + table + " is no matrix of numbers"));
    }

    @Override
    public Matrix optional(String table) {
      return has(table) ? required(table) : new Matrix(table);
    }

    @Override
    public List<OtherTable> others() {
      return values.keySet().stream()
          .filter(name -> !prefix.isEmpty() && name.startsWith(prefix))
          .map(name -> name.substring(prefix.length()))
          .filter(name -> !name.matches(READ) && !MatpowerCase.isIgnored(name))
          .filter(this::mayBeTable)
          .flatMap(name -> matrix(prefix + name, name).stream())
          .filter(table -> table.width() > 1)
          .map(table -> new OtherTable(table, List.of()))
          .toList();
    }

    /** A sparse matrix holds weights or admittances, and no rows of equipment. */
    private boolean mayBeTable(String name) {
      boolean sparse = values.get(prefix + name) instanceof us.hebi.matlab.mat.types.Sparse;
      if (sparse) {
        source.warn(0, 0, "the sparse matrix " + name + " is not read");
      }
      return !sparse;
    }

    @Override
    public List<String> texts(String field, String table) {
      return values.get(prefix + field) instanceof us.hebi.matlab.mat.types.Cell names
              && names.getNumElements() == optional(table).size()
          ? IntStream.range(0, names.getNumElements())
              .mapToObj(
                  i -> {
                    us.hebi.matlab.mat.types.Array name = names.get(i);
                    return name instanceof Char text && text.getNumRows() == 1
                        ? text.getString().strip()
                        : "";
                  })
              .toList()
          : List.of();
    }

    @Override
    public void applyBaseMva(Network.Builder network) {
      Matrix base = optional("baseMVA");
      network.baseMva(base.size() == 0 ? 100 : base.get(0, 0));
    }
  }
}
