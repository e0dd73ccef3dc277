study_sources = files(
  'blend.c',
  'bounds.c',
  'camera.c',
  'drawing-edits.c',
  'edits.c',
  'history.c',
  'lift-bounds.c',
  'listed-methods.c',
  'motion-scales.c',
  'motion-words.c',
  'origin.c',
  'probe.c',
  'reshape.c',
  'scales.c',
  'setting-labels.c',
  'snap.c',
  'solution.c',
  'study.c',
  'workers.c',
)
study_needs = [lecture_dep]

study_dep = declare_dependency(
  link_with: static_library('study', study_sources, dependencies: study_needs),
  dependencies: study_needs,
)
