datadir = get_option('datadir')
po_dir = meson.project_source_root() / 'po'

desktop_file = i18n.merge_file(
  input: application_id + '.desktop.in',
  output: application_id + '.desktop',
  type: 'desktop',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'applications',
)

metainfo_file = i18n.merge_file(
  input: application_id + '.metainfo.xml.in',
  output: application_id + '.metainfo.xml',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'metainfo',
)

mime_file = i18n.merge_file(
  input: application_id + '.mime.xml.in',
  output: application_id + '.xml',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'mime' / 'packages',
)

lesson_resources = gnome.compile_resources(
  'lesson-resources',
  'lessons.gresource.xml',
  c_name: 'lessons',
)

web_resources = gnome.compile_resources('web-resources', 'web.gresource.xml', c_name: 'web')

install_subdir('icons', install_dir: datadir)

schema_file = files(application_id + '.gschema.xml')
install_data(schema_file, install_dir: datadir / 'glib-2.0' / 'schemas')

# For running from the build folder.
compiled_schemas = gnome.compile_schemas(build_by_default: true, depend_files: schema_file)

install_man('arcscope.1')
install_data(
  'arcscope.bash',
  rename: 'arcscope',
  install_dir: datadir / 'bash-completion' / 'completions',
)

# A cache whose tool is absent has no readers on this system either.
gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program(
    'gtk4-update-icon-cache',
    'gtk-update-icon-cache',
    required: false,
  ).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
