foreach name : ['arcs', 'chains', 'font-match', 'glyph', 'path-data', 'snippet', 'svg', 'verdicts', 'xml']
  test(
    name,
    executable(
      'test-' + name,
      'test-@0@.c'.format(name),
      dependencies: support_dep,
      link_args: name == 'xml' ? ['-Wl,--wrap=xmlInitParser'] : [],
    ),
    suite: 'import',
    protocol: 'tap',
    timeout: 600,
  )
endforeach

foreach name : ['css', 'svg-placement', 'svg-sprites']
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: support_dep),
    suite: 'import',
    protocol: 'tap',
    timeout: 600,
  )
endforeach

executable('print-outlines', 'print-outlines.c', dependencies: import_dep)
