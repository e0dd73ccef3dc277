<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/arcscope/Arcscope">
    <file>arc-list-view.ui</file>
    <file>caption-bar.ui</file>
    <file>controls.ui</file>
    <file>curve-bar.ui</file>
    <file>drawing-bar.ui</file>
    <file>drop-zone.ui</file>
    <file>figure-dialog.ui</file>
    <file>film-form.ui</file>
    <file>help-overlay.ui</file>
    <file>help-window.ui</file>
    <file>numbers-view.ui</file>
    <file>options-panel.ui</file>
    <file>page-bar.ui</file>
    <file>problem-card.ui</file>
    <file>replacement-bar.ui</file>
    <file>scene-controls.ui</file>
    <file>scene-list.ui</file>
    <file>toaster.ui</file>
    <file>tolerance-bar.ui</file>
    <file>weights-bar.ui</file>
    <file>window.ui</file>
    <file>window.css</file>
    <file alias="icons/scalable/apps/org.arcscope.Arcscope.svg">icons/hicolor/scalable/apps/org.arcscope.Arcscope.svg</file>
  </gresource>
</gresources>
