resources = gnome.compile_resources(
  'arcscope-resources',
  'arcscope.gresource.xml',
  c_name: 'arcscope',
  source_dir: ['.', '../data'],
)

ui_includes = include_directories('.')
