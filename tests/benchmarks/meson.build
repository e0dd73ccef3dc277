frames = executable('frames', 'frames.c', dependencies: [render_dep, scenes_dep, support_dep])
window = executable('window', 'window.c', dependencies: [harness_dep])

# Debian's own Python is the one that has Debian's matplotlib.
python = find_program('/usr/bin/python3', 'python3', required: false)
if python.found()
  benchmark('targets', python, args: [files('compare.py'), frames, window, arcscope], timeout: 1800)
  benchmark('sharing', python, args: [files('sharing.py'), arcscope], timeout: 1800)
endif
