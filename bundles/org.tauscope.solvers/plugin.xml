<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tauscope.core.solvers">
    <solver name="roots" class="org.tauscope.solvers.internal.RootSolver" priority="100"
        description="The rightmost characteristic roots of a time-invariant system, by Newton's method, with a count by the argument principle that none was missed."/>
  </extension>
</plugin>
