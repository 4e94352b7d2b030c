/* No one order of the variables suits all problems, so searches in several take turns. */
#include "real/order.h"
#include "real/search.h"

enum { FIRST_TURN = 3000000, FIRST_SEARCHES = 2 };

/* A list that holds the model, if there is one. */
static const void *take_turn(qe_job *job, const void *search)
{
    const qe_list *model = qe_search_model(job, (qe_search *)search);
    return model != NULL ? qe_list_of(job, model) : qe_list_new(job);
}

const qe_list *qe_real_model(qe_job *job, const qe_node *node)
{
    qe_scope scope = qe_scope_open(job);
    qe_list *searches = qe_list_new(job), *none = qe_list_new(job);
    for (uint64_t round = 0, turn = FIRST_TURN;; round++, turn *= 2)
        for (size_t n = 0; n < FIRST_SEARCHES + round; n++) {
            if (n == searches->length)
                qe_list_push(
                    job, searches,
                    qe_search_new(job, node, none, qe_order_to_try(job, node->free, node, n)));
            uint64_t share = node->free->length <= 1 ? UINT64_MAX : n < 4 ? turn : turn / 4;
            const qe_list *result = qe_attempt(job, share, take_turn, searches->items[n]);
            if (result != NULL)
                return qe_scope_keep(job, scope, result->items[0]);
        }
}
