foreach name : ['consumers', 'glyph-lock', 'path', 'picture', 'spliced', 'true-size']
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [export_dep, support_dep]),
    suite: 'export',
    protocol: 'tap',
    timeout: 600,
  )
endforeach
