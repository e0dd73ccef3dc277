foreach name : ['drawings', 'films', 'inputs', 'manuals', 'released', 'results', 'usage', 'web']
  test(
    name,
    executable(
      'test-' + name,
      'test-@0@.c'.format(name),
      'program.c',
      dependencies: [cli_dep, support_dep, json_glib],
    ),
    env: german_env + {
      'ARCSCOPE': arcscope.full_path(),
      'G_TEST_SRCDIR': meson.project_source_root(),
    },
    depends: [arcscope, german_locale],
    suite: 'cli',
    protocol: 'tap',
    timeout: 600,
  )
endforeach
