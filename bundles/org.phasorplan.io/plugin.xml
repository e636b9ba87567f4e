<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="readers" name="Network file readers" schema="schema/readers.exsd"/>
  <extension point="org.phasorplan.io.readers">
    <reader id="matpower" name="MATPOWER" extensions="m" class="org.phasorplan.io.matpower.MatpowerReader"/>
  </extension>
</plugin>
