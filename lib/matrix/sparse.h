/* Determinants of sparse matrices modulo a word prime, for black boxes. */
#pragma once

#include <stdint.h>

#include "base/flint.h"

/* Where a list of values stands in a square matrix. A value may stand in many places. */
typedef struct {
    size_t size;
    size_t minor;    /* the number of first rows and columns whose determinant is divided out */
    size_t *starts;  /* of each row's entries in the next two arrays, and then the end */
    size_t *columns; /* of each entry */
    size_t *sources; /* of each entry: the index of its value */
} qe_pattern;

/* The words of workspace that the next function needs. */
size_t qe_pattern_room(const qe_pattern *pattern);

/* Sets *quotient to the determinant over the minor. Returns the number of multiplications, or 0 if
 * the minor is zero. */
uint64_t qe_pattern_quotient(ulong *quotient, const qe_pattern *pattern, const ulong *values,
                             ulong *workspace, nmod_t mod);

/* The limit of that quotient as a number that is added to the diagonal tends to zero. The limit
 * must exist. This is far slower, but the minor may be zero. */
ulong qe_pattern_limit(const qe_pattern *pattern, const ulong *values, nmod_t mod);
