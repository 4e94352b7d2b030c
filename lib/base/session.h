/* What the calls of one context share: options, limits and counters. */
#ifndef QE_BASE_SESSION_H
#define QE_BASE_SESSION_H

#include <stdatomic.h>
#include <stdbool.h>

#include "base/flint.h"
#include "quelim.h"

typedef enum {
    QE_COUNT_WORK,
    QE_COUNT_PROJECTIONS,
    QE_COUNT_CASES,
    QE_COUNT_BASES,
    QE_COUNT_MATRICES,
    QE_COUNT_IMAGES,
    QE_COUNT_RESTARTS,
    QE_COUNT_CONFLICTS,
    QE_COUNT_CELLS,
    QE_COUNTERS
} qe_counter;

typedef struct {
    qe_method method;
    bool certify, is_isolated;
    uint64_t seed;
    unsigned threads;
    double timeout;
    double error_bound;
    uint64_t memory_limit;
    qe_progress_callback progress;
    void *progress_data;

    atomic_bool cancel_requested;
    atomic_size_t bytes_held;
    _Atomic uint64_t counters[QE_COUNTERS];
    atomic_long extra_threads;   /* at work beside the caller's */
    atomic_long cores;           /* 0 until it is needed */
    uint64_t failing_allocation; /* for tests: if n > 0, the n-th allocation from now fails */
} qe_session;

#endif
