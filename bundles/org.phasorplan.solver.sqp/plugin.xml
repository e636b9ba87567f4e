<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.phasorplan.core.solvers">
    <solver id="sqp" class="org.phasorplan.solver.sqp.SqpSolver"
        description="The continuous program with product constraints, by sequential quadratic programming from many starts."
        supports="installed require forbid costs">
      <option id="starts" label="The number of starting points" default="400" min="1" max="10000000" whole="true"/>
      <option id="redrawn" label="The buses whose value is drawn anew for each start" default="30" min="1" max="10000000" whole="true"/>
      <option id="tolerance" label="How near to 1 a value counts as 1" default="0.000001" min="0.000000001" max="0.1"/>
    </solver>
  </extension>
</plugin>
