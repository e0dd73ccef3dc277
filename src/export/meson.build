export_sources = files(
  'catalogue.c',
  'error-table.c',
  'handout.c',
  'inspection.c',
  'json.c',
  'path-commands.c',
  'path-csv.c',
  'path-cubic.c',
  'path-data.c',
  'path-spliced.c',
  'path-tikz.c',
  'path.c',
  'picture.c',
  'report-json.c',
  'report-text.c',
  'surface-bytes.c',
)
export_needs = [render_dep]

export_dep = declare_dependency(
  link_with: static_library('export', export_sources, dependencies: export_needs),
  dependencies: export_needs,
)
