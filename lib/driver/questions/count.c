/* Each case of the solutions has a fixed number of them wherever its condition holds. Laying those
 * conditions over one another cuts the parameters' space by the total. */
#include "driver/driver.h"
#include "driver/questions/questions.h"
#include "formula/rewrite.h"
#include "formula/signs.h"
#include "real/counting/counting.h"
#include "real/model.h"
#include "runtime/schedule.h"

/* Solving gives shorter conditions, but with a high degree it needs a CAD. */
enum { HEAD_START = 50000000 };

typedef struct {
    const qe_node *node;
    const qe_vars *unknowns;
} problem;

static const void *by_solving(qe_job *job, const void *argument)
{
    const problem *p = argument;
    return qe_split_solutions(job, p->node, p->unknowns, true);
}

/* Hermite's form counts wherever the equations have finitely many complex solutions. */
static const void *by_hermite(qe_job *job, const void *argument)
{
    const problem *p = argument;
    const qe_node *elsewhere = NULL;
    const qe_nodes *thresholds =
        qe_count_by_hermite(job, &(qe_block){p->unknowns, p->node, qe_nodes_new(job)}, &elsewhere);
    if (thresholds == NULL)
        return NULL;
    qe_case_list *cases =
        qe_split_solutions(job, qe_and(job, elsewhere, p->node), p->unknowns, true);
    qe_case_list *exact = qe_case_list_new(job);
    const qe_node *more = qe_node_truth(job, false);
    for (size_t count = thresholds->length + 1; count-- > 0;) {
        const qe_node *enough = count > 0 ? thresholds->items[count - 1] : qe_node_truth(job, true);
        qe_case c = {qe_and(job, enough, qe_not(job, more)), NULL, NULL, QE_CASE_FINITE, count};
        qe_case_list_push(job, exact, qe_case_new(job, c));
        more = enough;
    }
    return qe_case_list_join(job, exact, cases);
}

static int by_count(const void *a, const void *b)
{
    const qe_case *x = a, *y = b;
    return x->kind != y->kind ? (int)x->kind - (int)y->kind
                              : (x->count > y->count) - (x->count < y->count);
}

static void add_total(qe_job *job, qe_case_list *totals, qe_case total)
{
    if (qe_node_is_false(total.condition))
        return;
    size_t i = 0;
    while (i < totals->length && by_count(totals->items[i], &total) != 0)
        i++;
    if (i == totals->length) {
        qe_case_list_push(job, totals, qe_case_new(job, total));
        return;
    }
    total.condition = qe_or(job, totals->items[i]->condition, total.condition);
    QE_ASSIGN(totals->items[i], qe_case_new(job, total));
}

static const qe_case_list *overlaid(qe_job *job, const qe_case_list *totals, const qe_case *c,
                                    const qe_node *assumed)
{
    qe_case_list *next = qe_case_list_new(job);
    QE_EACH (const qe_case, total, totals) {
        qe_case inside = *total, outside = *total;
        inside.condition =
            qe_short_condition(job, qe_and(job, total->condition, c->condition), assumed);
        if (!qe_node_is_false(inside.condition))
            outside.condition = qe_short_condition(
                job, qe_and(job, total->condition, qe_not(job, c->condition)), assumed);
        if (c->count == QE_INFINITELY_MANY || total->kind == QE_CASE_INFINITE)
            inside = (qe_case){.condition = inside.condition, .kind = QE_CASE_INFINITE};
        else if (__builtin_add_overflow(total->count, c->count, &inside.count))
            qe_fail(job, QE_ERROR_LIMIT, "there are 2^64 solutions or more");
        add_total(job, next, outside);
        add_total(job, next, inside);
    }
    return next;
}

static const qe_node *strictly(qe_job *job, const qe_node *atom, const void *unused)
{
    (void)unused;
    return qe_signed_literal(job, atom->poly, qe_atom_signs(atom) & QE_NONZERO);
}

/* Without parameters, a set that has a dimension or an interior needs no description. */
static bool is_plainly_infinite(qe_job *job, const problem *p)
{
    if (p->unknowns->length == 0 || !qe_vars_include(qe_vars_set(job, p->unknowns), p->node->free))
        return false;
    if (!job->field->is_real)
        return qe_set_dimension(job, &(qe_opened){p->node, p->unknowns}) > 0;
    return qe_real_model(job, qe_rewrite(job, p->node, NULL, strictly, NULL)) != NULL;
}

static const void *count(qe_job *job, const void *argument)
{
    const qe_query *query = argument;
    qe_posed posed = qe_pose(job, query);
    problem p = {posed.node, query->unknowns};
    if (is_plainly_infinite(job, &p))
        return qe_case_list_of(job,
                               qe_case_new(job, (qe_case){.condition = qe_node_truth(job, true),
                                                          .kind = QE_CASE_INFINITE}));
    qe_race_plan plan = {{"solving", by_solving, &p}, {"hermite", by_hermite, &p}, HEAD_START, 1};
    const qe_case_list *cases =
        job->field->is_real ? qe_race(job, &plan, NULL) : by_solving(job, &p);

    /* Hermite's cases are disjoint already, and the others lie where it has found no solution. */
    qe_case_list *known = qe_case_list_new(job);
    const qe_node *none = qe_node_truth(job, true);
    QE_EACH (const qe_case, c, cases)
        if (c->kind == QE_CASE_FINITE && c->count > 0)
            add_total(job, known, *c);
        else if (c->kind == QE_CASE_FINITE)
            none = c->condition;
    const qe_case_list *totals = qe_case_list_of(
        job, qe_case_new(job, (qe_case){.condition = none, .kind = QE_CASE_FINITE}));
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_case, c, cases)
        if (c->kind == QE_CASE_SOLUTIONS)
            totals = qe_scope_keep(job, scope, overlaid(job, totals, c, posed.assumed));
    QE_EACH (const qe_case, total, totals)
        add_total(job, known, *total);
    return qe_case_list_sorted(job, qe_with_short_conditions(job, known, posed.assumed), by_count);
}

const qe_case_list *qe_count_query(qe_job *job, const qe_query *query)
{
    return qe_run_seeded(job, count, query->formula, query);
}
