/* An index of many leads, which finds a divisor among 64 of them at a time. */
#pragma once

#include "groebner/f4/leads.h"

typedef struct qe_divisors qe_divisors;

/* NULL if it would not repay its cost over that many searches. The leads must not change. */
const qe_divisors *qe_divisors_for(qe_job *job, const qe_leads *leads, size_t searches);

/* For `count` monomials of a table with the leads' layout, from `first` on: the source of the first
 * lead that divides each, or QE_NONE. The index may be NULL. */
void qe_find_divisors(qe_job *job, uint32_t *sources, const qe_leads *leads,
                      const qe_divisors *index, const qe_monomials *table, size_t first,
                      size_t count);

/* The work of one such search. */
uint64_t qe_search_work(const qe_leads *leads, const qe_divisors *index);
