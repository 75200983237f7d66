<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tauscope.core.solvers">
    <solver name="floquet" class="org.tauscope.floquet.internal.FloquetSolver" priority="10"
        description="Floquet exponents of a system whose delays or coefficients are periodic in time, confirmed on finer and finer meshes."/>
  </extension>
</plugin>
