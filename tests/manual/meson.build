test(
  'manual-pictures',
  executable('pictures', 'pictures.c', dependencies: harness_dep),
  is_parallel: false,
  protocol: 'tap',
  suite: 'app',
  timeout: 1800,
)
