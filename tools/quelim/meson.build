# Loading FLINT's shared library takes far longer than a small problem does, so the program prefers
# archives. Each must lie beside the library that was found, and none may serve a shared library.
archives = []
if get_option('static_flint') and flint_has_pkg_config
  foreach name : ['flint', 'mpfr', 'gmp']
    archive = dependency(name).get_variable('libdir', default_value: '') / 'lib' + name + '.a'
    if not import('fs').is_file(archive)
      break
    endif
    archives += archive
  endforeach
endif
# An archive does not say what else it needs, such as NTL or BLAS.
if archives.length() > 0 and not cc.links(
  'int main(void) { return 0; }',
  args: ['-Wl,--whole-archive', archives[0], '-Wl,--no-whole-archive', archives],
  dependencies: [dependency('mpfr'), dependency('gmp'), system],
  name: 'FLINT as an archive',
)
  archives = []
endif

quelim_program = executable(
  'quelim',
  files('batch.c', 'commands.c', 'heap.c', 'input.c', 'main.c', 'options.c', 'questions.c', 'report.c',
    'session.c', 'solve.c', 'watch.c'),
  dependencies: quelim_static_dep,
  link_args: archives,
  install: true,
)
