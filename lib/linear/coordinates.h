/* Between atoms and linear constraints. Each monomial is a coordinate of its own, so any polynomial
 * over RR is linear here. What holds for all values of the coordinates holds for the monomials. */
#pragma once

#include "base/map.h"
#include "formula/normal.h"
#include "linear/constraint.h"

/* Coordinates are numbered as they are first met. */
typedef struct {
    qe_mpolys *monomials;
    qe_map *of_variables, *of_products;
} qe_coordinates;

qe_coordinates *qe_coordinates_new(qe_job *job);

uint32_t qe_coordinate_of(qe_job *job, qe_coordinates *space, const qe_var *var);
uint32_t qe_coordinate_of_monomial(qe_job *job, qe_coordinates *space, const qe_mpoly *monomial);

/* Numbers some variables that have no number yet. */
qe_range qe_add_coordinates(qe_job *job, qe_coordinates *space, const qe_vars *vars);

/* Says that a polynomial with integer coefficients has one of a convex set of signs. */
const qe_constraint *qe_constraint_of(qe_job *job, qe_coordinates *space, const qe_mpoly *p,
                                      qe_signs signs);

/* The normal conjunction of some constraints. */
const qe_node *qe_polyhedron_formula(qe_job *job, const qe_coordinates *space,
                                     const qe_constraints *constraints);

/* Whether a formula is an atom other than an inequation. */
static inline bool qe_is_convex_atom(const qe_node *node)
{
    return node->kind == QE_KIND_ATOM && node->relation != QE_RELATION_NE;
}

/* Whether a formula is a conjunction of such atoms. */
bool qe_is_convex(qe_job *job, const qe_node *node);

/* Whether all of a formula's polynomials have degree at most 1. */
bool qe_is_linear_formula(qe_job *job, const qe_node *node);

/* Whether each of a set of variables occurs only in terms that are a number times it. */
bool qe_is_linear_in(qe_job *job, const qe_node *node, const qe_vars *vars);
