/* The order of a matrix's columns. */
#pragma once

#include "groebner/f4/monomials.h"

/* The indices of all of a table's monomials, the greatest first. */
const uint32_t *qe_monomials_descending(qe_job *job, const qe_monomials *table);
