<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.phasorplan.feature"><category name="phasorplan"/></feature>
  <!-- Third-party bundles that a stock Eclipse does not have. -->
  <bundle id="org.ojalgo"/>
  <bundle id="com.google.ortools"/>
  <bundle id="com.google.protobuf"/>
  <bundle id="de.siegmar.fastcsv"/>
  <bundle id="picocli"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext-gfm-tables"/>
  <bundle id="org.dhatim.fastexcel.reader"/>
  <bundle id="com.fasterxml.aalto-xml"/>
  <bundle id="stax2-api"/>
  <bundle id="org.dhatim.fastexcel"/>
  <bundle id="com.github.rzymek.opczip"/>
  <bundle id="org.apache.commons.commons-compress"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.lang3"/>
  <bundle id="us.hebi.matlab.mat"/>
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.ide"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="com.google.gson"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.inject"/>
  <category-def name="phasorplan" label="PhasorPlan"/>
</site>
