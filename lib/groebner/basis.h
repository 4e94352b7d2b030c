/* Reduced Groebner bases over any field. A "member" is a polynomial of the basis, and its "lead" is
 * its leading monomial.
 *
 * Over QQ a prime may prove unlucky, so these functions must run under qe_until_lucky(). */
#pragma once

#include "poly/mpoly.h"
#include "poly/order.h"
#include "runtime/cache.h"

/* A basis knows its leads as soon as it is made. Its members stay in the form in which F4 left
 * them, over QQ as images modulo primes, and each becomes a polynomial when it is first asked for.
 * They are numbered in increasing order of their leads. */
typedef struct {
    const qe_ordering *order;
    const struct qe_run *run; /* the results of F4: see run.h */
    ulong *leads;             /* see qe_basis_lead() */
    qe_mpolys *members;       /* NULL for each that has not been asked for yet */
    const qe_field *field;    /* the run keeps it alive */
    size_t length;            /* the number of members */
    size_t moduli_count;      /* this many first results of the run are moduli, and not members */
    uint64_t run_work;        /* the work of computing it */
    uint64_t total_work;      /* the same, including the bases that it extends */
    uint64_t hash;            /* for the cache: it identifies this computation, not the ideal */
    bool is_untraced;         /* see qe_basis_untraced() */
} qe_basis;

QE_DEFINE_LIST(qe_basis_list, const qe_basis);

/* The order must have all the variables of the polynomials. */
const qe_basis *qe_basis_new(qe_job *job, const qe_field *field, const qe_ordering *order,
                             const qe_mpolys *polys);

/* Asking for a member changes a basis. So threads that share one may only test membership and read
 * members that were asked for earlier. For anything else each thread needs its own copy. */
const qe_basis *qe_basis_copy(qe_job *job, const qe_basis *basis);

/* The same basis, but it and its extensions may be asked only for leads and for membership. Their
 * runs of F4 then record no trace, which is quicker, but leaves no way to lift members to QQ. */
const qe_basis *qe_basis_untraced(qe_job *job, const qe_basis *basis);

/* The basis of a larger ideal. The second takes an order with more variables, which must agree with
 * the old order on the old ones. */
const qe_basis *qe_basis_extended(qe_job *job, const qe_basis *basis, const qe_mpolys *polys);
const qe_basis *qe_basis_extended_in(qe_job *job, const qe_basis *basis, const qe_ordering *order,
                                     const qe_mpolys *polys);

/* How many members are free of the first `main` variables, which must be whole blocks. They come
 * first, and are the basis of the ideal with those variables eliminated. */
size_t qe_basis_count_without(const qe_basis *basis, size_t main);

/* The basis of the elimination ideal. The basis's order must end with the one block of `order`. */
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

/* The remainders of non-zero polynomials, each up to a constant factor, from one matrix. */
qe_mpolys *qe_basis_remainders(qe_job *job, const qe_basis *basis, const qe_mpolys *polys);

/* ---- The cache, since searches and case splits repeat many of their questions ---- */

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
