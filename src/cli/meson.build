cli_library = static_library(
  'cli',
  files(
    'cli.c',
    'export-command.c',
    'help.c',
    'language.c',
    'options.c',
    'print-commands.c',
    'terminal.c',
    'values.c',
  ),
  dependencies: export_dep,
)

cli_dep = declare_dependency(link_with: cli_library, dependencies: export_dep)
