web_sources = files(
  'artwork.c',
  'course.c',
  'html.c',
  'illustration.c',
  'section.c',
  'svg-numbers.c',
  'svg-tree.c',
  'track.c',
  'track-controls.c',
  'web-page.c',
)
web_needs = [export_dep, interaction_dep]

web_dep = declare_dependency(
  link_with: static_library('web', web_sources, web_resources, dependencies: web_needs),
  dependencies: web_needs,
)
