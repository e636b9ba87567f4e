<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="solvers" name="PMU placement solvers" schema="schema/solvers.exsd"/>
  <extension-point id="analyses" name="Analyses of a study" schema="schema/analyses.exsd"/>
  <extension-point id="constraints" name="Constraints on a plan" schema="schema/constraints.exsd"/>
</plugin>
