/* One run of F4 over any field. Its results become polynomials only when they are asked for.
 *
 * Over QQ all but the smallest runs are made modulo a few random primes. That gives the monomials
 * of the results, which is all that many callers need. Lifting a coefficient to QQ replays the
 * trace modulo more primes, both for this run and for the runs that it extends. */
#pragma once

#include "groebner/f4/f4.h"
#include "poly/mpoly.h"

/* What a run modulo primes keeps, so that it can be replayed modulo more. */
typedef struct {
    const struct qe_run *parent; /* the run that it extends, or NULL */
    qe_coeff_arrays *inputs;     /* the integer coefficients of the polynomials that it adds */
    qe_f4_trace *trace;          /* NULL for an untraced run */
    qe_image_list *images;       /* the results' coefficients modulo each of the first primes */
    struct qe_remaindering *remaindering; /* the latest that lift.c has prepared, or NULL */
} qe_modular_run;

typedef struct qe_run {
    const qe_field *field;
    qe_monomials *table;       /* its order may end with the field's generators: see basis.c */
    qe_support_list *supports; /* the monomials of the results */
    qe_coeff_arrays *exact;    /* their coefficients, or NULL for a run modulo primes */
    qe_modular_run *modular;   /* NULL for an exact run */
} qe_run;

typedef qe_sparse qe_f4_goal(qe_job *job, const qe_f4_input *input);

/* Runs `goal` on the results of `parent`, which may be NULL, and on more polynomials, none of them
 * zero. The order must agree with the parent's on the parent's variables. An untraced run cannot be
 * lifted, and only another untraced run may extend it. */
const qe_run *qe_run_new(qe_job *job, const qe_field *field, qe_f4_goal *goal, const qe_run *parent,
                         const qe_ordering *order, const qe_mpolys *polys, bool is_untraced);

/* A copy with its own list of images, which another thread can lift. */
const qe_run *qe_run_copy(qe_job *job, const qe_run *run);

/* The coefficients of the results modulo the job's prime with that index, for a run over QQ. */
const qe_coeff_arrays *qe_run_image(qe_job *job, const qe_run *run, size_t prime_index);

/* The first `length` terms of a monic result, with its first `skipped` variables set to 1. */
const qe_mpoly *qe_run_result(qe_job *job, const qe_run *run, size_t index, size_t length,
                              size_t skipped);

/* The first `length` coefficients of a result of a modular run, times their common denominator.
 * It replays the trace modulo as many primes as that takes (lift.c). */
const qe_integers *qe_lift(qe_job *job, const qe_run *run, size_t index, size_t length);
