quelim_program = executable(
  'quelim',
  files('commands.c', 'input.c', 'main.c', 'options.c', 'watch.c'),
  dependencies: quelim_static_dep,
  install: true,
)
