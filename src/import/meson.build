import_sources = files(
  'arc-list.c',
  'cache.c',
  'css-index.c',
  'css-properties.c',
  'css-selector.c',
  'css-transform.c',
  'css-values.c',
  'css.c',
  'drawing-load.c',
  'drawing-pool.c',
  'drawing.c',
  'glyph.c',
  'path-data.c',
  'path-writer.c',
  'progress.c',
  'scanner.c',
  'sketch.c',
  'svg-element.c',
  'svg-motion.c',
  'svg-root.c',
  'svg-shapes.c',
  'svg-sprites.c',
  'svg-values.c',
  'svg-walk.c',
  'svg.c',
  'xml.c',
)
import_needs = [files_dep, libxml, harfbuzz, fontconfig]

import_dep = declare_dependency(
  link_with: static_library('import', import_sources, dependencies: import_needs),
  dependencies: import_needs,
)
