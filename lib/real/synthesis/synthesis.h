/* A short formula that tells some sign vectors from others. */
#pragma once

#include "formula/signs.h"

/* Any two with different truths must have no sign in common for some polynomial. */
typedef struct {
    bool truth;
    uint8_t signs[]; /* a qe_signs for each polynomial */
} qe_example;

QE_DEFINE_LIST(qe_example_list, const qe_example);

qe_example *qe_example_new(qe_job *job, size_t width, bool truth);

/* A formula in normalised `polys` that has the truth of each example: the shortest of `trials`, or
 * of fewer if they take more than `allowance`. */
const qe_node *qe_synthesise(qe_job *job, const qe_mpolys *polys, const qe_example_list *examples,
                             size_t trials, uint64_t allowance);

/* Whether `a` has fewer terms, or as many with lower degrees and smaller coefficients. */
bool qe_is_plainer(qe_job *job, const qe_node *a, const qe_node *b);
