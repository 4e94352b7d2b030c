/* Gaussian elimination with parameters: Grigor'ev's section 2. */
#pragma once

#include "formula/normal.h"
#include "matrix/matrix.h"
#include "poly/point.h"

typedef struct {
    const qe_node *condition;  /* it holds somewhere */
    const qe_mpoly *minor;     /* of the pivots' rows and columns, up to its sign; not zero there */
    const qe_mpolys *last_row; /* the last pivot's, from that pivot on; empty for rank 0 */
    size_t rank;
    size_t pivots[]; /* a row and a column for each, with the columns increasing */
} qe_rank_case;

QE_DEFINE_LIST(qe_rank_case_list, const qe_rank_case);

/* At most `most` of the disjoint cases that cover all values of the matrix's variables, the generic
 * one first. Within a case the same pivots serve, each in the first column possible. */
const qe_rank_case_list *qe_rank_cases_of(qe_job *job, const qe_pmatrix *m, size_t most);

/* The degree D of the multiples in Lazard's matrix, for `count` forms of those degrees in n + 1
 * variables (lazard.c). */
uint64_t qe_lazard_degree(qe_job *job, const uint64_t *degrees, size_t count, size_t n);

/* Lazard's u-resultant (Theorem 2) of at least n polynomials in n variables, without parameters.
 * `degrees` are their degrees as forms, and `form` is u_0 + u_1*x_1 + ... The result is normalised,
 * and is zero if there are infinitely many projective solutions (lazard.c). */
const qe_mpoly *qe_lazard_resultant(qe_job *job, const qe_vars *vars, const qe_mpolys *polys,
                                    const uint64_t *degrees, const qe_mpoly *form);

/* The projective solutions of forms in `vars`, each with 1 for its first non-zero coordinate. Their
 * multiplicities are added to the list. NULL if there are infinitely many (roots.c). */
const qe_algebraic_list *qe_projective_roots_of(qe_job *job, const qe_field *field,
                                                const qe_vars *vars, const qe_mpolys *forms,
                                                qe_count_list *multiplicities);
