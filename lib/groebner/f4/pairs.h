/* The queue of critical pairs, pruned as in Gebauer and Moeller, "On an installation of
 * Buchberger's algorithm". */
#pragma once

#include "groebner/f4/leads.h"

/* An input that waits for its turn is a pair whose second source is QE_NONE. */
typedef struct {
    qe_lead first, second;
    uint32_t lcm;
    uint64_t degree; /* pairs of the least are taken first */
} qe_pair;

typedef struct {
    qe_pair *at;
    uint64_t *ecarts; /* for each source, how far its degree exceeds its lead's */
    size_t count;
    uint32_t marker; /* a monomial that divides every lead and counts as 1, which it usually is */
} qe_pairs;

void qe_pairs_push(qe_job *job, qe_pairs *pairs, qe_pair pair);

/* Records a polynomial's total degree, which in a block order may exceed its lead's. A pair's
 * degree is that of its S-polynomial before any cancellation. */
void qe_pairs_set_degree(qe_job *job, qe_pairs *pairs, const qe_monomials *table, qe_lead lead,
                         uint64_t total_degree);

/* Adds a polynomial to the basis, whose lead no other divides, with those pairs that it needs. */
void qe_pairs_update(qe_job *job, qe_pairs *pairs, qe_leads *leads, qe_monomials *table,
                     qe_lead added);

/* The normal selection strategy: moves the pairs of least degree to a new queue. */
qe_pairs *qe_pairs_take_lowest(qe_job *job, qe_pairs *pairs);
