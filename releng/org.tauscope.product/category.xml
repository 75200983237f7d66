<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.tauscope.platform.feature"><category name="org.tauscope.category"/></feature>
  <feature id="org.tauscope.feature"><category name="org.tauscope.category"/></feature>
  <category-def name="org.tauscope.category" label="Tauscope"/>
</site>
