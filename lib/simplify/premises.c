/* Answers questions about premises over a closed field, by Groebner bases and within a deadline. */
#include "simplify/premises.h"

#include "ideal/satisfy.h"
#include "runtime/schedule.h"

enum {
    SHARES_OF_ALLOWANCE = 8,  /* one hard question must leave time for the others */
    LEAST_ALLOWANCE = 100000, /* so that easy questions are still answered near the deadline */
    LONG_BASIS = 1000000,     /* a basis that took this much work is worth a second thread */
};

/* A cache for the latest equation, since testing it and assuming it both extend the basis. */
typedef struct qe_findings {
    const qe_basis *basis;
    const qe_node *equation;
    const qe_basis *extended; /* by the equation, or NULL */
    const qe_nodes *implying; /* facts that imply the equation on that basis, or NULL */
} findings;

qe_premises qe_no_premises(qe_job *job, const qe_field *field, const qe_vars *vars,
                           uint64_t deadline)
{
    return (qe_premises){
        deadline, qe_basis_new(job, field, qe_ordering_graded(job, vars), qe_mpolys_new(job)),
        qe_nodes_new(job), QE_RECORD(job, findings, 4)};
}

const void *qe_inquire(qe_job *job, const qe_premises *p, qe_task *task, const qe_node *node)
{
    if (!qe_has_time(job, p))
        return NULL;
    uint64_t allowance = (p->deadline - job->work) / SHARES_OF_ALLOWANCE + LEAST_ALLOWANCE;
    return qe_attempt(job, allowance, task, &(qe_inquiry){p, node});
}

static findings *findings_on(const qe_premises *p, const qe_node *equation)
{
    findings *f = p->latest;
    if (f->basis != p->basis || !qe_mpoly_equal(f->equation->poly, equation->poly)) {
        QE_ASSIGN(f->basis, p->basis);
        QE_ASSIGN(f->equation, equation);
        QE_ASSIGN(f->extended, NULL);
        QE_ASSIGN(f->implying, NULL);
    }
    return f;
}

static const void *extend_basis(qe_job *job, const void *argument)
{
    const qe_inquiry *q = argument;
    findings *f = findings_on(q->premises, q->node);
    if (f->extended == NULL)
        QE_ASSIGN(f->extended, qe_basis_extended(job, f->basis, qe_mpolys_of(job, q->node->poly)));
    return qe_hold(job, f->extended);
}

void qe_assume(qe_job *job, qe_premises *p, const qe_node *fact)
{
    const qe_basis *basis = NULL;
    if (qe_node_is_atom(fact, QE_RELATION_EQ))
        basis = qe_inquire(job, p, extend_basis, fact);
    else if (qe_has_time(job, p))
        p->facts = qe_nodes_with(job, p->facts, fact);
    if (basis != NULL)
        p->basis = basis;
}

void qe_assume_implied(qe_job *job, qe_premises *p)
{
    if (p->latest->basis == p->basis && p->latest->implying == p->facts)
        qe_assume(job, p, qe_hold(job, p->latest->equation));
}

static const void *refute(qe_job *job, const void *argument)
{
    const qe_inquiry *q = argument;
    const qe_premises *p = q->premises;
    bool extends = qe_node_is_atom(q->node, QE_RELATION_EQ);
    const qe_basis *basis = extends ? extend_basis(job, q) : p->basis;
    const qe_nodes *parts = extends ? p->facts : qe_nodes_with(job, p->facts, q->node);
    return qe_satisfiable_on(job, basis, qe_junction(job, QE_KIND_AND, parts)) ? NULL : q->node;
}

bool qe_is_impossible(qe_job *job, const qe_premises *p, const qe_node *node)
{
    return qe_inquire(job, p, refute, node) != NULL;
}

/* Part 0 tries to refute the equation's negation, and part 1 extends the basis by it. Each returns
 * a list of its one result, which may be NULL. */
static const void *examine_apart(qe_job *job, const void *argument, size_t index)
{
    const qe_inquiry *q = argument;
    const qe_premises *p = q->premises;
    qe_premises own = {p->deadline - job->owner->work, qe_basis_copy(job, p->basis), p->facts,
                       QE_RECORD(job, findings, 4)};
    return qe_objects_of(job, index == 0 ? qe_inquire(job, &own, refute, qe_not(job, q->node))
                                         : qe_inquire(job, &own, extend_basis, q->node));
}

/* The extension is wanted whatever the answer, so where bases are long it is made meanwhile. */
static bool is_implied(qe_job *job, const qe_premises *p, const qe_node *equation)
{
    if (p->basis->run_work < LONG_BASIS || !qe_has_time(job, p))
        return qe_is_impossible(job, p, qe_not(job, equation));
    const qe_objects *results =
        qe_run_parts(job, 2, examine_apart, &(qe_inquiry){p, equation}, NULL);
    findings *f = findings_on(p, equation);
    QE_ASSIGN(f->extended, qe_objects_last(results->items[1]));
    return qe_objects_last(results->items[0]) != NULL;
}

/* Far more polynomials vanish everywhere than nowhere, so that is asked first. */
const qe_node *qe_decide_atom(qe_job *job, const qe_node *atom, const void *premises)
{
    const qe_premises *p = premises;
    if (p->basis->length == 0 && p->facts->length == 0)
        return atom;
    bool is_equation = atom->relation == QE_RELATION_EQ;
    const qe_node *equation = is_equation ? atom : qe_not(job, atom);
    if (is_implied(job, p, equation)) {
        findings *f = findings_on(p, equation);
        QE_ASSIGN(f->implying, p->facts);
        return qe_node_truth(job, is_equation);
    }
    return qe_is_impossible(job, p, equation) ? qe_node_truth(job, !is_equation) : atom;
}
