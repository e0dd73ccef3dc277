scene_sources = files(
  'columns.c',
  'decimal-mark.c',
  'describe.c',
  'error.c',
  'notation.c',
  'pages.c',
  'phrase.c',
  'round-number.c',
  'scene.c',
  'setting-curves.c',
  'setting-numbers.c',
  'setting-words.c',
  'settings.c',
  'text.c',
  'value.c',
)
scene_needs = [geometry_dep, gio]

scene_dep = declare_dependency(
  link_with: static_library('scene', scene_sources, dependencies: scene_needs),
  dependencies: scene_needs,
)
