modules = [
  'algebraic/test_algebraic',
  'api/test_algebra',
  'api/test_embedding',
  'api/test_host',
  'api/test_limits',
  'api/test_questions',
  'api/test_reals',
  'api/test_solving',
  'api/test_stored',
  'api/test_values',
  'base/test_base',
  'closed/test_cells',
  'closed/test_eliminant',
  'closed/test_seidenberg',
  'closed/test_methods',
  'closed/test_ranks',
  'driver/test_certificate',
  'driver/test_driver',
  'driver/test_questions',
  'driver/test_session',
  'driver/test_singular',
  'driver/test_smtlib',
  'driver/test_threads',
  'field/test_field',
  'formula/test_formula',
  'groebner/test_groebner',
  'groebner/test_lanes',
  'groebner/test_primes_agree',
  'ideal/test_absolute',
  'ideal/test_ideal',
  'ideal/test_primes',
  'ideal/test_satisfy',
  'ideal/test_symmetry',
  'linear/test_polyhedra',
  'linear/test_solver',
  'matrix/test_matrix',
  'modular/test_interpolate',
  'modular/test_roots',
  'poly/test_poly',
  'real/test_bkr',
  'real/test_counting',
  'real/test_critical',
  'real/test_discriminant',
  'real/test_icp',
  'real/test_methods',
  'real/test_model',
  'real/test_prepare',
  'real/test_quadratic',
  'real/test_shortening',
  'real/test_simplex',
  'real/test_substitution',
  'resultant/test_resultant',
  'runtime/test_cache',
  'runtime/test_schedule',
  'runtime/test_steps',
  'sat/test_sat',
  'simplify/test_walk',
  'syntax/test_calls',
  'syntax/test_hints',
  'syntax/test_misreadings',
  'syntax/test_syntax',
]

# The tests reach inside the library, so they link it statically.
test_dependencies = declare_dependency(
  compile_args: get_option('simd') ? [] : ['-DQE_PORTABLE_ONLY'],
  include_directories: [internal_include, include_directories('.')],
  dependencies: [quelim_static_dep, arithmetic, system, cmocka],
)
support = static_library(
  'support',
  files(
    'api/calls.c',
    'fuzz/entry.c',
    'fuzz/fuzz.c',
    'groebner/buchberger.c',
    'support/evaluate.c',
    'support/generate.c',
    'support/harness.c',
    'support/peer.c',
  ),
  dependencies: test_dependencies,
)

foreach module : modules
  name = module.replace('/test_', '-')
  program = executable(name, module + '.c', link_with: support, dependencies: test_dependencies)
  test(name, program, timeout: 300)
endforeach

# Meson puts an emulator before a test's own program, but not before those that a script starts.
emulator = meson.get_external_property('emulator', [])
if emulator.length() > 0
  quelim_program = configure_file(
    input: 'arm/emulated.sh.in',
    output: 'quelim',
    configuration: {'emulator': '\' \''.join(emulator), 'program': quelim_program.full_path()},
  )
endif

test('program', find_program('scripts/program.sh'), args: quelim_program, timeout: 120)
test('docs', find_program('scripts/docs.sh'), args: [quelim_program, meson.project_source_root()])
test('session', find_program('scripts/session.sh'), args: [quelim_program, meson.project_source_root()])
test('notations', find_program('scripts/notations.sh'), args: quelim_program)
test('certificates', find_program('scripts/certificates.sh'), args: quelim_program)
test('parallel', find_program('scripts/parallel.sh'), args: quelim_program)
test('inherited', find_program('scripts/inherited.sh'), args: quelim_program)
test('layers', find_program('scripts/layers.sh'), args: meson.project_source_root() / 'lib')

# An ordinary program cannot link a library that is instrumented, or is for another processor.
if get_option('b_sanitize') == 'none' and not get_option('b_coverage') and not meson.is_cross_build()
  test(
    'installed',
    find_program('scripts/installed.sh'),
    args: [meson.project_source_root(), meson.project_build_root(), get_option('prefix')],
    depends: [libquelim, quelim_program],
    is_parallel: false,
    timeout: 300,
  )
  test(
    'python',
    find_program('scripts/package.sh'),
    args: [libquelim.get_shared_lib(), meson.project_source_root()],
    timeout: 300,
  )
  test(
    'subproject',
    find_program('scripts/subproject.sh'),
    args: meson.project_source_root(),
    timeout: 600,
  )
endif
