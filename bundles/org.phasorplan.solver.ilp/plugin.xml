<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.phasorplan.core.solvers">
    <solver id="ilp" exact="true" class="org.phasorplan.solver.ilp.IlpSolver"
        description="The textbook integer program, given straight to ojAlgo."
        supports="installed require forbid costs pmu-loss max-sori"/>
  </extension>
</plugin>
