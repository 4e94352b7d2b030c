/* The shape of an F4 matrix, found by symbolic preprocessing.
 *
 * Each row is a multiple of a numbered source polynomial, and has that polynomial's coefficients. A
 * matrix holds none itself, so the same one serves every prime. */
#pragma once

#include "base/list.h"
#include "groebner/f4/leads.h"

/* What to compute from the targets, all of which are first reduced by the reducers. */
typedef enum {
    QE_ECHELON,    /* a reduced echelon form, with the least lead first */
    QE_REMAINDERS, /* each one's remainder, which may be zero */
    QE_TAILS /* the same, but its leading term is kept; all are members, with distinct leads */
} qe_goal;

typedef struct {
    uint32_t source, length;
    uint32_t lead;     /* in the matrix's table */
    uint32_t *columns; /* within one of its blocks */
} qe_row;

typedef struct {
    size_t count;
    qe_row *at;
} qe_rows;

QE_DEFINE_LIST(qe_block_list, uint32_t);

typedef struct {
    qe_goal goal;
    uint32_t column_count; /* column 0 is the greatest monomial */
    qe_rows reducers;      /* with distinct leads */
    qe_rows targets;
    size_t entry_count;
    qe_block_list *blocks; /* of entries; one array would be copied each time that it grew */
    qe_monomials *monomials;
    uint32_t *column_monomials;
} qe_f4_matrix;

/* The multiple of a source that has a given leading monomial. */
typedef struct {
    uint32_t source, lead;
    bool is_member; /* of the basis, so that it can be a reducer */
} qe_multiple;

/* The matrix of those multiples and of all the reducers that they need. `supports` has one for each
 * source, in the table of `leads`. NULL if a product does not fit that table's layout. */
qe_f4_matrix *qe_f4_matrix_new(qe_job *job, qe_goal goal, const qe_multiple *multiples,
                               size_t count, const qe_support_list *supports,
                               const qe_leads *leads);

/* A copy with only the rows that are marked and the columns that those have, and without its
 * monomials. `columns`, which is zero at first, gets the new number of each. */
qe_f4_matrix *qe_f4_matrix_pruned(qe_job *job, const qe_f4_matrix *matrix, const bool *keep_reducer,
                                  const bool *keep_target, uint32_t *columns);
