<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tauscope.core.analyses">
    <analysis name="roots" label="Rightmost Roots"
        class="org.tauscope.analyses.internal.RootsAnalysis"
        description="The rightmost roots or Floquet exponents, with the verdict.">
      <setting name="count" type="count" maximum="1000"
          description="How many roots at least, conjugates and multiplicity counted. Default 10."/>
    </analysis>
    <analysis name="map" label="Stability Map"
        class="org.tauscope.analyses.internal.MapAnalysis"
        description="The leading root over one or two parameters, and the edge of the stable domain."
        minSweeps="1" maxSweeps="2" defaultPoints="200">
      <setting name="boundary" type="number"
          description="0 leaves out the edge of the stable domain. Default 1."/>
    </analysis>
    <analysis name="kernel" label="Delay Kernel"
        class="org.tauscope.analyses.internal.kernel.KernelAnalysis"
        description="Each delay in time, its distribution, and how much of an oscillation it averages out."/>
  </extension>
</plugin>
