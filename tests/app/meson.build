harness_needs = [app_dep, support_dep, dependency('x11', include_type: 'system')]

harness_dep = declare_dependency(
  link_with: static_library(
    'harness',
    'harness.c',
    'x-window.c',
    resources[1],
    include_directories: ui_includes,
    dependencies: harness_needs,
  ),
  include_directories: '.',
  dependencies: harness_needs,
)

watch_inhibitors = ['-Wl,--wrap=gtk_application_inhibit,--wrap=gtk_application_uninhibit']

window_tests = [
  'controls',
  'panels',
  'drawings',
  'inputs',
  'keys',
  'layout',
  'lectures',
  'presenting',
  'safety',
  'sharing',
  'staging',
  'lesson-sliders',
  'monkey',
]

# They share one X server, its pointer and its focus.
foreach name : window_tests
  test(
    'window-' + name,
    executable(
      'test-' + name,
      'test-' + name + '.c',
      dependencies: [harness_dep, driver_dep],
      link_args: name == 'safety' ? watch_inhibitors : [],
    ),
    env: german_env + {
      'CATALOGUES': meson.project_build_root() / 'po',
      'GSETTINGS_SCHEMA_DIR': meson.project_build_root() / 'data',
    },
    depends: german_locale,
    is_parallel: false,
    protocol: 'tap',
    suite: 'app',
    timeout: 1800,
  )
endforeach
