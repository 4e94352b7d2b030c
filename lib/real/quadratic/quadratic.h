/* Blocks of one or two quadrics, by the signs of minors. A quadric is a polynomial of degree at
 * most 2 in the unknowns, with any coefficients in the parameters. */
#pragma once

#include "formula/signs.h"
#include "matrix/matrix.h"
#include "real/method.h"

/* The projection of a block, or NULL if it is of neither kind below (quadratic.c). */
const qe_node *qe_project_quadrics(qe_job *job, const qe_block *block);

/* ---- Symmetric matrices (forms.c) ---- */

/* The Hessian of a quadric, made homogeneous by one more variable, which comes last. */
const qe_pmatrix *qe_quadric_matrix(qe_job *job, const qe_mpoly *q, const qe_vars *unknowns);

const qe_node *qe_is_semidefinite(qe_job *job, const qe_pmatrix *m);
const qe_node *qe_is_definite(qe_job *job, const qe_pmatrix *m);

/* Says that the quadric with that matrix is negative somewhere, or if `is_weak`, at most zero. */
const qe_node *qe_dips_somewhere(qe_job *job, const qe_pmatrix *m, bool is_weak);

/* ---- One quadric on a polyhedron (copositive.c) ---- */

/* Projects `atom and domain`, where the domain has no parameter. NULL unless the domain is a
 * polyhedron, or a cone without its apex. */
const qe_node *qe_project_on_polyhedron(qe_job *job, const qe_vars *unknowns, const qe_node *atom,
                                        const qe_nodes *domain);

/* ---- One quadric on an ellipsoid (pencil.c) ---- */

/* Projects the conjunction of two atoms. NULL unless the first describes an ellipsoid of a fixed
 * shape, or its surface. The answer may have one of the unknowns left, as an eigenvalue. */
const qe_node *qe_project_on_ellipsoid(qe_job *job, const qe_vars *unknowns, const qe_node *domain,
                                       const qe_node *atom);
