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
    <key name="last-lecture" type="s">
      <default>""</default>
      <summary>The address of the lecture that was open, or “lesson:” and a lesson’s name</summary>
    </key>
    <key name="last-lecture-scene" type="i">
      <default>0</default>
      <summary>The scene of that lecture that was shown, from 0</summary>
    </key>
    <key name="recent-lectures" type="as">
      <default>[]</default>
      <summary>The addresses of the files last opened or saved, the latest first</summary>
    </key>
  </schema>
</schemalist>
