lecture_sources = files(
  'draft.c',
  'drawing-references.c',
  'drawing-section.c',
  'format-1-arcs.c',
  'key-lines.c',
  'lecture-load.c',
  'lecture-read.c',
  'lecture-size.c',
  'lecture-write.c',
  'lecture.c',
  'lessons.c',
  'notes.c',
  'reader.c',
)
lecture_needs = [scene_dep]

lecture_dep = declare_dependency(
  link_with: static_library(
    'lecture',
    lecture_sources,
    lesson_resources,
    dependencies: lecture_needs,
  ),
  dependencies: lecture_needs,
)
