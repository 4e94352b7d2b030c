/* The entries of a matrix's rows while it is built: each is the index of its monomial in the
 * matrix's table. */
#pragma once

#include "groebner/f4/matrix.h"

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
