# An independent reader for the reference values and for the program's own JSON.
json_glib = dependency('json-glib-1.0', version: '>= 1.6', include_type: 'system')

subdir('geometry')
subdir('scene')
subdir('import')
subdir('render')
subdir('export')
subdir('cli')
subdir('app')
subdir('data')
subdir('lessons')
subdir('fuzz')
subdir('benchmarks')
