scenes_dep = declare_dependency(
  link_with: static_library('scenes', 'scenes.c', dependencies: [support_dep]),
  include_directories: '.',
)

# The functions whose calls a test listens to.
wrapped = {
  'canvas': ['-Wl,--wrap=cairo_move_to,--wrap=cairo_line_to'],
  'constructions': ['-Wl,--wrap=canvas_text'],
  'general': ['-Wl,--wrap=canvas_text'],
  'handle-charts': ['-Wl,--wrap=canvas_text,--wrap=canvas_fill,--wrap=canvas_line'],
  'legible': ['-Wl,--wrap=canvas_text'],
  'proof-charts': ['-Wl,--wrap=canvas_text'],
  'scaffolding': ['-Wl,--wrap=canvas_diamond,--wrap=canvas_text'],
  'signals': ['-Wl,--wrap=label_beside'],
}

foreach name : [
  'canvas',
  'constructions',
  'general',
  'handle-charts',
  'labels',
  'legible',
  'proof-charts',
  'scaffolding',
  'scales',
  'signals',
  'stroke-outline',
  'zoom',
]
  test(
    name,
    executable(
      'test-' + name,
      'test-' + name + '.c',
      name in ['constructions', 'legible'] ? ['transcript.c'] : [],
      dependencies: [render_dep, scenes_dep, support_dep],
      link_args: wrapped.get(name, []),
    ),
    env: german_env + {'CATALOGUES': meson.project_build_root() / 'po'},
    depends: german_locale,
    protocol: 'tap',
    suite: 'render',
    timeout: 600,
  )
endforeach
