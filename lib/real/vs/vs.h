/* Virtual substitution for degrees up to 2: Weispfenning, "Quantifier elimination for real algebra:
 * the quadratic case and beyond". */
#pragma once

#include "formula/signs.h"
#include "real/method.h"

/* A place where a set of values of a variable can begin, as seen from one side. */
typedef struct {
    const qe_mpoly *poly; /* of degree 1 or 2 in the variable; NULL for infinity */
    const qe_node *guard; /* where the root exists */
    int slope;            /* the sign of a quadratic's derivative, which tells its roots apart */
    int offset;           /* -1 or 1 for a point just below or above it, or the side of infinity */
} qe_test_point;

QE_DEFINE_LIST(qe_test_point_list, qe_test_point);

/* The formula at a test point, where its guard holds (substitution.c). */
const qe_node *qe_at_test_point(qe_job *job, const qe_node *node, const qe_var *var,
                                const qe_test_point *point);

const qe_mpoly *qe_quadratic_discriminant(qe_job *job, const qe_mpoly *p, const qe_var *var);

/* A step towards eliminating `exists bound`: a formula with the same projection, whose cases lack a
 * variable or have a lower degree. NULL if every variable's degree is too high (vs.c). */
const qe_node *qe_virtual_step(qe_job *job, const qe_vars *bound, const qe_node *node,
                               const qe_nodes *assumed);

/* How the extended step chooses. One that is careful looks ahead; the others choose partly at
 * random, with or without reducing atoms by equations. */
typedef enum { QE_CAREFUL, QE_RANDOM, QE_RANDOM_REDUCING } qe_tactic;

/* The same step with more means, which reach some higher degrees and give shorter answers
 * (extended.c). */
const qe_node *qe_extended_virtual_step(qe_job *job, const qe_block *block, qe_tactic tactic);

/* A polynomial has a zero on a convex set just if it is at most 0 somewhere there, and at least 0
 * somewhere. These are those two formulas, whose projections must both hold; or NULL (cases.c). */
const qe_nodes *qe_intermediate_value_parts(qe_job *job, const qe_block *block);
