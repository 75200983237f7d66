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
</plugin>
