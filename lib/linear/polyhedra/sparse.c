/* Fourier-Motzkin steps that do not enlarge the system. They solve chains, trees and grids, on
 * which a tableau would fill in. */
#include "base/map.h"
#include "linear/polyhedra/polyhedra.h"

/* The place of a constraint, and of those parallel to it that replace it. */
typedef struct {
    const qe_constraint *constraint; /* NULL once it has been dropped */
} slot;

QE_DEFINE_LIST(slot_list, slot);
QE_DEFINE_LIST(slot_lists, slot_list);

typedef struct {
    qe_range bound;
    slot_list *slots;
    qe_map *by_summands;
    slot_lists *occurrences; /* of each bound coordinate, from the first */
    qe_heap *queue;          /* of those too; the key is minus the number of its constraints */
} sparse_system;

static void count_occurrences(qe_job *job, const sparse_system *sys, const qe_constraint *c,
                              const slot *added)
{
    qe_spend(job, 80 + 50 * c->length);
    for (size_t i = 0; i < c->length; i++) {
        if (!qe_in_range(sys->bound, c->summands[i].coordinate))
            continue;
        uint32_t x = c->summands[i].coordinate - sys->bound.first;
        if (added != NULL)
            slot_list_push(job, sys->occurrences->items[x], added);
        qe_heap_set_key(sys->queue, x, qe_heap_key(sys->queue, x) + (added != NULL ? -1 : 1));
        qe_heap_insert(sys->queue, x);
    }
}

static void add(qe_job *job, const sparse_system *sys, const qe_constraint *c)
{
    if (qe_is_trivial(c))
        return;
    slot *parallel = qe_map_get(job, sys->by_summands, c, c->hash);
    if (parallel != NULL && parallel->constraint != NULL && c->length > 0) {
        if (qe_is_at_least_as_tight(c, parallel->constraint))
            QE_ASSIGN(parallel->constraint, c);
        if (qe_is_at_least_as_tight(parallel->constraint, c))
            return;
    }
    slot *place = QE_RECORD(job, slot, 1);
    place->constraint = qe_retain(c);
    slot_list_push(job, sys->slots, place);
    qe_map_put(job, sys->by_summands, c, c->hash, place);
    count_occurrences(job, sys, c, place);
}

static qe_constraints *constraints_in(qe_job *job, const slot_list *slots)
{
    qe_constraints *constraints = qe_constraints_new(job);
    qe_spend(job, 5 * slots->length);
    QE_EACH (const slot, place, slots)
        if (place->constraint != NULL)
            qe_constraints_push(job, constraints, place->constraint);
    return constraints;
}

/* Whether the combinations would have at most as many summands as the constraints have. */
static bool is_cheap(const qe_split *split)
{
    size_t counts[2], others[2] = {0, 0}; /* the summands without the coordinate */
    for (qe_side side = QE_LOWER; side <= QE_UPPER; side++) {
        counts[side] = split->sides[side]->length;
        QE_EACH (const qe_constraint, c, split->sides[side])
            others[side] += c->length - 1;
    }
    size_t count = counts[0] + counts[1];
    if (split->equation != NULL)
        return count * (split->equation->length - 1) <= count + split->equation->length;
    return counts[0] * others[1] + counts[1] * others[0] <= count + others[0] + others[1];
}

static void try_to_eliminate(qe_job *job, const sparse_system *sys, qe_reduction *r, uint32_t x)
{
    slot_list *slots = sys->occurrences->items[x - sys->bound.first];
    const qe_constraints *own = constraints_in(job, slots);
    qe_split split = qe_split_by(job, own, x);
    if (own->length == 0 || !is_cheap(&split))
        return;
    qe_constraints_list_push(job, r->dropped, own);
    QE_BAG_ADD(job, *r->order, x);
    for (; slots->length > 0; slot_list_pop(slots)) {
        slot *place = slot_list_last(slots);
        if (place->constraint != NULL)
            count_occurrences(job, sys, place->constraint, NULL);
        QE_ASSIGN(place->constraint, NULL);
    }
    QE_EACH (const qe_constraint, c, qe_combinations(job, &split))
        add(job, sys, c);
}

