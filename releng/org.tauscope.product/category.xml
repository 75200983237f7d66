<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.tauscope.platform.feature"><category name="tauscope"/></feature>
  <feature id="org.tauscope.feature"><category name="tauscope"/></feature>
  <category-def name="tauscope" label="Tauscope"/>
</site>
