# Each folder is a library that sees only the ones listed before it.
subdir('geometry')
subdir('scene')
subdir('render')
subdir('export')
subdir('cli')
subdir('app')
