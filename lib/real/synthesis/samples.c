/* Points are taken a whole line at a time. Isolating the roots on a line costs little more than the
 * signs at one point, and shows every cell that the line meets, with the walls between them. */
#include "real/synthesis/samples.h"

#include <string.h>

#include "base/random.h"
#include "formula/rewrite.h"
#include "real/order.h"
#include "real/projection.h"
#include "real/stack.h"

enum { RANDOM_LINES = 2 };

static bool same_signs(qe_job *job, const void *a, const void *b)
{
    (void)job;
    return strcmp((const char *)((const qe_example *)a)->signs,
                  (const char *)((const qe_example *)b)->signs) == 0;
}

static void add_poly(qe_job *job, const qe_samples *s, const qe_mpoly *p)
{
    if (qe_map_get(job, s->positions, p, p->hash) != NULL)
        return;
    size_t *position = QE_NEW(job, size_t, NULL);
    *position = s->polys->length;
    qe_map_put(job, s->positions, p, p->hash, position);
    qe_mpolys_push(job, s->polys, p);
}

qe_samples qe_samples_new(qe_job *job, const qe_node *node, const qe_node *assumed,
                          const qe_mpolys *others)
{
    const qe_node *both = qe_node_connective(job, QE_KIND_AND, qe_nodes_pair(job, node, assumed));
    qe_samples s = {node,
                    assumed,
                    qe_order_by_degrees(job, both->free, both),
                    qe_mpolys_new(job),
                    qe_map_new(job, qe_mpoly_key_equal),
                    qe_example_list_new(job),
                    qe_map_new(job, same_signs)};
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, node)) {
        add_poly(job, &s, p);
        QE_EACH (const qe_mpoly, factor, qe_irreducibles(job, p))
            add_poly(job, &s, factor);
    }
    QE_EACH (const qe_mpoly, p, others)
        add_poly(job, &s, p);
    return s;
}

typedef struct {
    const qe_map *positions;
    const qe_example *example;
} row;

static qe_signs sign_in_row(qe_job *job, const qe_mpoly *p, const void *data)
{
    const row *r = data;
    qe_spend(job, 25);
    const size_t *position = qe_map_get(job, r->positions, p, p->hash);
    return position != NULL ? r->example->signs[*position] : QE_ANY_SIGN;
}

/* Its signs end like a string. */
static qe_example *blank_example(qe_job *job, const qe_samples *s)
{
    return qe_example_new(job, s->polys->length + 1, false);
}

static bool holds_in(qe_job *job, const qe_samples *s, const qe_node *node,
                     const qe_example *example)
{
    return qe_truth_under(job, node, sign_in_row, &(row){s->positions, example}) == QE_HOLDS;
}

static void add_example(qe_job *job, const qe_samples *s, const qe_example *example)
{
    uint64_t hash = 0;
    qe_spend(job, 100 + 4 * s->polys->length);
    for (size_t i = 0; i < s->polys->length; i++)
        hash = qe_mix(hash, example->signs[i]);
    if (qe_map_add(job, s->seen, example, hash))
        qe_example_list_push(job, s->examples, example);
}

/* The line above a point, cut by the samples' polynomials and then by the assumption's. */
typedef struct {
    const qe_mpolys *polys;
    qe_stack stack;
    size_t place;
} position_on_line;

static qe_signs sign_of_line(const position_on_line *at, size_t i)
{
    return qe_only(
        qe_line_sign(at->stack.lines->items[i], qe_stack_place_on(&at->stack, i, at->place)));
}

static qe_signs sign_on_line(qe_job *job, const qe_mpoly *p, const void *data)
{
    const position_on_line *at = data;
    size_t i = at->polys->length - 1;
    while (!qe_mpoly_equal(at->polys->items[i], p))
        i--;
    qe_spend(job, 20 + 3 * (at->polys->length - i));
    return sign_of_line(at, i);
}

/* Keeps the places where the truth changes, and those where `candidate` begins or ceases to err. */
static void sample_line(qe_job *job, const qe_samples *s, const qe_real_list *below,
                        const qe_var *var, const qe_node *candidate)
{
    position_on_line at = {.polys = qe_mpolys_join(job, s->polys, qe_node_polys(job, s->assumed))};
    qe_line_list *lines = qe_line_list_new(job);
    QE_EACH (const qe_mpoly, p, at.polys)
        qe_line_list_push(job, lines, qe_signs_along(job, p, var, below));
    at.stack = qe_stack_of(job, var, lines);
    const qe_example *last = NULL, *before_last = NULL;
    for (int last_kind = -1, run = 0; at.place < at.stack.places; at.place++) {
        if (qe_truth_under(job, s->assumed, sign_on_line, &at) != QE_HOLDS)
            continue;
        qe_example *example = blank_example(job, s);
        qe_spend(job, 4 * s->polys->length);
        for (size_t i = 0; i < s->polys->length; i++)
            example->signs[i] = (uint8_t)sign_of_line(&at, i);
        example->truth = holds_in(job, s, s->node, example);
        int kind = example->truth + 2 * (candidate != NULL && holds_in(job, s, candidate, example));
        run = kind == last_kind ? run + 1 : 0;
        if (run == 0 && last != NULL)
            add_example(job, s, last);
        if (run == 0 && before_last != NULL)
            add_example(job, s, before_last);
        if (run < 2)
            add_example(job, s, example);
        before_last = last;
        last = example;
        last_kind = kind;
    }
    if (last != NULL)
        add_example(job, s, last);
}

static qe_real *random_value(qe_job *job, const qe_var *var)
{
    return qe_real_rational(job, var, &(fmpq){(slong)(qe_random(job) % 7) - 3, 1});
}

void qe_sample_at_random(qe_job *job, const qe_samples *s)
{
    qe_scope scope = qe_scope_open(job);
    size_t count = s->order->length;
    for (size_t i = 0; i < (count == 1 ? 1 : RANDOM_LINES); i++, qe_scope_close(job, scope)) {
        const qe_var *var = s->order->items[count - 1 - i % count];
        qe_real_list *below = qe_real_list_new(job);
        QE_EACH (const qe_var, other, s->order)
            if (other != var)
                qe_real_list_push(job, below, random_value(job, other));
        sample_line(job, s, below, var, NULL);
    }
}

void qe_sample_around(qe_job *job, const qe_samples *s, const qe_real_list *point,
                      const qe_node *candidate)
{
    qe_scope scope = qe_scope_open(job);
    qe_real_list *whole = qe_real_list_copy(job, point);
    QE_EACH (const qe_var, var, s->order)
        if (qe_point_value(point, var) == NULL)
            qe_real_list_push(job, whole, random_value(job, var));
    const qe_real_list *below = qe_real_list_slice(job, whole, 0, whole->length - 1);
    bool is_rational = true;
    QE_EACH (const qe_real, x, below)
        is_rational &= x->poly == NULL;
    if (is_rational) {
        sample_line(job, s, below, qe_real_list_last(whole)->var, candidate);
    } else {
        qe_example *example = blank_example(job, s);
        for (size_t i = 0; i < s->polys->length; i++)
            example->signs[i] = (uint8_t)qe_only(qe_sign_at(job, s->polys->items[i], whole));
        example->truth = holds_in(job, s, s->node, example);
        add_example(job, s, example);
    }
    qe_scope_close(job, scope);
}
