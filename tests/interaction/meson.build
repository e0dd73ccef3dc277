driver_needs = [interaction_dep, support_dep]

driver_dep = declare_dependency(
  link_with: static_library('driver', 'driver.c', 'monkey-moves.c', dependencies: driver_needs),
  include_directories: '.',
  dependencies: driver_needs,
)

foreach name : [
  'commands',
  'course',
  'dragging',
  'explaining',
  'lecture-size',
  'motions',
  'pointer',
  'reshaping',
  'staging',
  'monkey',
]
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: driver_dep),
    suite: 'interaction',
    protocol: 'tap',
    timeout: 600,
  )
endforeach
