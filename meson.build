project(
  'quelim',
  'c',
  version: '0.2.0',
  meson_version: '>=0.61',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=2'],
)

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_GNU_SOURCE',
  cc.get_supported_arguments(
    '-Wshadow',
    '-Wmissing-prototypes',
    '-Wvla',
    # Floating point guides some choices, so it must round alike on every processor.
    '-ffp-contract=off',
    # The types of lists are checked by this.
    '-Werror=incompatible-pointer-types',
    # FLINT declares its one-element array types in ways that GCC misreads.
    '-Wno-stringop-overflow',
    '-Wno-stringop-overread',
  ),
  language: 'c',
)

# FLINT 3 has a pkg-config file, and FLINT 2 has none. Its headers are not free of warnings.
flint = dependency('flint', method: 'pkg-config', include_type: 'system', required: false)
flint_has_pkg_config = flint.found()
if not flint_has_pkg_config
  flint = cc.find_library('flint', has_headers: 'flint/nmod.h')
endif
# Arb is part of FLINT 3. Before that it is a library of its own, which Debian renames.
arb_name = ''
arithmetic = [flint]
if not cc.has_header('flint/arb.h', dependencies: flint)
  arb_name = cc.find_library('flint-arb', required: false).found() ? 'flint-arb' : 'arb'
  arithmetic += cc.find_library(arb_name, has_headers: 'arb.h')
endif
arithmetic += [dependency('mpfr'), dependency('gmp')]
system = [dependency('threads'), cc.find_library('m', required: false)]

public_include = include_directories('include')
subdir('lib')

if get_option('python')
  subdir('tools/python')
  subdir_done()
endif

install_headers('include/quelim.h')
install_man('docs/quelim.1')
subdir('pkgconfig')
subdir('tools/quelim')

if not meson.is_subproject()
  subdir('bench')
  cmocka = dependency('cmocka', required: get_option('tests'))
  if cmocka.found()
    subdir('tests')
  endif
endif
