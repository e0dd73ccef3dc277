files_sources = files(
  'encoding.c',
  'failure.c',
  'file-monitor.c',
  'file-types.c',
  'load.c',
  'program-folder.c',
  'save.c',
  'scratch.c',
)
files_needs = [text_dep]

files_dep = declare_dependency(
  link_with: static_library('files', files_sources, dependencies: files_needs),
  dependencies: files_needs,
)
