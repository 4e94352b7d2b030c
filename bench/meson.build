benchmark('latency', executable('latency', 'latency.c', dependencies: quelim_dep, build_by_default: false))
benchmark('peers', find_program('run.py'), args: ['--quelim', quelim_program], timeout: 0)
