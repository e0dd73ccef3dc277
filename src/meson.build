# Each folder is a library that sees only the ones listed before it.
subdir('geometry')
subdir('text')
subdir('files')
subdir('import')
subdir('scene')
subdir('lecture')
subdir('study')
subdir('render')
subdir('export')
subdir('cli')
subdir('app')

arcscope = executable('arcscope', 'main.c', dependencies: [cli_dep, app_dep], install: true)
