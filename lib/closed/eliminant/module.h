/* A system's solutions as a module over the ring of its parameters.
 *
 * Suppose that no value of the parameters gives a solution at infinity. Then finitely many
 * monomials in the unknowns generate the quotient ring as a module, and the image is closed. A
 * basis in a graded order shows those generators and their relations. It is far smaller than a
 * basis in an elimination order, since it stops short of the eliminant.
 *
 * Everything here is over one field, whose generators are not parameters. */
#pragma once

#include "groebner/basis.h"
#include "matrix/matrix.h"

/* ---- Weights (weights.c) ---- */

/* The terms of the highest degree in the unknowns. */
const qe_mpoly *qe_top_form(qe_job *job, const qe_mpoly *f, const qe_vars *unknowns);

/* The equations in which those terms have no parameter. */
qe_mpolys *qe_monic_equations(qe_job *job, const qe_mpolys *equations, const qe_vars *unknowns);

/* Whether those terms of some monic equations have no common zero but the origin. */
bool qe_excludes_infinity(qe_job *job, const qe_mpolys *monic, const qe_vars *unknowns);

/* A weight for each variable of the order, whose first `main` are the unknowns. Those terms stay
 * among the heaviest, and otherwise the parameters are as heavy as they can be. */
const ulong *qe_choose_weights(qe_job *job, const qe_mpolys *monic, const qe_ordering *order,
                               size_t main);

/* `p` with each exponent multiplied by its variable's weight, or divided by it. The graded order on
 * stretched polynomials is the weighted order on the plain ones. */
const qe_mpoly *qe_stretched(qe_job *job, const qe_mpoly *p, const qe_grading *grading);
const qe_mpoly *qe_unstretched(qe_job *job, const qe_mpoly *p, const qe_grading *grading);

/* ---- The module (module.c) ---- */

/* Its polynomials, and those that these functions take and give, are stretched. The entries of
 * matrices are not. */
typedef struct {
    qe_grading grading; /* on the unknowns, the parameters, and last a spare variable */
    size_t main;        /* the number of unknowns */
    const qe_basis *basis;
    qe_words_list
        *generators; /* the exponents of each in the unknowns, or NULL until they are found */
} qe_module;

qe_module qe_module_new(qe_job *job, const qe_mpolys *equations, const qe_vars *unknowns,
                        const qe_vars *parameters);

/* False if there are more than `most` generators. */
bool qe_find_generators(qe_job *job, qe_module *m, size_t most);

/* Whether the generators have no relations at all; and whether one of them leads no relation, so
 * that the generic fibre is not empty. */
bool qe_is_free(const qe_module *m);
bool qe_has_free_generator(const qe_module *m);

/* A square matrix whose rows generate the relations, or NULL if the basis does not show one. It
 * sets m->grading.total to the weighted degree of the determinant. */
const qe_pmatrix *qe_square_presentation(qe_job *job, qe_module *m);

/* The matrix of multiplication by `g` in a free module. */
const qe_pmatrix *qe_multiplication_matrix(qe_job *job, const qe_module *m, const qe_mpoly *g);
