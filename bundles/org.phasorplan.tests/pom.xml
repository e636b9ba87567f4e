<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.phasorplan</groupId>
    <artifactId>org.phasorplan.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.phasorplan.tests</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>The tests of every bundle but the workbench, on a plain class path.</description>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- SCIP's native library, as a user on a plain class path would add it. -->
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-linux-x86-64</artifactId>
      <version>9.15.6755</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>${validator.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>test</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Most tests end before the optimising compiler would pay. -->
          <argLine>-Xms512m -Xmx512m -XX:+UseSerialGC -XX:Tier4InvocationThreshold=200000 -XX:Tier4MinInvocationThreshold=20000 -XX:Tier4CompileThreshold=400000 -XX:MaxInlineLevel=4 -XX:InlineSmallCode=800 -XX:FreqInlineSize=100 -XX:LoopOptsCount=5</argLine>
        </configuration>
        <executions>
          <execution>
            <id>plain-tests</id>
            <goals><goal>test</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- SpotBugs takes seconds to start, so it reads the libraries here, with their tests. -->
      <id>quality</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <phase>post-integration-test</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <copy todir="${project.build.directory}/libraries">
                      <fileset dir="${root}/bundles" includes="*/target/classes/**/*.class" excludes="*.ui/,*.benchmark/,*.tests/"/>
                      <cutdirsmapper dirs="3"/>
                    </copy>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.github.spotbugs</groupId>
            <artifactId>spotbugs-maven-plugin</artifactId>
            <configuration>
              <classFilesDirectory>${project.build.directory}/libraries</classFilesDirectory>
              <maxHeap>1500</maxHeap>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
