<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.phasorplan.core.solvers">
    <solver id="exact" exact="true" priority="100" class="org.phasorplan.solver.exact.ExactSolver"
        description="Covers the blind spots, by reductions, dynamic programming and a 0-1 back end."
        supports="propagation topological dc dc-unit ac installed require forbid costs pmu-loss line-outage max-sori
            observe secure channels devices current-cost per-bus measure no-current installed-devices substations site-cost site-costs
            site-loss measurement-loss outages also max-deviation
            max-magnitude-deviation sigma transformer-error impedance-error pseudo-loads
            upgrades at-least at-most constraints wanted worth rules baseline change-cost"/>
  </extension>
</plugin>
