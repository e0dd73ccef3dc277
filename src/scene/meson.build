scene_sources = files(
  'describe-drawn.c',
  'describe.c',
  'pages.c',
  'report-curve.c',
  'scene.c',
  'setting-curves.c',
  'setting-drawing.c',
  'setting-numbers.c',
  'setting-words.c',
  'settings.c',
  'source.c',
)
scene_needs = [import_dep]

scene_dep = declare_dependency(
  link_with: static_library('scene', scene_sources, dependencies: scene_needs),
  dependencies: scene_needs,
)
