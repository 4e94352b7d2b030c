benchmark('latency', executable('latency', 'latency.c', dependencies: quelim_dep))
benchmark('peers', find_program('run.py'), args: ['--quelim', quelim_program], timeout: 0)
benchmark('reach', find_program('reach.py'), args: ['--quelim', quelim_program], timeout: 0)
benchmark(
  'algebra',
  find_program('algebra.py'),
  args: ['--build', meson.project_build_root()],
  depends: executable('algebra', 'algebra.c', dependencies: quelim_dep),
  timeout: 0,
)
executable('limits', 'limits.c', dependencies: quelim_dep)
