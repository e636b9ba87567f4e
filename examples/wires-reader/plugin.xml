<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.phasorplan.io.readers">
    <reader id="wires" name="a .wires file" extensions="wires" priority="1" class="org.example.wires.WiresReader"/>
  </extension>
</plugin>
