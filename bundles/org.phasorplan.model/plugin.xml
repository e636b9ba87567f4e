<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:phasorplan:grid:1" class="org.phasorplan.model.GridPackage" genModel="model/grid.genmodel"/>
  </extension>
  <extension point="org.phasorplan.io.readers">
    <reader id="xmi" name="PhasorPlan .xmi" extensions="xmi" class="org.phasorplan.model.xmi.XmiReader"/>
  </extension>
</plugin>
