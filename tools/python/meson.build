python = import('python').find_installation()

python.install_sources(
  files(
    'quelim/__init__.py',
    'quelim/_binders.py',
    'quelim/_builder.py',
    'quelim/_cases.py',
    'quelim/_commands.py',
    'quelim/_context.py',
    'quelim/_errors.py',
    'quelim/_functions.py',
    'quelim/_inputs.py',
    'quelim/_library.py',
    'quelim/_numbers.py',
    'quelim/_plot.py',
    'quelim/_problem.py',
    'quelim/_reader.py',
    'quelim/_results.py',
    'quelim/_setting.py',
    'quelim/_symbols.py',
    'quelim/_terms.py',
    'quelim/_translator.py',
    'quelim/py.typed',
  ),
  pure: false,
  subdir: 'quelim',
)

# The package's own copy of the library is one file, since a wheel cannot hold symbolic links.
shared_module(
  'quelim',
  link_whole: libquelim.get_static_lib(),
  dependencies: [arithmetic, system],
  name_suffix: 'so.0',
  install: true,
  install_dir: python.get_install_dir(pure: false, subdir: 'quelim'),
)
