/* No one order of the variables suits all problems, so NLSAT solvers with several orders take
 * turns. Each round doubles the turn and adds one solver. */
#include "real/nlsat/nlsat.h"
#include "real/order.h"
#include "runtime/schedule.h"

enum {
    FIRST_TURN = 3000000, /* a few milliseconds, so that a bad first order costs little */
    FIRST_SOLVERS = 2,    /* the two orders that are chosen by degrees and by equations */
    FULL_TURNS = 4,       /* later orders are random, and so less likely to be good */
    RANDOM_DIVISOR = 4,   /* which is why their turns are this many times shorter */
    /* Shorter turns gain more from sharing one job's cache of resultants than from threads. */
    SHORTEST_PARALLEL_TURN = 40000000,
};

QE_DEFINE_LIST(solver_list, qe_nlsat);

typedef struct {
    solver_list *solvers;
    uint64_t turn;
} portfolio;

/* A list with one item: the model, or NULL if there is none. */
static const void *run_to_the_end(qe_job *job, const void *solver)
{
    return qe_objects_of(job, qe_nlsat_model(job, (qe_nlsat *)solver));
}

/* The same, or an empty list if the turn ends first. */
static const void *take_turn(qe_job *job, const void *argument, size_t n)
{
    const portfolio *c = argument;
    const qe_objects *result = qe_attempt(job, n < FULL_TURNS ? c->turn : c->turn / RANDOM_DIVISOR,
                                          run_to_the_end, c->solvers->items[n]);
    return result != NULL ? result : qe_objects_new(job);
}

static bool is_decided(const void *result)
{
    return ((const qe_objects *)result)->length > 0;
}

const qe_real_list *qe_nlsat_in_turns(qe_job *job, const qe_node *node)
{
    qe_scope scope = qe_scope_open(job);
    const qe_objects *none = qe_objects_new(job), *result = none;
    /* A single variable has a single order, so its turn is unlimited. */
    portfolio c = {solver_list_new(job), node->free->length <= 1 ? UINT64_MAX : FIRST_TURN};
    for (size_t count = FIRST_SOLVERS; !is_decided(result); count++, c.turn *= 2) {
        bool is_parallel = count > FIRST_SOLVERS && c.turn >= SHORTEST_PARALLEL_TURN;
        for (size_t n = 0; n < count && !is_decided(result); n++) {
            if (n == c.solvers->length)
                solver_list_push(job, c.solvers,
                                 qe_nlsat_new(job, node, qe_vars_new(job),
                                              qe_order_to_try(job, node->free, node, n)));
            result = is_parallel ? none : take_turn(job, &c, n);
        }
        if (is_parallel)
            result = qe_objects_last(qe_run_parts(job, count, take_turn, &c, is_decided));
    }
    return qe_scope_keep(job, scope, result->items[0]);
}
