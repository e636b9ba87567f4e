<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.phasorplan.io.readers">
    <reader id="grid" name="PhasorPlan .grid" extensions="grid" class="org.phasorplan.dsl.GridReader"/>
  </extension>
</plugin>
