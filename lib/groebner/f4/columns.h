/* The order of a matrix's columns. */
#ifndef QE_GROEBNER_F4_COLUMNS_H
#define QE_GROEBNER_F4_COLUMNS_H

#include "groebner/f4/monomials.h"

/* The indices of all of a table's monomials, the greatest first. */
const uint32_t *qe_monomials_descending(qe_job *job, const qe_monomials *table);

#endif
