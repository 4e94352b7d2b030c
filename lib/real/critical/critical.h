/* Vorob'ev and Grigor'ev, "Finding real solutions of systems of algebraic inequalities in
 * subexponential time": a point on every connected component, from critical points. Formulas are
 * normal and quantifier-free, and points are qe_algebraic with real roots. */
#pragma once

#include "formula/normal.h"
#include "groebner/basis.h"
#include "poly/point.h"

/* Primes of dimension 0 whose real points meet every component of the real variety of `prime`, once
 * the zeros of `nonzero` are removed. No member of `nonzero` may be in `prime` (polar.c). */
const qe_basis_list *qe_critical_primes(qe_job *job, const qe_basis *prime,
                                        const qe_mpolys *nonzero);

/* The limits, as e tends to 0, of the points where `direction` is normal to f = e. They are zeros
 * of the ideal, which has f. The order is graded (limits.c). */
const qe_basis *qe_critical_limits(qe_job *job, const qe_ordering *order, const qe_mpoly *f,
                                   const qe_mpolys *direction);

/* Points of a formula's set in the space of `vars`, on every component; or just the first. */
const qe_algebraic_list *qe_critical_points(qe_job *job, const qe_vars *vars, const qe_node *node,
                                            bool wants_all);
