sources = files(
  'base/error.c',
  'base/job.c',
  'base/list.c',
  'base/map.c',
  'base/memory.c',
  'base/numbers.c',
  'base/random.c',
  'base/sort.c',
  'base/stack.c',
  'base/text.c',
  'field/field.c',
  'field/var.c',
  'poly/arithmetic.c',
  'poly/factor.c',
  'poly/mpoly.c',
  'poly/order.c',
  'poly/terms.c',
  'formula/groups.c',
  'formula/node.c',
  'formula/normal.c',
  'formula/rewrite.c',
  'syntax/lexer.c',
  'syntax/parser.c',
  'syntax/read.c',
  'syntax/write_json.c',
  'syntax/write_text.c',
  'groebner/basis.c',
  'groebner/f4.c',
  'groebner/lanes.c',
  'groebner/leads.c',
  'groebner/lift.c',
  'groebner/matrix.c',
  'groebner/monomials.c',
  'groebner/pairs.c',
  'groebner/reduce.c',
  'groebner/reduce_integers.c',
  'groebner/reduce_words.c',
  'groebner/run.c',
  'groebner/trace.c',
  'ideal/comprehensive.c',
  'ideal/ideal.c',
  'ideal/pieces.c',
  'cells/satisfy.c',
  'cells/simplify.c',
  'project/cgs.c',
  'project/escape.c',
  'project/image.c',
  'driver/block.c',
  'driver/driver.c',
  'driver/linear.c',
  'api/checks.c',
  'api/context.c',
  'api/convert.c',
  'api/element.c',
  'api/eliminate.c',
  'api/formula.c',
  'api/groebner.c',
  'api/handles.c',
  'api/poly.c',
)

internal_include = include_directories('.')
library_arguments = ['-DQE_BUILD_VERSION="@0@"'.format(meson.project_version())]
if not get_option('simd')
  library_arguments += '-DQE_PORTABLE_ONLY'
endif

libquelim = both_libraries(
  'quelim',
  sources,
  include_directories: public_include,
  c_args: library_arguments,
  dependencies: [arithmetic, system],
  gnu_symbol_visibility: 'hidden',
  version: meson.project_version(),
  soversion: '0',
  install: true,
)

quelim_dep = declare_dependency(link_with: libquelim, include_directories: public_include)
meson.override_dependency('quelim', quelim_dep)

quelim_static_dep = declare_dependency(
  link_with: libquelim.get_static_lib(),
  include_directories: public_include,
)
