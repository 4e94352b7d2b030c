/* Questions about ideals and their varieties, over the job's field. Each seeds the random choices
 * from its input, and starts again if a prime proves unlucky. */
#pragma once

#include "formula/node.h"
#include "ideal/primes.h"

/* The reduced Groebner basis, with monic members. The order must have all the variables. */
const qe_mpolys *qe_reduced_basis_of(qe_job *job, const qe_ordering *order, const qe_mpolys *polys);

/* The polynomials of a conjunction of equations, or NULL for any other formula. */
const qe_mpolys *qe_equations_in(qe_job *job, const qe_node *node);

/* A segment of a comprehensive Groebner system, with its basis over the job's field. */
typedef struct {
    const qe_node *condition;
    const qe_mpolys *polys;
} qe_lifted_segment;

QE_DEFINE_LIST(qe_lifted_segments, const qe_lifted_segment);

/* The variables that `unknowns` lacks are the parameters. */
const qe_lifted_segments *qe_segments_of(qe_job *job, const qe_ordering *unknowns,
                                         const qe_mpolys *polys);

/* An irreducible component, by the basis of its prime ideal. */
typedef struct {
    const qe_mpolys *equations;
    uint64_t dimension, degree;
} qe_component;

QE_DEFINE_LIST(qe_component_list, const qe_component);

/* The components of the Zariski closure of a formula's set, and the reduced basis of its radical
 * ideal. The order is graded, and has all the free variables. */
const qe_component_list *qe_components_of(qe_job *job, const qe_ordering *order,
                                          const qe_node *node);
const qe_mpolys *qe_radical_of(qe_job *job, const qe_ordering *order, const qe_node *node);

/* The Zariski closure as a conjunction of equations, and qe_canonical_form() of any formula. */
const qe_node *qe_closure_formula(qe_job *job, const qe_node *node);
const qe_node *qe_canonical_formula(qe_job *job, const qe_node *node);

const qe_generic_point *qe_parametrise(qe_job *job, const qe_ordering *order,
                                       const qe_component *component);

/* A component as a class of conjugates over the algebraic closure: `exists r: m(r) = 0 and ...`. */
const qe_node *qe_conjugates_of(qe_job *job, const qe_ordering *order,
                                const qe_component *component);

/* The common zeros of forms in projective space. */
typedef struct {
    const qe_algebraic_list *points; /* NULL if there are infinitely many */
    const qe_count_list *multiplicities;
} qe_projective_zeros;

const qe_projective_zeros *qe_projective_zeros_of(qe_job *job, const qe_vars *vars,
                                                  const qe_mpolys *forms);
