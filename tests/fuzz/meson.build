foreach name : ['value', 'lecture']
  target = files('fuzz-@0@.c'.format(name))

  test(
    name,
    executable('replay-' + name, target, 'replay.c', dependencies: study_dep),
    args: meson.current_source_dir() / 'corpus' / name,
    suite: 'fuzz',
    protocol: 'tap',
  )

  if get_option('fuzz')
    # The scene is compiled again, so that the fuzzer sees its branches.
    sanitise = ['-fsanitize=fuzzer,address,undefined', '-fno-sanitize-recover=undefined']
    executable(
      'fuzz-' + name,
      target,
      scene_sources,
      files_sources,
      lecture_sources,
      c_args: sanitise,
      link_args: sanitise,
      include_directories: includes,
      dependencies: [geometry_dep, gio, libm],
    )
  endif
endforeach
