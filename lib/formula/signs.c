/* Sets of signs, and the sign of a product in terms of the signs of its factors. */
#include "formula/signs.h"

#include "formula/rewrite.h"

/* A product seldom has fewer terms than its factors' terms, multiplied and divided by this. */
enum { MOST_CANCELLATION = 4 };

static const qe_signs SIGNS[] = {
    [QE_RELATION_EQ] = QE_ZERO,     [QE_RELATION_NE] = QE_NONZERO,
    [QE_RELATION_LT] = QE_NEGATIVE, [QE_RELATION_LE] = QE_NEGATIVE | QE_ZERO,
    [QE_RELATION_GT] = QE_POSITIVE, [QE_RELATION_GE] = QE_POSITIVE | QE_ZERO,
};

qe_signs qe_relation_signs(qe_relation relation)
{
    return SIGNS[relation];
}

static qe_relation relation_of(qe_signs signs)
{
    qe_relation relation = QE_RELATION_EQ;
    while (relation < QE_RELATION_GE && SIGNS[relation] != signs)
        relation++;
    return relation;
}

qe_relation qe_opposite(qe_relation relation)
{
    return relation_of(QE_ANY_SIGN ^ SIGNS[relation]);
}

const char *qe_relation_symbol(qe_relation relation)
{
    static const char *const SYMBOLS[] = {"=", "!=", "<", "<=", ">", ">="};
    return SYMBOLS[relation];
}

const qe_node *qe_signed_literal(qe_job *job, const qe_mpoly *poly, qe_signs signs)
{
    int lead = qe_mpoly_leading_sign(poly);
    if (qe_mpoly_is_constant(poly) || signs == 0 || signs == QE_ANY_SIGN)
        return qe_node_truth(job, (signs & qe_only(lead)) != 0);
    return qe_node_atom(job, qe_mpoly_normalised(job, poly),
                        relation_of(lead < 0 ? qe_mirrored(signs) : signs));
}

/* A formula for "the product of `count` polynomials has one of `signs`". The product is positive if
 * its two halves have the same sign, and negative if they differ. */
static const qe_node *product_sign(qe_job *job, const qe_mpoly *const *polys, size_t count,
                                   qe_signs signs)
{
    if (count == 0)
        return qe_node_truth(job, (signs & QE_POSITIVE) != 0);
    if (count == 1)
        return qe_signed_literal(job, polys[0], signs);
    qe_descend(job);
    size_t half = count / 2;
    qe_signs up = QE_POSITIVE | (signs & QE_ZERO);
    return qe_or(job,
                 qe_and(job, product_sign(job, polys, half, up),
                        product_sign(job, polys + half, count - half, signs)),
                 qe_and(job, product_sign(job, polys, half, qe_mirrored(up)),
                        product_sign(job, polys + half, count - half, qe_mirrored(signs))));
}

/* The terms of product_sign(), which names each polynomial twice for each halving. */
static uint64_t split_size(const qe_mpolys *polys)
{
    uint64_t size = 0;
    QE_EACH (const qe_mpoly, p, polys)
        size += qe_mpoly_length(p);
    return size << FLINT_CLOG2(polys->length);
}

const qe_node *qe_sign_of_product(qe_job *job, const qe_mpolys *polys, qe_signs signs)
{
    if (polys->length < 2)
        return product_sign(job, polys->items, polys->length, signs);
    uint64_t limit = split_size(polys);
    const qe_mpoly *product = polys->items[0];
    for (size_t i = 1; i < polys->length; i++) {
        const qe_mpoly *p = polys->items[i];
        if (qe_mpoly_length(product) * qe_mpoly_length(p) > MOST_CANCELLATION * limit)
            return product_sign(job, polys->items, polys->length, signs);
        product = qe_mpoly_mul(job, product, p);
    }
    return qe_mpoly_length(product) <= limit
               ? qe_signed_literal(job, product, signs)
               : product_sign(job, polys->items, polys->length, signs);
}

