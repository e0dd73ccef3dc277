export_needs = [scene_dep, render_dep, pangocairo]

export_library = static_library(
  'export',
  files(
    'catalogue.c',
    'handout.c',
    'json.c',
    'outline.c',
    'path-csv.c',
    'path-cubic.c',
    'path-tikz.c',
    'path.c',
    'picture.c',
    'report-json.c',
    'report-text.c',
    'surface-bytes.c',
    'table.c',
  ),
  dependencies: export_needs,
)

export_dep = declare_dependency(link_with: export_library, dependencies: export_needs)
