/* Splits a sentence into the conjunctions that have to be refuted. It works on the formula as it
 * was written, since the normal form would drop a case such as f = 0 and f != 0 without a trace. */
#include "driver/certificate.h"

#include "driver/driver.h"
#include "formula/normal.h"
#include "ideal/nullstellensatz.h"
#include "ideal/satisfy.h"
#include "runtime/budget.h"

/* For a try at refuting a case before it is split further, which saves identities. */
enum { EARLY_ALLOWANCE = 20000000 };

enum { EXISTENTIAL = 1, UNIVERSAL = 2 };

/* Which of those a formula's quantifiers would be in its prenex form. */
static unsigned kinds_in(qe_job *job, const qe_node *node, bool negate)
{
    qe_descend(job);
    qe_spend(job, 10);
    if (!node->has_quantifier)
        return 0;
    if (node->kind == QE_KIND_IFF)
        return EXISTENTIAL | UNIVERSAL;
    unsigned kinds = 0;
    if (qe_node_is_quantifier(node))
        kinds = (node->kind == QE_KIND_EXISTS) != negate ? EXISTENTIAL : UNIVERSAL;
    for (size_t i = 0; i < node->operands->length; i++) {
        bool flips = node->kind == QE_KIND_NOT || (node->kind == QE_KIND_IMPLIES && i == 0);
        kinds |= kinds_in(job, node->operands->items[i], negate != flips);
    }
    return kinds;
}

/* A conjunction of atoms and of disjunctions that have yet to be split. */
typedef struct {
    qe_mpolys *equations, *inequations;
    qe_nodes_list *choices;
    const qe_vars *bound;    /* the set of variables whose quantifiers have been opened */
    const qe_vars *reserved; /* the names in the sentence and in the field */
} branch;

static const qe_node *signed_node(qe_job *job, const qe_node *node, bool negate)
{
    return negate ? qe_node_connective(job, QE_KIND_NOT, qe_nodes_of(job, node)) : node;
}

static const qe_node *both(qe_job *job, const qe_node *a, const qe_node *b)
{
    return qe_node_connective(job, QE_KIND_AND, qe_nodes_pair(job, a, b));
}

/* The operands of a connective, or of its negation, as an `and` or an `or`. */
static const qe_nodes *operands_of(qe_job *job, const qe_node *node, bool negate)
{
    const qe_node *const *at = node->operands->items;
    if (node->kind == QE_KIND_IFF)
        return qe_nodes_pair(
            job, both(job, at[0], signed_node(job, at[1], negate)),
            both(job, signed_node(job, at[0], true), signed_node(job, at[1], !negate)));
    qe_nodes *operands = qe_nodes_new(job);
    for (size_t i = 0; i < node->operands->length; i++)
        qe_nodes_push(job, operands,
                      signed_node(job, at[i], negate != (node->kind == QE_KIND_IMPLIES && i == 0)));
    return operands;
}

/* The formula with `to`, which it does not have, for the free occurrences of `from`. */
static const qe_node *renamed(qe_job *job, const qe_node *node, const qe_var *from,
                              const qe_var *to)
{
    qe_descend(job);
    if (!qe_vars_contain(node->free, from))
        return node;
    if (node->kind == QE_KIND_ATOM)
        return qe_node_atom(
            job, qe_mpoly_substitute(job, node->poly, from, qe_mpoly_var(job, job->field, to)),
            node->relation);
    qe_nodes *operands = qe_nodes_new(job);
    QE_EACH (const qe_node, operand, node->operands)
        qe_nodes_push(job, operands, renamed(job, operand, from, to));
    return qe_node_is_quantifier(node)
               ? qe_node_quantifier(job, node->kind, node->bound, operands->items[0])
               : qe_node_connective(job, node->kind, operands);
}

/* Returns the body. If the branch has one of the names already, this variable gets a new one. */
static const qe_node *open_quantifier(qe_job *job, branch *b, const qe_node *quantifier)
{
    const qe_node *body = qe_node_body(quantifier);
    QE_EACH (const qe_var, var, quantifier->bound) {
        const qe_var *own = var;
        if (qe_vars_contain(b->bound, var)) {
            own = qe_var_unused(job, var->name, qe_vars_join(job, b->reserved, b->bound));
            body = renamed(job, body, var, own);
        }
        b->bound = qe_vars_union(job, b->bound, qe_vars_of(job, own));
    }
    return body;
}

