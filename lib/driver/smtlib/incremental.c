/* One simplex and one NLSAT solver serve all checks. A formula that may be taken back is given to
 * them only as an assumption. So every lemma follows from the permanent formulas alone, and stays
 * true after any `pop`: Eén and Sörensson, "Temporal induction by incremental SAT solving". */
#include "driver/smtlib/incremental.h"

#include "driver/smtlib/decide.h"
#include "real/nlsat/nlsat.h"
#include "real/order.h"
#include "real/simplex/simplex.h"
#include "runtime/budget.h"
#include "runtime/schedule.h"

/* The atoms of popped formulas still cost time in each search. So the learner starts again once it
 * has met this many times the terms that are in use, and a few more. */
enum { MOST_BALLAST = 4, FREE_TERMS = 30 };

/* What is kept can also be a burden: a tableau fills in, and NLSAT has one order of the variables.
 * So a search from nothing races it. The simplex's head start is about what such a search costs
 * when the formulas are easy. */
enum {
    NLSAT_HEAD_START = 20000000,
    SIMPLEX_HEAD_START = 500000,
    HEAD_START_FOR_EACH_TERM = 2000,
    ODDS_ON_SIMPLEX = 2
};

/* What is known of one formula. */
typedef struct {
    const qe_node *normal;
    qe_lit literal; /* in the simplex, or QE_NO_LIT */
    bool is_linear, is_asserted;
} entry;

QE_DEFINE_LIST(entry_list, entry);

struct qe_learner {
    qe_map *entries; /* by the address of the formula */
    qe_coordinates *space;
    qe_linear_solver *simplex;
    qe_nlsat *nlsat;     /* or NULL */
    const qe_vars *vars; /* of that */
    uint64_t terms;      /* of all the entries */
};

const qe_verdict *qe_verdict_new(qe_job *job, qe_verdict contents)
{
    qe_verdict *verdict = QE_RECORD(job, qe_verdict, 3);
    *verdict = (qe_verdict){qe_retain(contents.witness), qe_retain(contents.point),
                            qe_retain(contents.core)};
    return verdict;
}

const qe_verdict *qe_decide_afresh(qe_job *job, const qe_reader *r, const qe_nodes *formulas)
{
    const qe_witness_list *found = qe_decide_formulas(job, r, formulas);
    return found != NULL ? qe_verdict_new(job, (qe_verdict){.witness = found->items[0]}) : NULL;
}

/* With no division by zero in the formulas, any function will do for it. */
static const qe_verdict *satisfied_at(qe_job *job, const qe_real_list *point)
{
    const qe_witness *witness =
        qe_witness_new(job, qe_node_truth(job, true), qe_zero_entry_list_new(job),
                       qe_mpolys_of(job, qe_mpoly_int(job, job->field, 0)));
    return qe_verdict_new(job, (qe_verdict){.witness = witness, .point = point});
}

typedef struct {
    qe_learner **kept;
    const qe_reader *reader;
    const qe_nodes *given; /* the permanent formulas, and then the others */
    size_t permanent_count;
    const qe_nodes *formulas; /* those, and then the reader's definitions */
    qe_learner *learner;
    const entry_list *entries; /* of the formulas */
    uint64_t terms;            /* in those */
} question;

static const void *start_afresh(qe_job *job, const void *argument)
{
    const question *q = argument;
    return qe_decide_afresh(job, q->reader, q->given);
}

/* ---- Linear formulas ---- */

static const qe_map *core_of(qe_job *job, const question *q)
{
    const qe_index_bag *literals = qe_linear_core(q->learner->simplex);
    qe_map *core = qe_map_new(job, NULL);
    for (size_t i = q->permanent_count; i < q->given->length; i++) {
        qe_spend(job, literals->length);
        for (size_t j = 0; j < literals->length; j++)
            if (literals->items[j] == q->entries->items[i]->literal)
                qe_map_add(job, core, q->given->items[i], q->given->items[i]->hash);
    }
    return core;
}

static const void *resume_simplex(qe_job *job, const void *argument)
{
    const question *q = argument;
    qe_linear_solver *simplex = q->learner->simplex;
    qe_index_bag assumptions = {.items = QE_NEW_ARRAY(job, qe_lit, q->entries->length)};
    for (size_t i = 0; i < q->entries->length; i++) {
        entry *e = q->entries->items[i];
        if (i < q->permanent_count && !e->is_asserted)
            qe_linear_assert(job, simplex, e->normal);
        e->is_asserted |= i < q->permanent_count;
        if (e->is_asserted)
            continue;
        if (e->literal == QE_NO_LIT)
            e->literal = qe_linear_literal(job, simplex, e->normal);
        assumptions.items[assumptions.length++] = e->literal;
    }
    if (!qe_linear_solve(job, simplex, &assumptions, NULL))
        return qe_verdict_new(job, (qe_verdict){.core = core_of(job, q)});
    const qe_coordinates *space = q->learner->space;
    return satisfied_at(job, qe_linear_point(job, simplex, space, space->monomials->length));
}

