/* Geometry read from Groebner bases. V(I) is the set of common zeros of I in the algebraic closure.
 *
 * Where a function takes `main`, the first `main` variables of the order are the unknowns, and the
 * others are parameters. A "fibre" is the set of solutions at one value of the parameters. */
#pragma once

#include "groebner/basis.h"
#include "poly/point.h"

/* The polynomial var - value. */
const qe_mpoly *qe_var_minus(qe_job *job, const qe_var *var, const qe_mpoly *value);

/* For each g the equation z*g - 1, in a fresh variable z, which is added to `fresh`. It has a
 * solution exactly where g is not zero: Rabinowitsch's trick. */
qe_mpolys *qe_inverse_equations(qe_job *job, const qe_mpolys *nonzero, qe_vars *fresh);

/* A system as equations alone. It adds the fresh variables, and then the bound, to `unknowns`. */
qe_mpolys *qe_system_equations(qe_job *job, const qe_system *system, qe_vars *unknowns);

/* The basis in the order with these blocks. `middle` may be NULL. */
const qe_basis *qe_block_basis(qe_job *job, const qe_field *field, const qe_mpolys *polys,
                               const qe_vars *first, const qe_vars *middle, const qe_vars *last);

/* The basis, in a graded order on the other variables, of the ideal with `vars` eliminated. */
const qe_basis *qe_elimination(qe_job *job, const qe_field *field, const qe_mpolys *polys,
                               const qe_vars *vars, const qe_ordering *order);

/* A maximal independent set of unknowns: no lead, as a monomial in the unknowns, has only these.
 * The variety, or its generic fibre, projects densely onto them. */
const qe_vars *qe_independent_variables(qe_job *job, const qe_basis *basis, size_t main);

/* An independent set of the greatest size among all the variables. That size is the dimension,
 * except for the unit ideal, which gets all the variables (dimension.c). */
const qe_vars *qe_most_independent_variables(qe_job *job, const qe_basis *basis);

/* The number of standard monomials in the unknowns, which must be finite. It is the number of
 * points in a generic fibre, with multiplicities. */
uint64_t qe_fibre_length(qe_job *job, const qe_basis *basis, size_t main);

/* The degree of the ideal. The order must be graded. */
uint64_t qe_variety_degree(qe_job *job, const qe_basis *basis);

/* The dimension of the solutions of a system without parameters: -1 if there are none. */
slong qe_system_dimension(qe_job *job, const qe_system *system);

/* Whether V(basis) has a point where none of `nonzero` vanishes. The order must be graded. */
bool qe_has_point(qe_job *job, const qe_basis *basis, const qe_mpolys *nonzero);

/* The members that have an unknown, and whose lead in the unknowns is not a proper multiple of
 * another's. Those with the same such lead are adjacent. */
typedef struct {
    size_t count;
    size_t *at;
} qe_indices;

qe_indices qe_minimal_members(qe_job *job, const qe_basis *basis, size_t main);
bool qe_same_lead(const qe_basis *basis, size_t a, size_t b, size_t main);

/* A "locus" is a list of polynomials in the parameters, and stands for their common zeros. This
 * adds the locus of those members' leading coefficients, unless one of them is a constant. */
void qe_add_locus(qe_job *job, qe_mpolys_list *loci, const qe_basis *graph, size_t main,
                  qe_indices members);

/* One such locus for each minimal lead. Outside them all, the basis specialises to a basis with the
 * same leads (Kalkbrener, "On the stability of Groebner bases under specializations"). */
const qe_mpolys_list *qe_unstable_loci(qe_job *job, const qe_basis *graph, size_t main);

/* For a graded order: whether all members are linear; and the saturation of an ideal by g. */
bool qe_is_linear(const qe_basis *basis);
const qe_basis *qe_saturation(qe_job *job, const qe_basis *ideal, const qe_mpoly *g);

/* The graded basis of a system without parameters, with the inverses of its inequations first. */
const qe_basis *qe_system_basis(qe_job *job, const qe_system *system);
