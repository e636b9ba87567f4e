package org.phasorplan.extensions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasorplan.tests.InFolder;

/** Which jars both fronts accept, and what they say of the others. */
class DropinsTest extends InFolder {
  private File jar(String name, String manifest, String pluginXml) throws IOException {
    Path jar = folder.resolve(name);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, String> file :
          Map.of("META-INF/MANIFEST.MF", manifest, "plugin.xml", pluginXml).entrySet()) {
        if (!file.getValue().isEmpty()) {
          zip.putNextEntry(new ZipEntry(file.getKey()));
          zip.write((file.getValue() + "\n").getBytes(StandardCharsets.UTF_8));
        }
      }
    }
    return jar.toFile();
  }

  @Test
  void aJarNeedsNoManifest() throws IOException {
    Dropin bare = Dropin.accepted(List.of(jar("my solver.jar", "", "<plugin/>"))).get(0);
    assertEquals(
        "dropin.my_solver_jar;singleton:=true",
        bare.asBundle().getMainAttributes().getValue("Bundle-SymbolicName"));
  }

  @Test
  void aMisspeltPointIsTold() throws IOException {
    List<String> asked = new ArrayList<>();
    Dropin.accepted(
            List.of(
                jar(
                    "a.jar",
                    "",
                    "<plugin><extension point='org.phasorplan.core.solver'/><extension point='org.eclipse.ui.views'/></plugin>")))
        .get(0)
        .checkPoints(asked::add);
    assertEquals(List.of("org.phasorplan.core.solver"), asked);
  }

  @Test
  void aLibraryCountsIfAPlugInRequiresIt() throws IOException {
    List<File> jars =
        List.of(
            jar(
                "a.jar",
                "Require-Bundle: lib;bundle-version=\"[1,2)\",other;resolution:=optional",
                "<plugin/>"),
            jar("lib.jar", "Bundle-SymbolicName: lib\nBundle-Version: 1.5", ""));
    assertEquals(
        List.of("dropin.a_jar", "lib"), Dropin.accepted(jars).stream().map(Dropin::name).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|true",
        ";bundle-version=\"0.2.0\"|true",
        ";bundle-version=0.10|false",
        ";bundle-version=\"[0.1,0.2)\"|false",
        ";bundle-version=\"[0.1, 0.3)\";visibility:=reexport|true",
        ";bundle-version=\"(0.1,0.2.0]\"|false"
      })
  void aRangeOfVersionsIsReadAsOsgiDoes(String rest, boolean admitted) {
    List<HeaderClause> clauses = HeaderClause.in("core" + Objects.toString(rest, "") + ", io");
    assertEquals(List.of("core", "io"), clauses.stream().map(HeaderClause::name).toList());
    assertEquals(admitted, clauses.get(0).admits("0.2.0.2026"));
  }
}
