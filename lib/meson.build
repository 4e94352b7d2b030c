# The .c files of each folder, from the lowest layer up.
folders = {
  'base': ['bag', 'error', 'heap', 'job', 'list', 'map', 'memory', 'numbers', 'partition', 'sort',
    'stack', 'text', 'thread'],
  'runtime': ['budget', 'cache', 'call', 'parts', 'pool', 'race', 'steps'],
  'field': ['field', 'finite', 'var'],
  'poly': ['arithmetic', 'convert', 'division', 'euclid', 'identity', 'mpoly', 'order', 'point', 'remembered',
    'span', 'strides', 'subresultants', 'terms', 'univariate'],
  'poly/factor': ['factor', 'images', 'multiplicities'],
  'poly/tower': ['descent', 'extension', 'tower'],
  'modular': ['anchor', 'black_box', 'dense', 'interpolate', 'primes', 'roots', 'sparse'],
  'algebraic': ['approximate', 'balls', 'evaluate', 'primitive', 'real', 'roots', 'sign'],
  'formula': ['answer', 'clauses', 'expression', 'groups', 'node', 'normal', 'rewrite', 'signs'],
  'sat': ['analyse', 'clauses', 'search', 'trail'],
  'matrix': ['bareiss', 'berkowitz', 'determinant', 'interpolation', 'matrix', 'minors', 'schur', 'sparse',
    'submatrices'],
  'linear': ['atoms', 'constraint', 'coordinates', 'feasibility', 'optimise', 'products', 'propagate', 'rules',
    'solver', 'tableau', 'theory', 'value'],
  'linear/polyhedra': ['cone', 'fourier', 'hull', 'project', 'redundancy', 'sparse'],
  'syntax': ['decode', 'definitions', 'meaning', 'read', 'strings', 'write'],
  'syntax/json': ['json', 'read_json', 'write_json'],
  'syntax/output': ['latex', 'names', 'notations', 'page', 'spelling', 'svg', 'write_case', 'write_expression',
    'write_identity', 'write_infix', 'write_point',
    'write_prefix'],
  'syntax/smtlib': ['by_zero', 'inbox', 'sexpr', 'sorts', 'spell', 'symbols', 'terms', 'theory'],
  'syntax/text': ['binders', 'calls', 'doubts', 'field_name', 'fraction', 'functions', 'lexer', 'lines',
    'lists', 'number', 'parser', 'qepcad', 'requests', 'roots'],
  'groebner': ['basis', 'cofactors', 'lift', 'run'],
  'groebner/f4': ['columns', 'divisors', 'f4', 'lanes', 'leads', 'matrix', 'monomials', 'pairs',
    'reduce', 'reduce_elements', 'reduce_integers', 'reduce_limbs', 'reduce_words', 'rounds',
    'rows', 'trace', 'weights'],
  'resultant': ['interpolation', 'macaulay', 'monomial_index', 'resultant', 'sylvester'],
  'ideal': ['absolute', 'closure', 'comprehensive', 'constants', 'dimension', 'generic_primes', 'generic_truth', 'ideal',
    'moduli', 'nullstellensatz', 'pieces', 'points', 'primes', 'satisfy', 'symmetry'],
  'simplify': ['atoms', 'closed', 'equations', 'facts', 'ideals', 'linear', 'premises', 'real',
    'shapes', 'walk'],
  'closed': ['deflate', 'direct', 'generic_image'],
  'closed/cgs': ['project'],
  'closed/eliminant': ['finite', 'module', 'project', 'resultant', 'weights'],
  'closed/gcd': ['project'],
  'closed/grigoriev': ['lazard', 'project', 'rank', 'roots'],
  'closed/heintz': ['cells'],
  'closed/ierardi': ['decide', 'dense', 'family', 'figure', 'isolated', 'numeric', 'project', 'section',
    'strata', 'witness'],
  'closed/image': ['escape', 'project'],
  'closed/ranks': ['project'],
  'closed/seidenberg': ['choose', 'exceptions', 'generic', 'project', 'step'],
  'real': ['cases', 'infinitesimal', 'model', 'order', 'projection', 'stack'],
  'real/bkr': ['bkr', 'sign_table', 'tarski'],
  'real/cad': ['apart', 'box', 'cad', 'cylinder', 'portfolio', 'solution'],
  'real/counting': ['chain', 'habicht', 'hermite', 'hurwitz', 'quotient', 'signature', 'sturm', 'table'],
  'real/critical': ['critical', 'limits', 'polar'],
  'real/discriminant': ['discriminant', 'fibre', 'line', 'loci', 'plane', 'values'],
  'real/icp': ['icp'],
  'real/nlsat': ['encode', 'explain', 'feasible', 'parameters', 'portfolio', 'search',
    'single_cell'],
  'real/numeric': ['descent', 'rounding'],
  'real/prepare': ['axes', 'naming', 'separation', 'symmetry'],
  'real/quadratic': ['copositive', 'forms', 'pencil', 'quadratic'],
  'real/simplex': ['alternation', 'simplex'],
  'real/synthesis': ['fit', 'samples', 'separators', 'shorten', 'synthesis'],
  'real/vs': ['cases', 'extended', 'plan', 'substitution', 'vs'],
  'driver': ['block', 'certificate', 'closed_auto', 'driver', 'fields', 'ideals', 'linear', 'logic', 'methods',
    'points', 'real_auto', 'real_line', 'real_structure', 'resultants', 'sets', 'subproblems',
    'substitution'],
  'driver/isolation': ['isolate', 'transfer'],
  'driver/questions': ['cells', 'closed_fibres', 'conditions', 'count', 'ends', 'numbers',
    'optimise', 'order', 'plot', 'real_fibres', 'solve'],
  'driver/smtlib': ['bounds', 'check', 'commands', 'cores', 'decide', 'eliminate', 'incremental', 'models',
    'objectives', 'options', 'session', 'stack'],
  'api': ['cases', 'certificate', 'checks', 'compare', 'components', 'context', 'convert', 'element', 'eliminate',
    'formula', 'groebner', 'handles', 'matrix', 'points', 'poly', 'questions', 'rank', 'reals', 'resultant',
    'sets', 'smtlib'],
}
sources = []
foreach folder, names : folders
  foreach name : names
    sources += files(folder / name + '.c')
  endforeach
endforeach

internal_include = include_directories('.')
library_arguments = ['-DQE_BUILD_VERSION="@0@"'.format(meson.project_version())]
# Assertions are on wherever the library is only being tested.
if get_option('assertions') or get_option('b_sanitize') != 'none'
  library_arguments += '-DQE_ASSERTIONS'
endif
if not get_option('simd')
  library_arguments += '-DQE_PORTABLE_ONLY'
endif

version_script = '-Wl,--version-script=' + meson.current_source_dir() / 'quelim.map'

libquelim = both_libraries(
  'quelim',
  sources,
  include_directories: public_include,
  c_args: library_arguments,
  dependencies: [arithmetic, system],
  gnu_symbol_visibility: 'hidden',
  link_args: host_machine.system() == 'darwin' ? [] : [version_script],
  link_depends: 'quelim.map',
  version: meson.project_version(),
  soversion: '0',
  build_by_default: not get_option('python'),
  install: not get_option('python'),
)

quelim_dep = declare_dependency(link_with: libquelim, include_directories: public_include)
meson.override_dependency('quelim', quelim_dep)

quelim_static_dep = declare_dependency(
  link_with: libquelim.get_static_lib(),
  include_directories: public_include,
)
