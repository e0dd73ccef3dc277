<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/arcscope/Arcscope">
    <file>web/article.css</file>
    <file>web/slides.css</file>
    <file>web/contents.css</file>
    <file>web/steps.js</file>
    <file>web/player.js</file>
    <file>web/slides.js</file>
    <file>web/page.js</file>
  </gresource>
</gresources>
