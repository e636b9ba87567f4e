<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.phasorplan.feature"><category name="phasorplan"/></feature>
  <!-- Third-party bundles that a stock Eclipse does not have. -->
  <bundle id="org.ojalgo"/>
  <bundle id="com.google.ortools"/>
  <bundle id="com.google.protobuf"/>
  <bundle id="de.siegmar.fastcsv"/>
  <bundle id="picocli"/>
  <category-def name="phasorplan" label="PhasorPlan"/>
</site>
