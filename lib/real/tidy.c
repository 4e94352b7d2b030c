/* After Dolzmann and Sturm's simplifier: each operand is simplified under the atoms around it, and
 * each atom loses the factors whose signs are known. */
#include "real/tidy.h"

enum { MOST_ROUNDS = 6 };

/* An equation or its negation is preferred where the other signs cannot occur. */
static const qe_node *literal_within(qe_job *job, const qe_mpoly *p, qe_signs wanted,
                                     qe_signs possible)
{
    qe_signs holding = wanted & possible, failing = possible ^ holding;
    if (holding == 0 || failing == 0)
        return qe_node_truth(job, holding != 0);
    return qe_signed_literal(job, p,
                             holding == QE_ZERO   ? QE_ZERO
                             : failing == QE_ZERO ? QE_NONZERO
                                                  : wanted);
}

static const qe_node *by_factors(qe_job *job, const qe_facts *facts, const qe_factors *factors,
                                 qe_signs wanted)
{
    qe_mpolys *changing = qe_mpolys_new(job);
    qe_nodes *parts = qe_nodes_new(job);
    qe_signs zero_test = (wanted & QE_ZERO) ? QE_ZERO : QE_NONZERO;
    QE_EACH (const qe_mpoly, factor, factors->all) {
        qe_signs possible = qe_possible_signs(job, facts, factor);
        bool matters = wanted != qe_mirrored(wanted) && qe_mpolys_contain(factors->odd, factor);
        if (matters && (possible & QE_NONZERO) == QE_NONZERO) {
            qe_mpolys_push(job, changing, factor);
            continue;
        }
        wanted = matters && (possible & QE_NEGATIVE) ? qe_mirrored(wanted) : wanted;
        qe_nodes_push(job, parts, literal_within(job, factor, zero_test, possible));
    }
    qe_nodes_push(job, parts, qe_signed_literal(job, qe_mpoly_product(job, changing), wanted));
    return qe_junction(job, zero_test == QE_ZERO ? QE_KIND_OR : QE_KIND_AND, parts);
}

static const qe_node *tidy_atom(qe_job *job, const qe_facts *facts, const qe_node *atom)
{
    const qe_mpoly *p = qe_with_known_values(job, facts, atom->poly);
    if (p != atom->poly)
        atom = qe_literal(job, p, atom->relation);
    if (atom->kind != QE_KIND_ATOM)
        return atom;
    qe_signs possible = qe_possible_signs(job, facts, atom->poly);
    if (possible != QE_ANY_SIGN)
        atom = literal_within(job, atom->poly, qe_atom_signs(atom), possible);
    if (atom->kind != QE_KIND_ATOM || atom->poly->degree == 1)
        return atom;
    const qe_factors *factors = qe_real_factors(job, atom->poly, false);
    if (factors->all->length == 1 && qe_mpoly_equal(factors->all->items[0], atom->poly))
        return atom;
    return by_factors(job, facts, factors, qe_atom_signs(atom));
}

static const qe_node *tidy(qe_job *job, const qe_facts *facts, const qe_node *node);

static qe_fact *assume(qe_job *job, const qe_facts *facts, qe_kind kind, const qe_node *atom)
{
    return qe_facts_assume(job, facts, atom->poly,
                           qe_atom_signs(atom) ^ (kind == QE_KIND_AND ? 0 : QE_ANY_SIGN));
}

/* Simplifies the atoms and then the rest. It says if that gave any new atom to assume. */
static const qe_node *one_round(qe_job *job, const qe_facts *facts, const qe_node *node,
                                bool *has_news)
{
    qe_nodes *operands = qe_nodes_new(job), *compounds = qe_nodes_new(job);
    qe_fact_list *own = qe_fact_list_new(job);
    QE_EACH (const qe_node, operand, node->operands)
        qe_nodes_push(job, operand->kind == QE_KIND_ATOM ? operands : compounds, operand);
    QE_EACH (const qe_node, atom, operands)
        qe_fact_list_push(job, own, assume(job, facts, node->kind, atom));
    qe_nodes_append(job, operands, compounds);
    for (size_t i = 0; i < operands->length; i++) {
        const qe_node *old = operands->items[i];
        if (i < own->length)
            own->items[i]->signs = QE_ANY_SIGN;
        const qe_node *simple = tidy(job, facts, old);
        if (simple->kind == (node->kind == QE_KIND_AND ? QE_KIND_FALSE : QE_KIND_TRUE))
            return simple;
        QE_EACH (const qe_node, part, qe_node_parts(job, simple, node->kind)) {
            if (part->kind == QE_KIND_ATOM)
                assume(job, facts, node->kind, part);
            *has_news |= part->hash != old->hash && (part->kind == QE_KIND_ATOM || i < own->length);
        }
        QE_ASSIGN(operands->items[i], simple);
    }
    return qe_junction(job, node->kind, operands);
}

static const qe_node *tidy(qe_job *job, const qe_facts *facts, const qe_node *node)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    if (node->kind == QE_KIND_ATOM)
        return qe_scope_keep(job, scope, tidy_atom(job, facts, node));
    size_t outer_facts = facts->stack->length;
    bool has_news = true;
    for (int round = 0; has_news && round < MOST_ROUNDS && node->operands->length > 0; round++) {
        has_news = false;
        node = qe_scope_keep(job, scope, one_round(job, facts, node, &has_news));
        qe_facts_forget(facts, outer_facts);
    }
    return qe_scope_keep(job, scope, node);
}

qe_facts qe_facts_of(qe_job *job, const qe_nodes *assumed)
{
    qe_facts facts = qe_facts_new(job);
    for (size_t i = 0; assumed != NULL && i < assumed->length; i++)
        if (assumed->items[i]->kind == QE_KIND_ATOM)
            assume(job, &facts, QE_KIND_AND, assumed->items[i]);
    return facts;
}

const qe_node *qe_tidy_under(qe_job *job, const qe_node *node, const qe_facts *facts)
{
    const qe_node *simple = tidy(job, facts, node);
    return node->kind == QE_KIND_ATOM && simple->hash != node->hash ? tidy(job, facts, simple)
                                                                    : simple;
}

const qe_node *qe_tidy(qe_job *job, const qe_node *node, const qe_nodes *assumed)
{
    qe_scope scope = qe_scope_open(job);
    qe_facts facts = qe_facts_of(job, assumed);
    return qe_scope_keep(job, scope, qe_tidy_under(job, node, &facts));
}
