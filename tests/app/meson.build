harness_dep = declare_dependency(
  link_with: static_library('harness', 'harness.c', 'x-window.c', dependencies: [app_dep]),
  include_directories: '.',
  dependencies: [app_dep],
)
