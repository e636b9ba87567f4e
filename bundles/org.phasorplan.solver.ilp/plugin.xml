<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.phasorplan.core.solvers">
    <solver id="ilp" exact="true" class="org.phasorplan.solver.ilp.IlpSolver"
        description="The textbook integer program, given straight to ojAlgo. With flows or injections it counts them in, and proves nothing."
        supports="propagation topological dc dc-unit ac installed require forbid costs pmu-loss max-sori"/>
  </extension>
</plugin>
