/* Reduced Groebner bases over any field.
 *
 * Over QQ, a function here may find that a prime was unlucky. It must run under qe_until_lucky().
 */
#pragma once

#include "poly/mpoly.h"
#include "poly/order.h"
#include "runtime/cache.h"

typedef struct {
    const qe_field *field; /* which its run keeps alive */
    const qe_ordering *order;
    size_t length;             /* the members are numbered from the least lead */
    uint64_t run_work;         /* what computing it cost */
    uint64_t whole_work, hash; /* with the bases that it continues; of how it was made */
    const struct qe_run *run;
    bool is_untraced;
    size_t hidden;            /* how many of the run's first results are the field's moduli */
    ulong *leads;             /* see qe_basis_lead() */
    const qe_mpoly **members; /* those converted so far */
} qe_basis;

QE_DEFINE_LIST(qe_basis_list, const qe_basis);

/* The order must have all the variables of the polynomials. */
const qe_basis *qe_basis_new(qe_job *job, const qe_field *field, const qe_ordering *order,
                             const qe_mpolys *polys);

/* Members are worked out on demand. So threads may share a basis only to test membership and to
 * get members that were got before. For anything else each needs its copy. */
const qe_basis *qe_basis_copy(qe_job *job, const qe_basis *basis);

/* The same basis for a caller that will ask only for leads and membership, of it and of all that
 * extend it. Those are then quicker to find. */
const qe_basis *qe_basis_untraced(qe_job *job, const qe_basis *basis);

/* The basis of a larger ideal. The second takes an order with more variables, which must agree with
 * the old order on the old ones. */
const qe_basis *qe_basis_extended(qe_job *job, const qe_basis *basis, const qe_mpolys *polys);
const qe_basis *qe_basis_extended_in(qe_job *job, const qe_basis *basis, const qe_ordering *order,
                                     const qe_mpolys *polys);

/* How many members are free of the first `main` variables, which must be whole blocks. They come
 * first, and are the basis of the ideal with those variables eliminated. */
size_t qe_basis_count_without(const qe_basis *basis, size_t main);

/* That basis, where one block follows the first `main` variables and `order` is that block. */
const qe_basis *qe_basis_eliminated(qe_job *job, const qe_basis *basis, const qe_ordering *order);

bool qe_basis_is_unit(const qe_basis *basis);

/* The exponents of a member's leading monomial, one for each of order->vars. */
const ulong *qe_basis_lead(const qe_basis *basis, size_t index);

/* One member, and all of them. Each is normalised. */
const qe_mpoly *qe_basis_member(qe_job *job, const qe_basis *basis, size_t index);
qe_mpolys *qe_basis_members(qe_job *job, const qe_basis *basis);

/* All the members, each with a leading coefficient of 1 in the basis's own order. */
qe_mpolys *qe_basis_monic_members(qe_job *job, const qe_basis *basis);

/* A member's normalised leading coefficient as a polynomial in the first `main` variables, which
 * must be whole blocks. The rest of the member is never lifted. */
const qe_mpoly *qe_basis_leading_coefficient(qe_job *job, const qe_basis *basis, size_t index,
                                             size_t main);

/* For each polynomial, whether it is in the ideal. Nothing is lifted. */
const bool *qe_basis_contains_each(qe_job *job, const qe_basis *basis, const qe_mpolys *polys);
bool qe_basis_contains_all(qe_job *job, const qe_basis *basis, const qe_mpolys *polys);

/* Those of the polynomials, or of the members of `larger`, that are not in the ideal. */
qe_mpolys *qe_basis_outside(qe_job *job, const qe_basis *basis, const qe_mpolys *polys);
qe_mpolys *qe_basis_members_outside(qe_job *job, const qe_basis *larger, const qe_basis *basis);

/* The normalised remainder of `p`, or NULL if it has more than `most_terms`. */
const qe_mpoly *qe_basis_remainder(qe_job *job, const qe_basis *basis, const qe_mpoly *p,
                                   size_t most_terms);

/* ---- Searches and case splits ask many of their questions again, so the answers are cached ----
 */

typedef enum {
    QE_ASK_EXTENSION,
    QE_ASK_UNTRACED_EXTENSION,
    QE_ASK_MEMBERSHIP,
    QE_ASK_POINT
} qe_basis_topic;

qe_question qe_about_basis(qe_basis_topic topic, const qe_basis *basis,
                           const qe_mpoly *const *polys, size_t count);

/* Caches a yes or a no, which qe_cache_get() gives as a pointer to a bool. */
void qe_cache_truth(qe_job *job, const qe_question *question, bool truth);
