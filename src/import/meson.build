import_sources = files(
  'arc-list.c',
  'cache.c',
  'css-selector.c',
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
  'svg-shapes.c',
  'svg-values.c',
  'svg.c',
  'xml.c',
)
import_needs = [files_dep, libxml, harfbuzz, fontconfig]

import_dep = declare_dependency(
  link_with: static_library('import', import_sources, dependencies: import_needs),
  dependencies: import_needs,
)
