<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.phasorplan</groupId>
    <artifactId>org.phasorplan.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.phasorplan.rcp.feature</artifactId>
  <packaging>eclipse-feature</packaging>

  <dependencies>
    <dependency>
      <!-- Only orders the build: it writes the notices. -->
      <groupId>org.phasorplan</groupId>
      <artifactId>org.phasorplan.tools</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>plug-in-kit</id>
            <phase>prepare-package</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <!-- Without SCIP and PowSyBl, whose libraries are a hundred megabytes that a contract does not need. -->
              <commandlineArgs>-XX:TieredStopAtLevel=1 -classpath ../../releng/org.phasorplan.tools/target/classes org.phasorplan.tools.PlugInKit ../../bundles target/repository ${project.version} extensions cover core io model analysis report solver.exact backend.ojalgo</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
