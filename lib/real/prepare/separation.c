/* Suppose that an unknown y meets the other unknowns only in one polynomial, A*g + C*h, where g and
 * h have no unknown but y, and A and C do not have y. Then all that the others need to know about y
 * is the sign of g and the value of h/g. That value gets a name. */
#include "formula/signs.h"
#include "poly/span.h"
#include "poly/univariate.h"
#include "real/prepare/prepare.h"

/* The one conjunct that has both y and another unknown, or QE_NOT_FOUND. */
static size_t only_link(const qe_nodes *parts, const qe_var *y, const qe_vars *others)
{
    size_t link = QE_NOT_FOUND, count = 0;
    for (size_t i = 0; i < parts->length; i++)
        if (qe_vars_contain(parts->items[i]->free, y) &&
            qe_vars_meet(parts->items[i]->free, others)) {
            link = i;
            count++;
        }
    return count == 1 && parts->items[link]->kind == QE_KIND_ATOM ? link : QE_NOT_FOUND;
}

/* p = a*g + c*h */
typedef struct {
    const qe_mpoly *a, *g, *c, *h;
} two_products;

/* With g as given, and a constant for its leading coefficient. False if there is no such sum. */
static bool complete(qe_job *job, const qe_mpoly *p, const qe_var *y, const qe_vars *others,
                     two_products *sum)
{
    const qe_mpoly *lead = qe_mpoly_leading(job, sum->g, y);
    if (!qe_mpoly_is_constant(lead))
        return false;
    sum->a = qe_mpoly_mul(job, qe_mpoly_coefficient(job, p, y, qe_mpoly_degree_in(sum->g, y)),
                          qe_mpoly_inverse(job, lead));
    const qe_mpoly *rest = qe_mpoly_sub(job, p, qe_mpoly_mul(job, sum->a, sum->g));
    if (qe_mpoly_is_zero(rest))
        return false;
    sum->h = qe_mpolys_gcd(job, job->field, qe_mpoly_coefficients(job, rest, others));
    sum->c = qe_mpoly_quotient(job, rest, sum->h);
    return !qe_vars_contain(sum->c->vars, y);
}

/* The candidates for g are 1, and the coefficients of the other unknowns. */
static bool find_sum(qe_job *job, const qe_mpoly *p, const qe_var *y, const qe_vars *others,
                     two_products *sum)
{
    const qe_mpolys *candidates = qe_mpolys_with(job, qe_mpoly_coefficients(job, p, others),
                                                 qe_mpoly_int(job, job->field, 1));
    QE_EACH (const qe_mpoly, g, qe_mpolys_sorted(job, candidates, qe_mpoly_compare)) {
        sum->g = qe_mpoly_quotient(
            job, g,
            qe_mpolys_gcd(job, job->field, qe_mpoly_coefficients(job, g, qe_vars_of(job, y))));
        if (complete(job, p, y, others, sum))
            return true;
    }
    return false;
}

static const qe_node *by_sign_of_g(qe_job *job, const qe_node *atom, const two_products *sum,
                                   const qe_var *name)
{
    const qe_mpoly *w = qe_mpoly_var(job, job->field, name),
                   *reduced = qe_mpoly_add(job, sum->a, qe_mpoly_mul(job, sum->c, w));
    const qe_node *definition =
        qe_literal(job, qe_mpoly_sub(job, qe_mpoly_mul(job, w, sum->g), sum->h), QE_RELATION_EQ);
    qe_nodes *cases = qe_nodes_of(
        job, qe_and(job, qe_literal(job, sum->g, QE_RELATION_EQ),
                    qe_split_products(
                        job, qe_literal(job, qe_mpoly_mul(job, sum->c, sum->h), atom->relation))));
    for (int sign = -1; sign <= 1; sign += 2) {
        qe_signs signs = sign < 0 ? qe_mirrored(qe_atom_signs(atom)) : qe_atom_signs(atom);
        qe_nodes_push(job, cases,
                      qe_and(job,
                             qe_and(job, qe_signed_literal(job, sum->g, qe_only(sign)), definition),
                             qe_signed_literal(job, reduced, signs)));
    }
    return qe_junction(job, QE_KIND_OR, cases);
}

const qe_node *qe_separate_an_unknown(qe_job *job, const qe_block *b, const qe_var *name)
{
    const qe_nodes *parts = qe_node_parts(job, b->node, QE_KIND_AND);
    for (size_t i = 0; i < b->bound->length; i++) {
        const qe_var *y = b->bound->items[i];
        const qe_vars *others = qe_vars_set(job, qe_vars_without(job, b->bound, i));
        size_t link = only_link(parts, y, others);
        two_products sum;
        if (link == QE_NOT_FOUND || qe_mpoly_degree_in(parts->items[link]->poly, y) < 2 ||
            !find_sum(job, parts->items[link]->poly, y, others, &sum))
            continue;
        const qe_node *rest = qe_junction(job, QE_KIND_AND, qe_nodes_without(job, parts, link));
        qe_nodes *cases = qe_nodes_new(job);
        QE_EACH (const qe_node, option,
                 qe_node_parts(job, by_sign_of_g(job, parts->items[link], &sum, name), QE_KIND_OR))
            qe_nodes_push(job, cases, qe_and(job, option, rest));
        return qe_junction(job, QE_KIND_OR, cases);
    }
    return NULL;
}
