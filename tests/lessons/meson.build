test(
  'lessons',
  executable(
    'test-lessons',
    'test-lessons.c',
    'claims-cubics.c',
    'claims-further.c',
    'figure.c',
    'quote.c',
    dependencies: study_dep,
  ),
  env: {'G_TEST_SRCDIR': meson.project_source_root() / 'data' / 'lessons'},
  suite: 'lessons',
  protocol: 'tap',
)
