<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="arcscope">
  <schema id="org.arcscope.Arcscope" path="/org/arcscope/Arcscope/">
    <key name="window-size" type="(ii)">
      <default>(1360, 860)</default>
      <summary>Width and height of the window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximised</summary>
    </key>
    <key name="style" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>"system"</default>
      <summary>Light or dark style</summary>
    </key>
    <key name="last-scene" type="s">
      <default>""</default>
      <summary>The last scene, as a lecture file of one scene</summary>
    </key>
  </schema>
</schemalist>
