scene_sources = files(
  'adjustment.c',
  'describe-drawn.c',
  'describe.c',
  'difference.c',
  'exercise.c',
  'focus.c',
  'pages.c',
  'report-curve.c',
  'scene-motion.c',
  'scene.c',
  'setting-curves.c',
  'setting-drawing.c',
  'setting-focus.c',
  'setting-motion.c',
  'setting-numbers.c',
  'setting-solution.c',
  'setting-words.c',
  'settings.c',
  'source.c',
  'staging.c',
  'value-path.c',
  'word-list.c',
)
scene_needs = [import_dep]

scene_dep = declare_dependency(
  link_with: static_library('scene', scene_sources, dependencies: scene_needs),
  dependencies: scene_needs,
)
