text_sources = files(
  'columns.c',
  'decimal-mark.c',
  'error.c',
  'escape.c',
  'json-value.c',
  'notation.c',
  'pair-list.c',
  'phrase.c',
  'round-number.c',
  'shorthand.c',
  'text.c',
  'unit.c',
  'value.c',
)
text_needs = [geometry_dep, gio]

text_dep = declare_dependency(
  link_with: static_library('text', text_sources, dependencies: text_needs),
  dependencies: text_needs,
)
