test(
  'film',
  executable('test-film', 'test-film.c', dependencies: [film_dep, support_dep]),
  suite: 'film',
  protocol: 'tap',
  timeout: 600,
)
