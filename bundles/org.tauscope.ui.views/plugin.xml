<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.tauscope.ui.views.map" name="Stability Map" icon="icons/map.svg"
        category="org.tauscope.ui.category" class="org.tauscope.ui.views.internal.MapView"/>
    <view id="org.tauscope.ui.views.spectrum" name="Spectrum" icon="icons/spectrum.svg"
        category="org.tauscope.ui.category" class="org.tauscope.ui.views.internal.FigureAndTableView"/>
    <view id="org.tauscope.ui.views.time" name="Time Response" icon="icons/time.svg"
        category="org.tauscope.ui.category" class="org.tauscope.ui.views.internal.FigureView"/>
    <view id="org.tauscope.ui.views.kernel" name="Delay Kernel" icon="icons/kernel.svg"
        category="org.tauscope.ui.category" class="org.tauscope.ui.views.internal.FigureView"/>
    <view id="org.tauscope.ui.views.locus" name="Root Locus" icon="icons/locus.svg"
        category="org.tauscope.ui.category" class="org.tauscope.ui.views.internal.FigureView"/>
    <view id="org.tauscope.ui.views.intervals" name="Stable Intervals" icon="icons/intervals.svg"
        category="org.tauscope.ui.category" class="org.tauscope.ui.views.internal.FigureAndTableView"/>
    <view id="org.tauscope.ui.views.optimum" name="Optimum" icon="icons/optimum.svg"
        category="org.tauscope.ui.category" class="org.tauscope.ui.views.internal.FigureAndTableView"/>
    <view id="org.tauscope.ui.views.result" name="Other Results" icon="icons/result.svg"
        category="org.tauscope.ui.category" class="org.tauscope.ui.views.internal.FigureAndTableView"/>
    <view id="org.tauscope.ui.views.parameters" name="Parameters" icon="icons/parameters.svg"
        category="org.tauscope.ui.category" class="org.tauscope.ui.views.internal.parameters.ParametersView"/>
    <view id="org.tauscope.ui.views.explanation" name="Explanation" icon="icons/explanation.svg"
        category="org.tauscope.ui.category" class="org.tauscope.ui.views.internal.ExplanationView"/>
  </extension>

  <extension point="org.tauscope.ui.resultViews">
    <resultView view="org.tauscope.ui.views.map" analysis="map"/>
    <resultView view="org.tauscope.ui.views.spectrum" analysis="roots"/>
    <resultView view="org.tauscope.ui.views.time" analysis="simulate"/>
    <resultView view="org.tauscope.ui.views.kernel" analysis="kernel"/>
    <resultView view="org.tauscope.ui.views.locus" analysis="locus"/>
    <resultView view="org.tauscope.ui.views.intervals" analysis="intervals"/>
    <resultView view="org.tauscope.ui.views.optimum" analysis="optimize"/>
    <resultView view="org.tauscope.ui.views.map" analysis="*" link="grid"/>
    <resultView view="org.tauscope.ui.views.spectrum" analysis="*" link="point"/>
    <resultView view="org.tauscope.ui.views.result" analysis="*"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.tauscope.ui.keys" sequence="M3+1" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.tauscope.ui.views.parameters"/>
    </key>
    <key schemeId="org.tauscope.ui.keys" sequence="M3+2" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.tauscope.ui.views.map"/>
    </key>
    <key schemeId="org.tauscope.ui.keys" sequence="M3+3" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.tauscope.ui.views.spectrum"/>
    </key>
    <key schemeId="org.tauscope.ui.keys" sequence="M3+4" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.tauscope.ui.views.time"/>
    </key>
    <key schemeId="org.tauscope.ui.keys" sequence="M3+5" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.tauscope.ui.views.kernel"/>
    </key>
    <key schemeId="org.tauscope.ui.keys" sequence="M3+6" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.tauscope.ui.views.explanation"/>
    </key>
  </extension>
</plugin>
