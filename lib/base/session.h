/* What the calls of one context share: options, limits and counters. */
#pragma once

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

enum { QE_ACCOUNTS = 8 };

/* Threads that counted their memory in one cache line would slow each other down. */
typedef struct {
    char padding[120];
    atomic_size_t bytes;
} qe_account;

typedef struct {
    qe_method method;
    bool certify, is_isolated;
    uint64_t seed;
    unsigned threads;
    double timeout;
    double error_bound;
    uint64_t memory_limit;
    const fmpz *unproved_prime; /* the characteristic, until it is proved prime; or NULL */
    qe_progress_callback progress;
    void *progress_data;
    qe_trace_callback trace;
    void *trace_data;

    atomic_bool cancel_requested;
    _Atomic uint64_t counters[QE_COUNTERS];
    uint64_t failing_allocation; /* for tests: if n > 0, the n-th allocation from now fails */

    /* The first is the caller's, and other threads share the rest. */
    qe_account accounts[QE_ACCOUNTS];
} qe_session;

static inline size_t qe_bytes_held(const qe_session *session)
{
    size_t bytes = 0;
    for (size_t i = 0; i < QE_ACCOUNTS; i++)
        bytes += atomic_load(&session->accounts[i].bytes);
    return bytes;
}
