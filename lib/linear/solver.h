/* Satisfiability of linear formulas: sat/ with the simplex as its theory. Formulas are normal and
 * quantifier-free, and a product of variables counts as one more coordinate.
 *
 * Formulas may be added between searches. A solver that a failure or qe_attempt() has stopped must
 * not be used again. */
#pragma once

#include "linear/coordinates.h"
#include "sat/sat.h"

typedef struct qe_linear_solver qe_linear_solver;

/* The coordinates outside `unknowns` are parameters, whose values each search is given. */
qe_linear_solver *qe_linear_solver_new(qe_job *job, qe_coordinates *space, qe_range unknowns);

void qe_linear_assert(qe_job *job, qe_linear_solver *s, const qe_node *node);
void qe_linear_require(qe_job *job, qe_linear_solver *s, const qe_constraint *c);

/* Asserts that not all of some constraints hold. */
void qe_linear_exclude(qe_job *job, qe_linear_solver *s, const qe_constraints *polyhedron);

/* A literal that is equivalent to a formula. */
qe_lit qe_linear_literal(qe_job *job, qe_linear_solver *s, const qe_node *node);

/* Whether there is a model. Either of the last two arguments may be NULL if it has no items. */
bool qe_linear_solve(qe_job *job, qe_linear_solver *s, const qe_index_bag *assumptions,
                     const qe_rationals *parameters);

/* After a search with a model: writes it into a point, which has room for all coordinates. */
void qe_linear_read_model(qe_job *job, const qe_linear_solver *s, qe_rationals *point);

/* After a search without a model: assumptions that cannot all hold. */
const qe_index_bag *qe_linear_core(const qe_linear_solver *s);

/* After a search with a model: a polyhedron around it, on which an asserted formula holds. */
qe_constraints *qe_linear_implicant(qe_job *job, qe_linear_solver *s, const qe_node *node);

/* After a search without assumptions or model: a polyhedron around the parameters' values, above
 * which there is no model. */
const qe_constraints *qe_linear_obstruction(qe_job *job, const qe_linear_solver *s);
