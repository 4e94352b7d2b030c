/* Geometry read from Groebner bases. V(I) is the set of common zeros of I in the algebraic closure.
 */
#pragma once

#include "groebner/basis.h"
#include "poly/point.h"

/* For each g the equation z*g - 1, in a fresh variable z, which is added to `fresh`. It has a
 * solution exactly where g is not zero: Rabinowitsch's trick. */
qe_mpolys *qe_inverse_equations(qe_job *job, const qe_mpolys *nonzero, qe_vars *fresh);

/* A maximal list of variables, among the first `main`, in which no member has its lead, counting
 * only those variables. The variety, or its generic fibre, projects densely onto them. */
const qe_vars *qe_independent_variables(qe_job *job, const qe_basis *basis, size_t main);

/* The same among all the variables, but a longest such list: its length is the dimension. The ideal
 * must not be the unit (dimension.c). */
const qe_vars *qe_most_independent_variables(qe_job *job, const qe_basis *basis);

/* The number of monomials in the first `main` variables that no lead in those divides. It must be
 * finite, and is then the number of points in a generic fibre, with multiplicities. */
uint64_t qe_fibre_length(qe_job *job, const qe_basis *basis, size_t main);

/* For a graded order. */
uint64_t qe_variety_degree(qe_job *job, const qe_basis *basis);

/* The dimension of the solutions of a system without parameters: -1 if there are none. */
slong qe_system_dimension(qe_job *job, const qe_system *system);

/* Whether V(basis) has a point where none of `nonzero` vanishes. The order must be graded. */
bool qe_has_point(qe_job *job, const qe_basis *basis, const qe_mpolys *nonzero);

/* Of the members after those that are free of the first `main` variables, the indices of those
 * whose lead in these variables is no proper multiple of another's. Equal leads are adjacent. */
typedef struct {
    size_t count;
    size_t *at;
} qe_indices;

qe_indices qe_minimal_members(qe_job *job, const qe_basis *basis, size_t main);
bool qe_same_lead(const qe_basis *basis, size_t a, size_t b, size_t main);

/* Adds to `loci` the list of those members' leading coefficients, unless one is a constant. */
void qe_add_locus(qe_job *job, qe_mpolys_list *loci, const qe_basis *graph, size_t main,
                  qe_indices members);

/* Such a list for each minimal lead. Where each keeps one of its coefficients, the basis
 * specialises to a basis with the same leads (Kalkbrener). */
const qe_mpolys_list *qe_unstable_loci(qe_job *job, const qe_basis *graph, size_t main);

/* For a graded order: whether all members have degree 1, and the ideal without what lies in g
 * = 0. */
bool qe_is_linear(const qe_basis *basis);
const qe_basis *qe_saturation(qe_job *job, const qe_basis *ideal, const qe_mpoly *g);

/* The graded basis of a system without parameters, with the inverses of its inequations first. */
const qe_basis *qe_system_basis(qe_job *job, const qe_system *system);
