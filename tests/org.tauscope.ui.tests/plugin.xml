<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.tauscope.ui.tests.leading" name="Leading Root" class="org.tauscope.ui.tests.LeadingRootView"/>
  </extension>
  <extension point="org.tauscope.ui.resultViews">
    <resultView view="org.tauscope.ui.tests.leading" analysis="roots"/>
    <resultView view="org.tauscope.ui.tests.missing" analysis="roots"/>
  </extension>
  <extension point="org.tauscope.core.analyses">
    <analysis name="growth_rate" label="Growth Rate" class="org.tauscope.ui.tests.GrowthAnalysis" link="point"/>
    <analysis name="growth_line" label="Growth Line" class="org.tauscope.ui.tests.GrowthAnalysis" minSweeps="1" defaultPoints="2000"/>
    <analysis name="growth_grid" label="Growth Grid" class="org.tauscope.ui.tests.GrowthAnalysis" link="grid"
        minSweeps="2" defaultPoints="10">
      <setting name="detail" type="number" preview="7"/>
    </analysis>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.tauscope.ui.tests.ReleasedWorkspaceCheck"/>
  </extension>
</plugin>
