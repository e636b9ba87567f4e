package org.phasorplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The GeoJSON in an independent reader. */
@EnabledOnOs(OS.LINUX)
class GisTest {
  @TempDir Path folder;

  @Test
  void gdalReadsThePlanWithItsPlacesAndItsCost() throws IOException {
    org.junit.jupiter.api.Assumptions.assumeTrue(
        Installation.IS_CI
            || Arrays.stream(System.getenv("PATH").split(":"))
                .anyMatch(bin -> Files.isExecutable(Path.of(bin, "ogr2ogr"))),
        "GDAL's ogr2ogr is not on the PATH");
    Installation.phasorplan(
        folder,
        Map.of(),
        "place",
        Installation.HOME.resolve("examples/utility.grid").toString(),
        "--study",
        "Duty",
        "--report",
        "plan.geojson");
    String query =
        "select sum(cost) filter (where kind = 'substation'), sum(kind = 'device'), min(ST_IsValid(geometry)),"
            + " max(ST_X(geometry)) filter (where substation = 'Harbour') from plan";
    Installation.Outcome read =
        Installation.run(
            folder,
            Map.of(),
            "ogr2ogr",
            "-f",
            "CSV",
            "/vsistdout/",
            "plan.geojson",
            "-dialect",
            "sqlite",
            "-sql",
            query);
    assertEquals(
        List.of("358000,5,1,-29.132"),
        read.out().replace("\"", "").lines().skip(1).toList(),
        read.toString());
  }
}
