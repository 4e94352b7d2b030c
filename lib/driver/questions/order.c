/* Sorts cases for a reader: by their conditions as they come, and then from left to right. */
#include <math.h>

#include "base/sort.h"
#include "driver/questions/questions.h"
#include "syntax/meaning.h"

typedef struct {
    size_t width;
    double *keys;
} ranking;

static int by_keys(const void *data, uint32_t a, uint32_t b)
{
    const ranking *r = data;
    for (size_t i = 0; i < r->width; i++)
        if (r->keys[a * r->width + i] != r->keys[b * r->width + i])
            return r->keys[a * r->width + i] < r->keys[b * r->width + i] ? -1 : 1;
    return QE_COMPARE(a, b);
}

/* Two keys for each unknown: its lower bound if that is a number, and whether that is open. */
static void find_keys(qe_job *job, const qe_case *c, const qe_vars *unknowns, double *keys)
{
    for (size_t i = 0; i < unknowns->length && job->field->is_real; i++) {
        keys[2 * i] = -INFINITY;
        QE_EACH (const qe_restriction, r, c->restrictions) {
            if (!qe_var_equal(r->unknown, unknowns->items[i]) || r->relation == QE_RELATION_LT ||
                r->relation == QE_RELATION_LE)
                continue;
            bool is_number = qe_expr_vars(job, r->right)->length == 0;
            keys[2 * i] =
                is_number
                    ? arf_get_d(arb_midref(qe_enclose_expr(job, r->right, qe_real_list_new(job),
                                                           4L * QE_FIRST_PRECISION)),
                                ARF_RND_NEAR)
                    : INFINITY;
            keys[2 * i + 1] = is_number && r->relation != QE_RELATION_EQ;
        }
    }
}

const qe_case_list *qe_cases_in_order(qe_job *job, const qe_case_list *cases,
                                      const qe_vars *unknowns)
{
    ranking r = {1 + 2 * unknowns->length, NULL};
    r.keys = QE_NEW_ARRAY(job, double, (cases->length + 1) * r.width);
    for (size_t i = 0; i < cases->length; i++) {
        size_t first = 0;
        while (!qe_node_equal(job, cases->items[first]->condition, cases->items[i]->condition))
            first++;
        r.keys[i * r.width] = (double)first;
        find_keys(job, cases->items[i], unknowns, r.keys + i * r.width + 1);
    }
    const uint32_t *order = qe_sorted_indices(job, cases->length, by_keys, &r);
    qe_case_list *sorted = qe_case_list_new(job);
    while (sorted->length < cases->length)
        qe_case_list_push(job, sorted, cases->items[order[sorted->length]]);
    return sorted;
}
