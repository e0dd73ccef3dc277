validate_data = find_program('validate.sh')
data_source = meson.project_source_root() / 'data'

data_checks = {
  'desktop': [desktop_file],
  'metainfo': [metainfo_file],
  'mime': [mime_file],
  'schema': [schema_file],
  'icons': [data_source / 'icons' / 'hicolor'],
}

if fs.exists(data_source / 'arcscope.1')
  data_checks += {'man': [data_source / 'arcscope.1']}
endif

if fs.exists(data_source / 'arcscope.bash')
  data_checks += {'completion': [data_source / 'arcscope.bash']}
endif

if is_variable('arcscope')
  data_checks += {
    'install': [
      meson.project_build_root(),
      get_option('prefix') / get_option('bindir'),
      get_option('prefix') / get_option('datadir'),
    ],
  }
endif

foreach check, arguments : data_checks
  test(check, validate_data, args: [check, arguments], suite: 'data')
endforeach