static const qe_node *split(qe_job *job, const qe_node *atom, const void *data)
{
    (void)data;
    const qe_factors *f = qe_real_factors(job, atom->poly, true);
    qe_signs signs = qe_atom_signs(atom);
    bool allows_zero = (signs & QE_ZERO) != 0, is_order = signs != qe_mirrored(signs);
    if (f->even->length == 0 && f->odd->length == 1)
        return atom;
    const qe_node *zeros =
        qe_literals(job, allows_zero ? QE_KIND_OR : QE_KIND_AND, is_order ? f->even : f->all,
                    allows_zero ? QE_RELATION_EQ : QE_RELATION_NE);
    if (!is_order)
        return zeros;
    return (allows_zero ? qe_or : qe_and)(job, zeros,
                                          product_sign(job, f->odd->items, f->odd->length, signs));
}

/* Adds a factor to a list of those with an odd multiplicity, or takes it out. */
static const qe_mpolys *toggled(qe_job *job, const qe_mpolys *odd, const qe_mpoly *factor)
{
    for (size_t i = 0; i < odd->length; i++)
        if (qe_mpoly_equal(odd->items[i], factor))
            return qe_mpolys_without(job, odd, i);
    return qe_mpolys_with(job, odd, factor);
}

const qe_node *qe_product_literal(qe_job *job, const qe_mpoly *unit, const qe_mpoly *p,
                                  qe_signs signs)
{
    if (qe_mpoly_is_constant(unit) || qe_mpoly_is_zero(p) || signs == qe_mirrored(signs))
        return qe_signed_literal(job, p,
                                 qe_mpoly_leading_sign(unit) < 0 ? qe_mirrored(signs) : signs);
    if (qe_mpoly_leading_sign(unit) != qe_mpoly_leading_sign(p))
        signs = qe_mirrored(signs);
    const qe_factors *of_unit = qe_real_factors(job, qe_mpoly_normalised(job, unit), false);
    const qe_mpolys *odd = of_unit->odd;
    qe_mpolys *even = qe_mpolys_new(job);
    if (!qe_mpoly_is_constant(p)) {
        const qe_factors *own = qe_real_factors(job, qe_mpoly_normalised(job, p), false);
        QE_EACH (const qe_mpoly, factor, own->odd)
            odd = toggled(job, odd, factor);
        QE_EACH (const qe_mpoly, factor, own->even)
            if (!qe_mpolys_contain(of_unit->all, factor))
                qe_mpolys_push(job, even, factor);
    }
    const qe_node *sign = qe_sign_of_product(job, odd, signs);
    return (signs & QE_ZERO)
               ? qe_or(job, qe_literals(job, QE_KIND_OR, even, QE_RELATION_EQ), sign)
               : qe_and(job, qe_literals(job, QE_KIND_AND, even, QE_RELATION_NE), sign);
}

const qe_node *qe_split_products(qe_job *job, const qe_node *node)
{
    return qe_rewrite(job, node, NULL, split, NULL);
}

qe_truth qe_truth_under(qe_job *job, const qe_node *node, qe_sign_source *source, const void *data)
{
    QE_ASSERT(!node->has_quantifier && node->kind != QE_KIND_NOT);
    qe_descend(job);
    if (node->kind == QE_KIND_ATOM) {
        qe_signs possible = source(job, node->poly, data), allowed = possible & qe_atom_signs(node);
        return allowed == 0 ? QE_FAILS : allowed == possible ? QE_HOLDS : QE_UNDECIDED;
    }
    qe_truth neutral =
        node->kind == QE_KIND_AND || node->kind == QE_KIND_TRUE ? QE_HOLDS : QE_FAILS;
    qe_truth truth = neutral;
    QE_EACH (const qe_node, operand, node->operands) {
        qe_truth own = qe_truth_under(job, operand, source, data);
        if (own != neutral && own != QE_UNDECIDED)
            return own;
        truth = own == QE_UNDECIDED ? own : truth;
    }
    return truth;
}
