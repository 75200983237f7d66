<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tauscope.core.solvers">
    <solver name="floquet" class="org.tauscope.floquet.internal.FloquetSolver" priority="10"
        description="Floquet exponents of a system whose delays or coefficients are periodic in time, counted on a mesh that resolves every solution further right."/>
  </extension>
</plugin>
