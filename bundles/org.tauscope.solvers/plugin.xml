<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tauscope.core.solvers">
    <solver name="roots" class="org.tauscope.solvers.internal.RootSolver" priority="100"
        description="The rightmost characteristic roots of a time-invariant system, by Newton's method, with a count by the argument principle that none was missed."/>
    <solver name="neutral" class="org.tauscope.solvers.internal.NeutralSolver" priority="5"
        description="The rightmost roots of a time-invariant system with neutral terms or difference equations, with a count, and the strong bound that survives the least change of a delay."/>
  </extension>
</plugin>
