cli_sources = files(
  'cli.c',
  'drawing-options.c',
  'export-command.c',
  'film-options.c',
  'help.c',
  'inspect-command.c',
  'language.c',
  'options.c',
  'print-commands.c',
  'terminal.c',
  'values.c',
  'watch.c',
)
cli_needs = [export_dep, film_dep, web_dep]

cli_dep = declare_dependency(
  link_with: static_library('cli', cli_sources, dependencies: cli_needs),
  dependencies: cli_needs,
)
