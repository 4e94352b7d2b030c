/* No one order of the variables suits all problems, so searches in several take turns. */
#include "real/nlsat/nlsat.h"
#include "real/order.h"
#include "runtime/schedule.h"

enum { FIRST_TURN = 3000000, FIRST_SEARCHES = 2, FULL_SHARES = 4 };

/* Shorter turns gain more from the resultants that one job remembers than from threads. */
enum { SHORTEST_PARALLEL_TURN = 40000000 };

typedef struct {
    qe_search_list *searches;
    uint64_t turn;
} contest;

/* A list that holds the model, or NULL for none. */
static const void *run_to_the_end(qe_job *job, const void *search)
{
    return qe_objects_of(job, qe_search_model(job, (qe_search *)search));
}

/* The same, or an empty list if the turn ends first. */
static const void *take_turn(qe_job *job, const void *argument, size_t n)
{
    const contest *c = argument;
    const qe_objects *result = qe_attempt(job, n < FULL_SHARES ? c->turn : c->turn / 4,
                                          run_to_the_end, c->searches->items[n]);
    return result != NULL ? result : qe_objects_new(job);
}

static bool is_decided(const void *result)
{
    return ((const qe_objects *)result)->length > 0;
}

const qe_real_list *qe_real_model(qe_job *job, const qe_node *node)
{
    qe_step outer = qe_begin_step(job, "searching for a model");
    qe_scope scope = qe_scope_open(job);
    const qe_objects *none = qe_objects_new(job), *result = none;
    contest c = {qe_search_list_new(job), node->free->length <= 1 ? UINT64_MAX : FIRST_TURN};
    for (size_t count = FIRST_SEARCHES; !is_decided(result); count++, c.turn *= 2) {
        bool is_parallel = count > FIRST_SEARCHES && c.turn >= SHORTEST_PARALLEL_TURN;
        for (size_t n = 0; n < count && !is_decided(result); n++) {
            if (n == c.searches->length)
                qe_search_list_push(job, c.searches,
                                    qe_search_new(job, node, qe_vars_new(job),
                                                  qe_order_to_try(job, node->free, node, n)));
            result = is_parallel ? none : take_turn(job, &c, n);
        }
        if (is_parallel)
            result = qe_objects_last(qe_run_parts(job, count, take_turn, &c, is_decided));
    }
    qe_end_step(job, outer);
    return qe_scope_keep(job, scope, result->items[0]);
}