qe_reduction qe_eliminate_sparse(qe_job *job, const qe_constraints *polyhedron, qe_range bound)
{
    qe_reduction r = {NULL, qe_constraints_list_new(job), qe_index_bag_new(job)};
    qe_scope outer = qe_scope_open(job);
    bound.end = FLINT_MIN(bound.end, qe_constraints_dimension(polyhedron));
    sparse_system sys = {bound, slot_list_new(job), qe_map_new(job, qe_are_parallel),
                         slot_lists_new(job), qe_heap_new(job)};
    for (uint32_t x = bound.first; x < bound.end; x++)
        slot_lists_push(job, sys.occurrences, slot_list_new(job));
    qe_heap_reserve(job, sys.queue, sys.occurrences->length);
    QE_EACH (const qe_constraint, c, polyhedron)
        add(job, &sys, c);
    qe_scope scope = qe_scope_open(job);
    for (uint32_t x = 0; (x = qe_heap_pop(sys.queue)) != QE_NO_INDEX; qe_scope_close(job, scope))
        try_to_eliminate(job, &sys, &r, bound.first + x);
    r.left = qe_scope_keep(job, outer, constraints_in(job, sys.slots));
    return r;
}

/* ---- Back substitution ---- */

/* The tightest bound on one side. */
typedef struct {
    fmpq *value;
    bool exists, is_strict;
} limit;

static bool admits(const limit *l, qe_side side, const fmpq *value)
{
    int order = l->exists ? fmpq_cmp(value, l->value) * (side == QE_LOWER ? 1 : -1) : 1;
    return order > 0 || (order == 0 && !l->is_strict);
}

/* Zero, or else the integer that is nearest to it, or else the middle of the interval. */
static void choose_between(fmpq *value, const limit limits[2])
{
    fmpq_zero(value);
    qe_side side = admits(&limits[QE_LOWER], QE_LOWER, value) ? QE_UPPER : QE_LOWER;
    if (admits(&limits[side], side, value))
        return;
    fmpz_tdiv_q(&value->num, &limits[side].value->num, &limits[side].value->den);
    if (!admits(&limits[side], side, value))
        fmpq_add_si(value, value, side == QE_LOWER ? 1 : -1);
    if (admits(&limits[qe_other_side(side)], qe_other_side(side), value))
        return;
    fmpq_add(value, limits[QE_LOWER].value, limits[QE_UPPER].value);
    fmpq_div_2exp(value, value, 1);
}

static void extend(qe_job *job, const qe_constraints *own, uint32_t x, qe_rationals *point)
{
    fmpq *root = qe_rationals_new(job, 3)->at;
    limit limits[2] = {{root + 1, false, false}, {root + 2, false, false}};
    fmpq_zero(&point->at[x]);
    QE_EACH (const qe_constraint, c, own) {
        const fmpz *a = qe_coefficient_of(c, x);
        qe_constraint_evaluate(job, root, c, point);
        fmpq_div_fmpz(root, root, a);
        fmpq_neg(root, root);
        for (qe_side side = QE_LOWER; side <= QE_UPPER; side++)
            if ((c->signs == QE_ZERO || side == qe_side_through(a, QE_LOWER)) &&
                admits(&limits[side], side, root)) {
                fmpq_set(limits[side].value, root);
                limits[side].exists = true;
                limits[side].is_strict = c->signs == QE_POSITIVE;
            }
    }
    choose_between(&point->at[x], limits);
}

void qe_extend_point(qe_job *job, const qe_reduction *reduction, qe_rationals *point)
{
    qe_scope scope = qe_scope_open(job);
    for (size_t i = reduction->order->length; i-- > 0; qe_scope_close(job, scope))
        extend(job, reduction->dropped->items[i], reduction->order->items[i], point);
}
