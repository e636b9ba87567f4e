<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="backends" name="0-1 program back ends" schema="schema/backends.exsd"/>
</plugin>