static const qe_verdict *by_simplex(qe_job *job, const question *q, bool *has_lost)
{
    qe_race_plan plan = {{"simplex with earlier lemmas", resume_simplex, q},
                         {"afresh", start_afresh, q},
                         SIMPLEX_HEAD_START + HEAD_START_FOR_EACH_TERM * q->terms,
                         ODDS_ON_SIMPLEX};
    return qe_race(job, &plan, has_lost);
}

/* ---- Other formulas ---- */

typedef struct {
    qe_nlsat *nlsat;
    const qe_nodes *conjuncts;
} search;

static const void *resume_nlsat(qe_job *job, const void *argument)
{
    const search *s = argument;
    const qe_real_list *point = qe_nlsat_model_with(job, s->nlsat, s->conjuncts);
    return point != NULL ? satisfied_at(job, point) : qe_verdict_new(job, (qe_verdict){0});
}

/* The solver is replaced when a new variable appears. */
static const qe_verdict *by_nlsat(qe_job *job, const question *q, bool *has_lost)
{
    qe_learner *l = q->learner;
    qe_nodes *conjuncts = qe_nodes_new(job);
    QE_EACH (const entry, e, q->entries)
        qe_nodes_push(job, conjuncts, e->normal);
    const qe_node *all = qe_junction(job, QE_KIND_AND, conjuncts);
    if (all->free->length == 0)
        return start_afresh(job, q);
    if (l->nlsat == NULL || !qe_vars_include(l->vars, all->free)) {
        QE_ASSIGN(l->vars, all->free);
        QE_ASSIGN(l->nlsat, qe_nlsat_for_questions(job, qe_node_truth(job, true),
                                                   qe_order_to_try(job, all->free, all, 1)));
    }
    search s = {l->nlsat, qe_node_parts(job, all, QE_KIND_AND)};
    qe_race_plan plan = {{"NLSAT with earlier lemmas", resume_nlsat, &s},
                         {"afresh", start_afresh, q},
                         NLSAT_HEAD_START,
                         1};
    return qe_race(job, &plan, has_lost);
}

/* ---- The learner ---- */

static qe_learner *learner_new(qe_job *job)
{
    qe_learner *l = QE_RECORD(job, qe_learner, 5);
    l->entries = qe_retain(qe_map_new(job, NULL));
    l->space = qe_retain(qe_coordinates_new(job));
    l->simplex = qe_retain(qe_linear_solver_new(job, l->space, QE_ALL_COORDINATES));
    return l;
}

/* A failure or a lost race leaves a solver in no usable state. So the learner is taken from its
 * keeper, and is given back only after success. */
static qe_learner *taken(qe_job *job, const question *q)
{
    qe_learner *l = *q->kept != NULL && (*q->kept)->terms / MOST_BALLAST <= q->terms + FREE_TERMS
                        ? qe_hold(job, *q->kept)
                        : learner_new(job);
    QE_ASSIGN(*q->kept, NULL);
    return l;
}

static entry *entry_of(qe_job *job, qe_learner *l, const qe_node *formula)
{
    entry *e = qe_map_get(job, l->entries, formula, formula->hash);
    if (e != NULL)
        return e;
    e = QE_RECORD(job, entry, 1);
    e->normal = qe_retain(qe_normal_form(job, formula));
    e->literal = QE_NO_LIT;
    e->is_linear = qe_is_linear_formula(job, e->normal);
    l->terms += FLINT_MIN(formula->size, UINT32_MAX);
    qe_map_put(job, l->entries, formula, formula->hash, e);
    return e;
}

static const void *decide(qe_job *job, const void *argument)
{
    question q = *(const question *)argument;
    entry_list *entries = entry_list_new(job);
    QE_EACH (const qe_node, formula, q.formulas)
        q.terms += FLINT_MIN(formula->size, UINT32_MAX);
    q.learner = taken(job, &q);
    q.entries = entries;
    bool is_linear = true, has_lost = false;
    QE_EACH (const qe_node, formula, q.formulas) {
        entry_list_push(job, entries, entry_of(job, q.learner, formula));
        is_linear &= entry_list_last(entries)->is_linear;
    }
    const qe_verdict *verdict =
        is_linear ? by_simplex(job, &q, &has_lost) : by_nlsat(job, &q, &has_lost);
    *q.kept = has_lost ? NULL : qe_retain(q.learner);
    return verdict;
}

/* A named method must do the work itself, and a child process would take its lemmas with it. */
static bool can_learn(const qe_job *job, const question *q)
{
    bool can =
        job->method == QE_METHOD_AUTO && job->isolate == NULL && q->reader->by_zero->length == 0;
    QE_EACH (const qe_node, formula, q->formulas)
        can &= !formula->has_quantifier;
    return can;
}

const qe_verdict *qe_decide_incrementally(qe_job *job, qe_learner **learner, const qe_reader *r,
                                          const qe_nodes *permanent, const qe_nodes *others)
{
    question q = {.kept = learner,
                  .reader = r,
                  .given = qe_nodes_join(job, permanent, others),
                  .permanent_count = permanent->length};
    q.formulas = qe_nodes_join(job, q.given, r->global.definitions);
    return can_learn(job, &q) ? qe_until_lucky(job, decide, &q) : start_afresh(job, &q);
}
