foreach name : ['artwork', 'track']
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [web_dep, support_dep]),
    suite: 'web',
    protocol: 'tap',
    timeout: 600,
  )
endforeach

# These need the tools that build-aux/test installs, and are skipped without them.
node = find_program('node', required: false)
browser_tests = node.found() ? ['page', 'slides'] : []

# The course is the same code as a page, 96 times over, which takes the sanitizers many minutes.
if node.found() and get_option('b_sanitize') == 'none'
  browser_tests += 'course'
endif

foreach name : browser_tests
  test(
    'browser-' + name,
    node,
    args: files('test-@0@.js'.format(name)),
    env: {'ARCSCOPE': arcscope.full_path()},
    depends: arcscope,
    suite: 'web',
    protocol: 'tap',
    timeout: 1800,
  )
endforeach
