foreach name : ['arcs', 'glyph', 'path-data', 'svg']
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: support_dep),
    suite: 'import',
    protocol: 'tap',
    timeout: 180,
  )
endforeach
