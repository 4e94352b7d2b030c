/* Simplifies each operand under the atoms around it, and drops the factors whose signs are known.
 * See Dolzmann and Sturm, "Simplification of quantifier-free formulae over ordered fields". */
#include "simplify/real.h"

#include "simplify/walk.h"

/* Says that `p` has a `wanted` sign, given that it has a `possible` one. It prefers = and !=. */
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
    qe_nodes_push(job, parts, qe_sign_of_product(job, changing, wanted));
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

typedef struct {
    const qe_facts *facts;
    size_t inherited; /* how many facts were assumed outside this junction */
    size_t atoms;     /* of this junction, whose facts come next */
} context;

static void assume(qe_job *job, void *c, const qe_node *operand, bool holds)
{
    qe_facts_assume(job, ((context *)c)->facts, operand, holds);
}

/* All the atoms are assumed at once, so that each is simplified under all the others. */
static void *enter(qe_job *job, void *outer, const qe_nodes *operands, bool hold)
{
    context *c = QE_NEW(job, context, NULL);
    c->facts = ((const context *)outer)->facts;
    c->inherited = c->facts->stack->length;
    QE_EACH (const qe_node, operand, operands)
        assume(job, c, operand, hold);
    c->atoms = c->facts->stack->length - c->inherited;
    return c;
}

static void withdraw(qe_job *job, void *data, size_t index)
{
    (void)job;
    const context *c = data;
    if (index < c->atoms)
        c->facts->stack->items[c->inherited + index]->signs = QE_ANY_SIGN;
}

static const qe_node *conclude(qe_job *job, void *c, const qe_node *node)
{
    return node->kind == QE_KIND_ATOM ? tidy_atom(job, ((context *)c)->facts, node) : NULL;
}

static void leave(void *c)
{
    qe_facts_forget(((context *)c)->facts, ((context *)c)->inherited);
}

const qe_node *qe_tidy_under(qe_job *job, const qe_node *node, const qe_facts *facts)
{
    static const qe_theory SIGNS = {qe_atoms_first, enter, withdraw,        conclude,
                                    assume,         leave, .most_rounds = 6};
    context outermost = {.facts = facts};
    const qe_node *simple = qe_walk(job, &SIGNS, &outermost, node);
    /* An atom that has become a junction gets the round that it would have had as an operand. */
    return node->kind == QE_KIND_ATOM && simple->hash != node->hash
               ? qe_walk(job, &SIGNS, &outermost, simple)
               : simple;
}

const qe_node *qe_tidy(qe_job *job, const qe_node *node, const qe_nodes *assumed)
{
    qe_scope scope = qe_scope_open(job);
    qe_facts facts = qe_facts_of(job, assumed);
    return qe_scope_keep(job, scope, qe_tidy_under(job, node, &facts));
}
