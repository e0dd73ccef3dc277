test(
  'lessons',
  executable(
    'test-lessons',
    'test-lessons.c',
    'claims-basics.c',
    'claims-beyond.c',
    'claims-cubics.c',
    'claims-further.c',
    'claims-proof.c',
    'figure.c',
    'quote.c',
    dependencies: [support_dep, pangocairo],
  ),
  env: {'G_TEST_SRCDIR': meson.project_source_root() / 'data' / 'lessons'},
  suite: 'lessons',
  protocol: 'tap',
  timeout: 600,
)
