interaction_sources = files(
  'commands.c',
  'control-input.c',
  'controls.c',
  'document.c',
  'gearing.c',
  'grips.c',
  'help-topics.c',
  'hints.c',
  'interaction.c',
  'keys.c',
  'lecture-commands.c',
  'motion.c',
  'obstacles.c',
  'offers.c',
  'playback.c',
  'pointer.c',
  'remedy.c',
  'reshape-commands.c',
  'scene-commands.c',
  'screen.c',
  'sliders.c',
  'staging-choices.c',
  'switch-commands.c',
  'view-commands.c',
)
interaction_needs = [render_dep]

interaction_dep = declare_dependency(
  link_with: static_library('interaction', interaction_sources, dependencies: interaction_needs),
  dependencies: interaction_needs,
)