/* Adds a formula, or its negation, to a branch. */
static void assume(qe_job *job, branch *b, const qe_node *node, bool negate)
{
    qe_descend(job);
    if (node->kind == QE_KIND_ATOM) {
        bool is_equation = (node->relation == QE_RELATION_EQ) != negate;
        qe_mpolys_push(job, is_equation ? b->equations : b->inequations,
                       qe_mpoly_normalised(job, node->poly));
    } else if (qe_node_is_constant(node)) {
        if (qe_node_is_true(node) == negate) /* `false` is a disjunction with no options */
            qe_nodes_list_insert(job, b->choices, 0, qe_nodes_new(job));
    } else if (node->kind == QE_KIND_NOT) {
        assume(job, b, node->operands->items[0], !negate);
    } else if (qe_node_is_quantifier(node)) {
        assume(job, b, open_quantifier(job, b, node), negate);
    } else if (node->kind != QE_KIND_IFF && (node->kind == QE_KIND_AND) != negate) {
        QE_EACH (const qe_node, operand, operands_of(job, node, negate))
            assume(job, b, operand, false);
    } else {
        qe_nodes_list_push(job, b->choices, operands_of(job, node, negate));
    }
}

static bool has_all(qe_job *job, const qe_mpolys *polys, const qe_mpolys *wanted)
{
    qe_spend(job, polys->length * wanted->length);
    return qe_mpolys_include(polys, wanted);
}

static bool is_refuted(qe_job *job, const branch *b, const qe_identity_list *identities)
{
    QE_EACH (const qe_identity, identity, identities)
        if (has_all(job, b->equations, identity->equations) &&
            has_all(job, b->inequations, identity->inequations))
            return true;
    return false;
}

static const void *if_atoms_contradict(qe_job *job, const void *argument)
{
    const branch *b = argument;
    return qe_satisfiable(job, job->field, qe_conjunction(job, b->equations, b->inequations))
               ? NULL
               : b->equations;
}

/* Adds identities until they refute the branch together with a formula. */
static void refute(qe_job *job, qe_identity_list *identities, const branch *outer,
                   const qe_node *node)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    branch b = {qe_mpolys_copy(job, outer->equations), qe_mpolys_copy(job, outer->inequations),
                qe_nodes_list_copy(job, outer->choices), outer->bound, outer->reserved};
    assume(job, &b, node, false);
    const qe_nodes *options = b.choices->items[0];
    bool is_needless = (options != NULL && options->length == 0) || is_refuted(job, &b, identities);
    if (!is_needless &&
        (options == NULL || qe_attempt(job, EARLY_ALLOWANCE, if_atoms_contradict, &b) != NULL)) {
        const qe_identity *identity = qe_refutation(job, job->field, b.equations, b.inequations);
        if (identity == NULL) /* some prime has misled either this or the decision */
            qe_unwind(job, QE_UNLUCKY);
        qe_identity_list_push(job, identities, identity);
    } else if (!is_needless) {
        b.choices = qe_nodes_list_without(job, b.choices, 0);
        QE_EACH (const qe_node, option, options)
            refute(job, identities, &b, option);
    }
    qe_scope_close(job, scope);
}

static const void *certify(qe_job *job, const void *sentence)
{
    unsigned kinds = kinds_in(job, sentence, false);
    if (kinds == (EXISTENTIAL | UNIVERSAL))
        qe_fail(job, QE_ERROR_UNSUPPORTED,
                "a certificate needs a universal or an existential sentence, and this one has both "
                "kinds of quantifier");
    bool is_true = qe_node_is_true(qe_quantifier_free(job, sentence));
    if (kinds == (is_true ? EXISTENTIAL : UNIVERSAL))
        qe_fail(job, QE_ERROR_ARGUMENT,
                "the sentence is %s, so it has no certificate; model gives %s",
                is_true ? "existential and true" : "universal and false",
                is_true ? "a solution" : "a counterexample");
    qe_identity_list *identities = qe_identity_list_new(job);
    qe_vars *reserved = qe_vars_copy(job, job->field->generators);
    qe_add_bound_variables(job, reserved, sentence);
    branch root = {qe_mpolys_new(job), qe_mpolys_new(job), qe_nodes_list_new(job), qe_vars_new(job),
                   reserved};
    refute(job, identities, &root, signed_node(job, sentence, is_true));
    return identities;
}

const qe_identity_list *qe_certificate_of(qe_job *job, const qe_node *sentence)
{
    if (sentence->free->length > 0)
        qe_fail(job, QE_ERROR_ARGUMENT,
                "a certificate needs a sentence, but %s is free; bind it with forall or exists",
                sentence->free->items[0]->name);
    return qe_run_seeded(job, certify, sentence, sentence);
}
