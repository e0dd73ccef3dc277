support_dep = declare_dependency(
  link_with: static_library('support', 'support.c', dependencies: study_dep),
  include_directories: '.',
  dependencies: study_dep,
)

# A locale with a decimal comma, whether or not the system has one switched on.
german_locale = []
german_env = {}
localedef = find_program('localedef', required: false)
if localedef.found() and fs.exists('/usr/share/i18n/locales/de_DE')
  german_locale = custom_target(
    output: 'de_DE.UTF-8',
    command: [localedef, '--inputfile=de_DE', '--charmap=UTF-8', '@OUTPUT@'],
    build_by_default: true,
  )
  german_env = {'LOCPATH': meson.current_build_dir()}
endif

foreach name : [
  'draft',
  'file-monitor',
  'file-types',
  'format-1-arcs',
  'notation',
  'notes',
  'ownership',
  'reading',
  'save',
  'settings',
  'staging-settings',
  'stored',
  'stored-drawings',
  'sync',
  'typing',
  'writing',
]
  test(
    name,
    executable(
      'test-' + name,
      'test-@0@.c'.format(name),
      dependencies: support_dep,
      link_args: name == 'sync' ? ['-Wl,--wrap=fsync'] : [],
    ),
    env: german_env + {'G_TEST_SRCDIR': meson.current_source_dir()},
    depends: german_locale,
    suite: 'scene',
    protocol: 'tap',
    timeout: 600,
  )
endforeach
