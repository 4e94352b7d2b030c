/* The shape of an F4 matrix, found by symbolic preprocessing.
 *
 * Each row is a monomial times a source polynomial, and so has that polynomial's coefficients. The
 * matrix stores only columns, so the same one serves every prime. Its "reducers" are the rows that
 * are pivots from the start, and its "targets" are the rows to be reduced. */
#pragma once

#include "base/list.h"
#include "groebner/f4/leads.h"

/* What to compute from the targets, all of which are first reduced by the reducers. */
typedef enum {
    QE_ECHELON,    /* a reduced echelon form, with the least lead first */
    QE_REMAINDERS, /* each one's remainder, which may be zero */
    QE_TAILS       /* the same, but keeping the leading term: this interreduces a minimal basis */
} qe_goal;

typedef struct {
    uint32_t source, length;
    uint32_t lead;     /* its leading monomial, in the matrix's table */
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
    qe_block_list *blocks; /* the rows' entries; one array would be copied as it grew */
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

/* A copy for a trace, with only the marked rows and their columns, and with no monomials. `columns`
 * must be zero at first, and receives the new number of each column. */
qe_f4_matrix *qe_f4_matrix_pruned(qe_job *job, const qe_f4_matrix *matrix, const bool *keep_reducer,
                                  const bool *keep_target, uint32_t *columns);

/* ---- While a matrix is built, an entry is an index in its table of monomials (rows.c) ---- */

typedef struct {
    qe_f4_matrix *matrix;
    const qe_support_list *supports; /* of the sources */
    const qe_monomials *table;       /* of those */
} qe_row_filler;

/* Room for that many more entries of a matrix. */
uint32_t *qe_new_block(qe_job *job, qe_f4_matrix *matrix, size_t count);

/* Gives rows that have only their leads their entries, and adds the monomials that are new. */
void qe_fill_rows(qe_job *job, const qe_row_filler *filler, qe_row *rows, size_t count);

/* Replaces each entry by its column. */
void qe_renumber_entries(qe_job *job, const qe_f4_matrix *matrix, const uint32_t *columns);
