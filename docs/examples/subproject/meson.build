# With quelim's source in subprojects/quelim, this builds whether or not quelim is installed.
project('quadratic', 'c')

executable('quadratic', 'quadratic.c', dependencies: dependency('quelim'))
