/* One run of F4 over any field, whose results are converted only when asked for.
 *
 * Over QQ a run that is not tiny is made modulo a few random primes. That gives the shape of the
 * results, which is all that many callers need. Coefficients are lifted on demand, and only then
 * are further primes replayed, in this run and in those that it continues. */
#pragma once

#include "groebner/f4/f4.h"
#include "poly/mpoly.h"

QE_DEFINE_LIST(qe_image_list, const qe_coeff_arrays);

typedef struct qe_run {
    const qe_field *field;
    qe_monomials *table;       /* its order may end with the field's generators: see basis.c */
    qe_support_list *supports; /* of the results */
    qe_coeff_arrays *exact; /* their coefficients, or NULL for a modular run, which has the rest */

    const struct qe_run *parent; /* the basis that it continues, or NULL */
    qe_coeff_arrays *inputs;     /* the integer coefficients of the other sources */
    qe_f4_trace *trace;          /* NULL if it cannot be lifted */
    qe_image_list *images;       /* for each of the first primes, the coefficients of the results */
    struct qe_remaindering *remaindering;
} qe_run;

typedef qe_sparse qe_f4_goal(qe_job *job, const qe_f4_input *input);

/* Runs `goal` on the results of `parent`, which may be NULL, and on more polynomials, none of them
 * zero. The order must agree with the parent's on the parent's variables. An outline has only the
 * shape of its results, and only another outline may continue it. */
const qe_run *qe_run_new(qe_job *job, const qe_field *field, qe_f4_goal *goal, const qe_run *parent,
                         const qe_ordering *order, const qe_mpolys *polys, bool is_untraced);

/* The same run, but with images of its own from now on. */
const qe_run *qe_run_copy(qe_job *job, const qe_run *run);

/* The coefficients of the results modulo the job's prime with that index, for a run over QQ. */
const qe_coeff_arrays *qe_run_image(qe_job *job, const qe_run *run, size_t prime_index);

/* The first `length` terms of a result, monic, without the powers of the first
 * `skipped` variables. */
const qe_mpoly *qe_run_result(qe_job *job, const qe_run *run, size_t index, size_t length,
                              size_t skipped);
