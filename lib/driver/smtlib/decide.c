/* Tries ever finer bounds on a problem with division by zero, until one of them settles it. */
#include "driver/smtlib/decide.h"

#include "driver/driver.h"

/* The bounds that are tried. Any one may fail to settle the question, so each gets only ALLOWANCE
 * work, which is roughly a second. Each point of an upper bound adds a `forall` and an `exists`,
 * which is why there are so few. Of the lower bounds, the simpler shapes of f come first. */
enum { ALLOWANCE = 1000000000, MOST_POINTS = 2 };
static const struct {
    size_t coefficients, exceptions;
} SHAPES[] = {{2, 0}, {1, 1}, {3, 0}, {1, 2}, {2, 1}};

typedef struct {
    qe_task *task;
    const void *argument;
} guess;

static const void *attempt(qe_job *job, const void *argument)
{
    const guess *g = argument;
    return qe_attempt(job, ALLOWANCE, g->task, g->argument);
}

/* The task's result, or NULL if it is too much work or the method does not apply to it. */
static const void *if_affordable(qe_job *job, qe_task *task, const void *argument)
{
    const void *result = qe_run_guarded(job, attempt, &(guess){task, argument});
    if (job->outcome == QE_ERROR_UNSUPPORTED)
        job->outcome = QE_OK;
    if (job->outcome != QE_OK)
        qe_unwind(job, job->outcome);
    return result;
}

/* `true` if a formula is satisfiable, and else `false`. */
static const void *verdict(qe_job *job, const void *formula)
{
    const qe_node *node = formula;
    return qe_eliminate_all(job, qe_quantify(job, QE_KIND_EXISTS, node->free, node));
}

static bool is(const qe_node *answer, qe_kind kind)
{
    return answer != NULL && answer->kind == kind;
}

/* qe_decide_formulas(), once the simplest bounds have failed to settle the question. */
static const qe_witness_list *refine(qe_job *job, const qe_zero_problem *problem)
{
    bool is_exact = qe_is_pointwise(job, problem);
    const qe_node *upper = qe_upper_bound(job, problem, 1);
    const qe_node *answer = if_affordable(job, verdict, upper);
    if (is(answer, QE_KIND_FALSE))
        return qe_witness_list_new(job);
    /* Even if the verdict is known by now, get-value needs an explicit function. */
    for (size_t i = 0; i < sizeof SHAPES / sizeof SHAPES[0]; i++) {
        const qe_witness *lower =
            qe_lower_bound(job, problem, SHAPES[i].coefficients, SHAPES[i].exceptions);
        if (is(if_affordable(job, verdict, lower->node), QE_KIND_TRUE))
            return qe_witness_list_of(job, lower);
    }
    if (!is_exact)
        answer = if_affordable(job, verdict, qe_upper_bound(job, problem, MOST_POINTS));
    else if (answer == NULL)
        answer = verdict(job, upper);
    if (is(answer, QE_KIND_FALSE))
        return qe_witness_list_new(job);
    return is_exact ? qe_witness_list_of(job, qe_witness_new(job, upper, problem->table, NULL))
                    : NULL;
}

const qe_witness_list *qe_decide_formulas(qe_job *job, const qe_reader *r, const qe_nodes *formulas)
{
    qe_zero_problem problem = qe_zero_problem_of(job, r, formulas);
    const qe_witness *lower = qe_lower_bound(job, &problem, 1, 0);
    if (is(verdict(job, lower->node), QE_KIND_TRUE))
        return qe_witness_list_of(job, lower);
    if (qe_is_ground(&problem) || is(verdict(job, qe_upper_bound(job, &problem, 0)), QE_KIND_FALSE))
        return qe_witness_list_new(job);
    return refine(job, &problem);
}

typedef struct {
    qe_zero_problem sides[2]; /* a formula and its negation */
    const qe_vars *symbols;
    size_t points;
} separation;

/* Finds upper bounds on where the formula can hold, and on where it can fail. If they are disjoint,
 * the first is exactly where it holds, whatever f is. Otherwise the result is NULL. */
static const void *separate(qe_job *job, const void *argument)
{
    const separation *s = argument;
    const qe_node *possible[2];
    for (size_t i = 0; i < 2; i++) {
        const qe_node *upper = qe_upper_bound(job, &s->sides[i], s->points);
        const qe_vars *hidden = qe_vars_outside(job, upper->free, s->symbols);
        possible[i] = qe_eliminate_all(job, qe_quantify(job, QE_KIND_EXISTS, hidden, upper));
    }
    const qe_node *both = qe_and(job, possible[0], possible[1]);
    return is(verdict(job, both), QE_KIND_FALSE) ? possible[0] : NULL;
}

const qe_node *qe_eliminate_for_every_f(qe_job *job, const qe_reader *r, const qe_node *node,
                                        const qe_vars *symbols)
{
    separation s = {.symbols = symbols};
    s.sides[0] = qe_zero_problem_of(job, r, qe_nodes_of(job, node));
    s.sides[1] = qe_zero_problem_of(job, r, qe_nodes_of(job, qe_not(job, node)));
    const qe_node *answer = separate(job, &s);
    if (qe_is_ground(&s.sides[0]) && qe_is_ground(&s.sides[1]))
        return answer;
    while (answer == NULL && s.points++ < MOST_POINTS)
        answer = if_affordable(job, separate, &s);
    return answer;
}
