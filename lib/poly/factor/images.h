/* A quick test of irreducibility. In many variables FLINT takes tens of times as long to find that
 * a polynomial has no factors. */
#pragma once

#include "poly/mpoly.h"

typedef enum {
    QE_IRREDUCIBLE, /* which is proved */
    QE_MAY_HAVE_CONTENT,
    QE_MAY_FACTOR
} qe_factor_hint;

/* For QQ and the prime fields of one word. */
bool qe_has_images(const qe_field *field);

/* Content is a factor without `*main`, which is set to a variable of the least degree. */
qe_factor_hint qe_hint_at_factors(qe_job *job, const qe_mpoly *p, const qe_var **main);
