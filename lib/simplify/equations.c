/* Adding a multiple of an equation to a polynomial changes no value where the equation holds. The
 * multiples are found by division, which is exact, and not from a Groebner basis modulo primes. */
#include "simplify/equations.h"

#include "poly/univariate.h"
#include "simplify/walk.h"

enum {
    MOST_PAIRS_OF_TERMS = 400, /* each term of the equation is tried against each of the other's */
    HIGHEST_DEGREE = 256,      /* division takes a step for each degree */
};

typedef struct {
    qe_nodes *equations; /* atoms, of which those that are withdrawn have become `true` */
    size_t inherited;    /* how many were assumed outside this junction */
} context;

/* The degree must not rise, or reducing and factoring could undo each other for ever. */
static bool is_shorter(const qe_mpoly *a, const qe_mpoly *b)
{
    return qe_mpoly_length(a) <= qe_mpoly_length(b) && a->degree <= b->degree &&
           (qe_mpoly_length(a) < qe_mpoly_length(b) || a->degree < b->degree);
}

/* The multiple of `e` whose term i is term j of `p`, or NULL. `p` has all the variables of `e`. */
static const qe_mpoly *matching_multiple(qe_job *job, const qe_mpoly *e, slong i, const qe_mpoly *p,
                                         slong j, ulong *own, ulong *exponents)
{
    qe_spend(job, 20 * p->vars->length);
    fmpz_mpoly_get_term_exp_ui(own, e->numerator, i, e->ring);
    fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, j, p->ring);
    for (size_t k = 0; k < e->vars->length; k++) {
        ulong *exponent = exponents + qe_vars_find(p->vars, e->vars->items[k]);
        if (*exponent < own[k])
            return NULL;
        *exponent -= own[k];
    }
    const qe_mpoly *ratio = qe_mpoly_mul(
        job, qe_mpoly_integer(job, job->field, p->numerator->coeffs + j),
        qe_mpoly_inverse(job, qe_mpoly_integer(job, job->field, e->numerator->coeffs + i)));
    return qe_mpoly_mul(
        job, qe_mpoly_mul(job, ratio, qe_mpoly_monomial(job, job->field, p->vars, exponents)), e);
}

/* The shortest of `p` and some polynomials that equal it where `e` is zero. */
static const qe_mpoly *reduced(qe_job *job, const qe_mpoly *p, const qe_mpoly *e)
{
    const qe_mpoly *best = p;
    QE_EACH (const qe_var, var, e->vars)
        if (p->degree <= HIGHEST_DEGREE &&
            qe_mpoly_degree_in(e, var) <= qe_mpoly_degree_in(p, var) &&
            qe_mpoly_is_constant(qe_mpoly_leading(job, e, var))) {
            const qe_mpoly *rest = qe_signed_remainder(job, p, e, var);
            best = is_shorter(rest, best) ? rest : best;
        }
    if (best != p || qe_mpoly_length(p) * qe_mpoly_length(e) > MOST_PAIRS_OF_TERMS)
        return best;
    ulong *own = qe_exponents_new(job, job->field, e->vars),
          *exponents = qe_exponents_new(job, job->field, p->vars);
    /* A multiple that saves terms has more than half of its own in common with `p`. */
    for (slong i = 0; 2 * i < e->numerator->length; i++)
        for (slong j = 0; j < p->numerator->length; j++) {
            const qe_mpoly *multiple = matching_multiple(job, e, i, p, j, own, exponents);
            const qe_mpoly *rest = multiple != NULL ? qe_mpoly_sub(job, p, multiple) : p;
            best = is_shorter(rest, best) ? rest : best;
        }
    return best;
}

static const qe_node *conclude(qe_job *job, void *data, const qe_node *node)
{
    const context *c = data;
    if (node->kind != QE_KIND_ATOM)
        return NULL;
    for (size_t i = 0; i < c->equations->length && node->kind == QE_KIND_ATOM; i++) {
        qe_spend(job, 20);
        const qe_mpoly *e = c->equations->items[i]->poly;
        if (e == NULL || !qe_vars_include(node->free, e->vars))
            continue;
        const qe_mpoly *p = reduced(job, node->poly, e);
        if (p != node->poly) {
            node = qe_literal(job, p, node->relation);
            i = SIZE_MAX; /* the earlier equations may apply now */
        }
    }
    return node;
}

static void assume(qe_job *job, void *c, const qe_node *operand, bool holds)
{
    bool is_equation = qe_node_is_atom(operand, holds ? QE_RELATION_EQ : QE_RELATION_NE);
    qe_nodes_push(job, ((context *)c)->equations, is_equation ? operand : qe_node_truth(job, true));
}

static void *enter(qe_job *job, void *outer, const qe_nodes *operands, bool hold)
{
    context *c = QE_NEW(job, context, NULL);
    c->equations = ((const context *)outer)->equations;
    c->inherited = c->equations->length;
    QE_EACH (const qe_node, operand, operands)
        assume(job, c, operand, hold);
    return c;
}

static void withdraw(qe_job *job, void *data, size_t index)
{
    const context *c = data;
    QE_ASSIGN(c->equations->items[c->inherited + index], qe_node_truth(job, true));
}

static void leave(void *data)
{
    for (const context *c = data; c->equations->length > c->inherited;)
        qe_nodes_pop(c->equations);
}

const qe_node *qe_reduced_by_equations(qe_job *job, const qe_node *node, const qe_node *assumed)
{
    static const qe_theory EQUATIONS = {qe_atoms_first, enter, withdraw,        conclude,
                                        assume,         leave, .most_rounds = 3};
    qe_scope scope = qe_scope_open(job);
    context outermost = {qe_nodes_new(job), 0};
    QE_EACH (const qe_node, part, qe_node_parts(job, assumed, QE_KIND_AND))
        assume(job, &outermost, part, true);
    return qe_scope_keep(job, scope, qe_walk(job, &EQUATIONS, &outermost, node));
}
