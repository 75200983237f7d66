<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tauscope.core.analyses">
    <analysis name="roots" link="point" label="Rightmost Roots"
        class="org.tauscope.analyses.internal.roots.RootsAnalysis"
        description="The rightmost roots or Floquet exponents, with the verdict.">
      <setting name="count" type="count" maximum="1000"
          description="How many roots at least, conjugates and multiplicity counted. Default 10."/>
    </analysis>
    <analysis name="map" link="grid" label="Stability Map"
        class="org.tauscope.analyses.internal.map.MapAnalysis"
        description="The leading root over one or two parameters, and the edge of the stable domain."
        minSweeps="1" maxSweeps="2" defaultPoints="200">
      <setting name="boundary" type="number" preview="0"
          description="0 leaves out the edge of the stable domain. Default 1."/>
    </analysis>
    <analysis name="locus" label="Root Locus"
        class="org.tauscope.analyses.internal.locus.LocusAnalysis"
        description="The paths of the rightmost roots as one parameter changes."
        minSweeps="1" maxSweeps="1" defaultPoints="200">
      <setting name="count" type="count" maximum="100"
          description="How many roots at least, at each value. Default 6."/>
    </analysis>
    <analysis name="intervals" label="Stable Intervals"
        class="org.tauscope.analyses.internal.intervals.IntervalsAnalysis"
        description="Every interval of one parameter in which the system is stable: the least gain, or the margin of a delay."
        minSweeps="1" maxSweeps="1" defaultPoints="0"/>
    <analysis name="optimize" label="Fastest Decay"
        class="org.tauscope.analyses.internal.optimum.OptimumAnalysis"
        description="The fastest decay within bounds on up to 8 parameters, and how far each may drift from there."
        minVaried="1" maxVaried="8"/>
    <analysis name="orbit" link="point" label="Periodic Orbit"
        class="org.tauscope.analyses.internal.orbit.OrbitAnalysis"
        description="A periodic orbit, stable or not, with its multipliers and the control force on it.">
      <setting name="count" type="count" maximum="200"
          description="How many multipliers at least, conjugates and multiplicity counted. Default 6."/>
    </analysis>
    <analysis name="kernel" link="point" label="Delay Kernel"
        class="org.tauscope.analyses.internal.kernel.KernelAnalysis"
        description="Each delay in time, its distribution, and how much of an oscillation it averages out."/>
  </extension>
</plugin>
