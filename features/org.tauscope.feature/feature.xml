<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tauscope.feature" label="Tauscope" version="0.1.0" provider-name="Tauscope">
  <description>A workbench for designing delayed-feedback controllers.</description>
  <plugin id="org.tauscope.numerics" version="0.0.0"/>
  <plugin id="org.tauscope.core" version="0.0.0"/>
  <plugin id="org.tauscope.kernels" version="0.0.0"/>
  <plugin id="org.tauscope.solvers" version="0.0.0"/>
  <plugin id="org.tauscope.floquet" version="0.0.0"/>
  <plugin id="org.tauscope.analyses" version="0.0.0"/>
  <plugin id="org.tauscope.simulation" version="0.0.0"/>
  <plugin id="org.tauscope.model" version="0.0.0"/>
  <plugin id="org.tauscope.dsl" version="0.0.0"/>
  <plugin id="org.tauscope.dsl.ide" version="0.0.0"/>
  <plugin id="org.tauscope.xppaut" version="0.0.0"/>
  <plugin id="org.tauscope.plot" version="0.0.0"/>
  <plugin id="org.tauscope.cli" version="0.0.0"/>
  <plugin id="org.tauscope.ui" version="0.0.0"/>
  <plugin id="org.tauscope.ui.editor" version="0.0.0"/>
  <plugin id="org.tauscope.ui.views" version="0.0.0"/>
</feature>
