scene_sources = files(
  'columns.c',
  'describe.c',
  'encoding.c',
  'error.c',
  'escape.c',
  'key-lines.c',
  'lecture-load.c',
  'lecture-read.c',
  'lecture-write.c',
  'lecture.c',
  'notation.c',
  'notes.c',
  'save.c',
  'scene.c',
  'setting-numbers.c',
  'setting-words.c',
  'settings.c',
  'text.c',
  'value.c',
)

scene_library = static_library(
  'scene',
  scene_sources,
  include_directories: includes,
  dependencies: [geometry_dep, gio, libm],
)

scene_dep = declare_dependency(
  link_with: scene_library,
  include_directories: includes,
  dependencies: [geometry_dep, gio, libm],
)
