quelim_program = executable(
  'quelim',
  files('batch.c', 'commands.c', 'heap.c', 'input.c', 'main.c', 'options.c', 'questions.c', 'report.c',
    'session.c', 'solve.c', 'watch.c'),
  dependencies: quelim_static_dep,
  install: true,
)
