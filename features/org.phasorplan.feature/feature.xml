<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phasorplan.feature" label="PhasorPlan" version="0.2.0.qualifier" provider-name="PhasorPlan">
  <description>Proven minimum placements of phasor measurement units.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.phasorplan.extensions" version="0.0.0"/>
  <plugin id="org.phasorplan.core" version="0.0.0"/>
  <plugin id="org.phasorplan.cover" version="0.0.0"/>
  <plugin id="org.phasorplan.backend.ojalgo" version="0.0.0"/>
  <plugin id="org.phasorplan.backend.scip" version="0.0.0"/>
  <plugin id="org.phasorplan.solver.exact" version="0.0.0"/>
  <plugin id="org.phasorplan.solver.ilp" version="0.0.0"/>
  <plugin id="org.phasorplan.solver.heuristics" version="0.0.0"/>
  <plugin id="org.phasorplan.solver.sqp" version="0.0.0"/>
  <plugin id="org.phasorplan.solver.sdp" version="0.0.0"/>
  <plugin id="org.phasorplan.io.powsybl" version="0.0.0"/>
  <plugin id="org.phasorplan.io" version="0.0.0"/>
  <plugin id="org.phasorplan.model" version="0.0.0"/>
  <plugin id="org.phasorplan.dsl" version="0.0.0"/>
  <plugin id="org.phasorplan.dsl.ide" version="0.0.0"/>
  <plugin id="org.phasorplan.model.edit" version="0.0.0"/>
  <plugin id="org.phasorplan.analysis" version="0.0.0"/>
  <plugin id="org.phasorplan.report" version="0.0.0"/>
  <plugin id="org.phasorplan.cli" version="0.0.0"/>
  <plugin id="org.phasorplan.ui" version="0.0.0"/>
  <plugin id="com.google.ortools.linux.x86_64" version="0.0.0" os="linux" arch="x86_64"/>
  <plugin id="com.google.ortools.linux.aarch64" version="0.0.0" os="linux" arch="aarch64"/>
  <plugin id="com.google.ortools.win32.x86_64" version="0.0.0" os="win32" arch="x86_64"/>
  <plugin id="com.google.ortools.macosx.x86_64" version="0.0.0" os="macosx" arch="x86_64"/>
  <plugin id="com.google.ortools.macosx.aarch64" version="0.0.0" os="macosx" arch="aarch64"/>
</feature>
