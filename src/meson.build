# Each folder is a library that sees only the ones listed before it.
subdir('geometry')
subdir('scene')
subdir('files')
subdir('lecture')
subdir('study')
subdir('render')
subdir('export')
subdir('cli')
subdir('app')

arcscope = executable('arcscope', 'main.c', dependencies: [cli_dep, app_dep], install: true)
