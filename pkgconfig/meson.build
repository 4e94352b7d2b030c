# Outside the loader's own folders, a program also has to be told where the library is at run time.
is_system_prefix = get_option('prefix') in ['/', '/usr']

configure_file(
  input: 'quelim.pc.in',
  output: 'quelim.pc',
  configuration: {
    'prefix': get_option('prefix'),
    'libdir': '${prefix}' / get_option('libdir'),
    'includedir': '${prefix}' / get_option('includedir'),
    'version': meson.project_version(),
    'rpath': is_system_prefix ? '' : '-Wl,-rpath,${libdir} ',
    'requires': flint_has_pkg_config ? 'flint mpfr gmp' : 'mpfr gmp',
    'libraries': (arb_name == '' ? '' : '-l' + arb_name + ' ')
    + (flint_has_pkg_config ? '' : '-lflint ') + '-pthread -lm',
  },
  install_dir: get_option('libdir') / 'pkgconfig',
)
