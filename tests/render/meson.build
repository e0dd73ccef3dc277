scenes_dep = declare_dependency(
  link_with: static_library('scenes', 'scenes.c', dependencies: [study_dep]),
  include_directories: '.',
)

foreach name : ['canvas', 'general', 'labels', 'scales', 'zoom']
  test(
    name,
    executable(
      'test-' + name,
      'test-' + name + '.c',
      dependencies: [render_dep, scenes_dep, support_dep],
      link_args: name == 'canvas' ? ['-Wl,--wrap=cairo_move_to,--wrap=cairo_line_to'] : [],
    ),
    protocol: 'tap',
    suite: 'render',
    timeout: 300,
  )
endforeach
