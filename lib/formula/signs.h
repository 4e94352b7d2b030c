/* Relations as sets of signs. Over a closed field the only sets are zero and non-zero. */
#pragma once

#include "formula/node.h"

typedef unsigned qe_signs;
enum { QE_NEGATIVE = 1, QE_ZERO = 2, QE_POSITIVE = 4, QE_NONZERO = 5, QE_ANY_SIGN = 7 };

/* The set that holds only the sign of a number. */
static inline qe_signs qe_only(int sign)
{
    return sign < 0 ? QE_NEGATIVE : sign > 0 ? QE_POSITIVE : QE_ZERO;
}

/* The signs of -p, given those of p. */
static inline qe_signs qe_mirrored(qe_signs signs)
{
    return (signs & QE_ZERO) | (signs & QE_NEGATIVE) << 2 | (signs & QE_POSITIVE) >> 2;
}

qe_signs qe_relation_signs(qe_relation relation);
qe_relation qe_opposite(qe_relation relation);

/* As the core syntax writes it. */
const char *qe_relation_symbol(qe_relation relation);

static inline qe_signs qe_atom_signs(const qe_node *atom)
{
    return qe_relation_signs(atom->relation);
}

/* The normal formula that says that a polynomial has one of the signs. */
const qe_node *qe_signed_literal(qe_job *job, const qe_mpoly *poly, qe_signs signs);

/* The same over RR for a product of non-constant polynomials, and a set with just one of the signs
 * that are not zero. It is multiplied out only if that is shorter than cases on their signs. */
const qe_node *qe_sign_of_product(qe_job *job, const qe_mpolys *polys, qe_signs signs);

/* The same for `unit` times `p`, by their factors. It is right wherever `unit` is not zero. */
const qe_node *qe_product_literal(qe_job *job, const qe_mpoly *unit, const qe_mpoly *p,
                                  qe_signs signs);

/* The same formula with only irreducible polynomials, over RR. */
const qe_node *qe_split_products(qe_job *job, const qe_node *node);

/* The truth of a normal, quantifier-free formula, given the signs that each polynomial may have. */
typedef enum { QE_FAILS, QE_HOLDS, QE_UNDECIDED } qe_truth;
typedef qe_signs qe_sign_source(qe_job *job, const qe_mpoly *poly, const void *data);

qe_truth qe_truth_under(qe_job *job, const qe_node *node, qe_sign_source *source, const void *data);
