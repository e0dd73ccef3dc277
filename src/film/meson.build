film_sources = files('encoder.c', 'ffmpeg.c', 'film-save.c', 'film.c', 'yuv.c')
film_needs = [export_dep, interaction_dep]

film_dep = declare_dependency(
  link_with: static_library(
    'film',
    film_sources,
    c_args: '-D_GNU_SOURCE',
    dependencies: film_needs,
  ),
  dependencies: film_needs,
)
