/* Monomial orders: blocks of variables, compared in turn, each by degree and then reverse
 * lexicographically. */
#pragma once

#include "field/var.h"

typedef struct {
    const qe_vars *vars; /* greatest first */
    const qe_vars *set;  /* the same, as a set */
    size_t *positions;   /* in `vars`, of each member of `set` */
    size_t block_count;
    size_t block_ends[];
} qe_ordering;

/* The order with these blocks, each a list of variables. Empty ones are skipped, and no variable
 * may repeat. */
const qe_ordering *qe_ordering_new(qe_job *job, const qe_vars_list *blocks);

/* The order with one block. */
const qe_ordering *qe_ordering_graded(qe_job *job, const qe_vars *vars);

/* The order followed by a block of those `vars` that it lacks. */
const qe_ordering *qe_ordering_completed(qe_job *job, const qe_ordering *order,
                                         const qe_vars *vars);

/* A variable's position in order->vars, or QE_NOT_FOUND. */
size_t qe_ordering_position(const qe_ordering *order, const qe_var *var);

static inline uint64_t qe_exponent_sum(const ulong *exponents, size_t count)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += exponents[i];
    return sum;
}

static inline bool qe_exponents_divide(const ulong *a, const ulong *b, size_t count)
{
    size_t i = 0;
    while (i < count && a[i] <= b[i])
        i++;
    return i == count;
}

/* Positive if monomial a, given by an exponent for each of order->vars, is greater than b. */
int qe_ordering_compare(const qe_ordering *order, const ulong *a, const ulong *b);
