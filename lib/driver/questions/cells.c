/* The intervals of solutions for any degree. Above each cell of a CAD of the other variables, they
 * have the same ends throughout. The cells with one interval are then described by signs. */
#include <string.h>

#include "base/random.h"
#include "driver/questions/questions.h"
#include "formula/rewrite.h"
#include "poly/terms.h"
#include "real/cad/cad.h"
#include "real/order.h"
#include "real/projection.h"
#include "real/synthesis/synthesis.h"

enum { TRIALS = 30, ALLOWANCE = 3000000 };

/* A record for the cells with the same signs. */
typedef struct {
    const qe_cell *cell;
    const qe_example *signs;
    const qe_case_list *intervals;
} kind;

QE_DEFINE_LIST(kind_list, const kind);

typedef struct {
    qe_cylinder cylinder;
    const qe_node *node;
    qe_factor_list *factors; /* of the other variables */
    kind_list *kinds;
    qe_map *by_signs;
    qe_separation separation; /* of cells with the same signs and other intervals */
} survey;

/* A bound at a section, by the simplest polynomial that has a root there. */
static const qe_restriction *bound_at(qe_job *job, const survey *s, const qe_lifting *l,
                                      size_t place, qe_relation relation)
{
    const qe_factor_list *factors = s->cylinder.levels->items[l->point->length];
    const qe_mpoly *best = NULL;
    uint64_t k = 0;
    for (size_t i = 0; i < factors->length; i++) {
        size_t own = qe_stack_place_on(&l->stack, i, place);
        if (own % 2 == 0 || l->stack.lines->items[i]->is_nullified)
            continue;
        const qe_mpoly *p = qe_truncated_at(job, factors->items[i]->poly, l->stack.var, l->point);
        if (best == NULL ||
            qe_mpoly_degree_in(p, l->stack.var) < qe_mpoly_degree_in(best, l->stack.var)) {
            best = p;
            k = own / 2 + 1;
        }
    }
    const qe_real_list *point = qe_stack_point(job, &l->stack, l->point, place, false);
    return qe_bounded_by(job, l->stack.var, relation, qe_form_of_root(job, best, k, point), best);
}

/* The places from `first` to `last` of a stack. */
static void add_interval(qe_job *job, const survey *s, const qe_lifting *l, size_t first,
                         size_t last, qe_case_list *intervals)
{
    qe_restrictions *bounds = qe_restrictions_new(job);
    bool is_point = first == last && first % 2 == 1;
    if (first > 0)
        qe_restrictions_push(job, bounds,
                             bound_at(job, s, l, (first - 1) | 1,
                                      is_point         ? QE_RELATION_EQ
                                      : first % 2 == 1 ? QE_RELATION_GE
                                                       : QE_RELATION_GT));
    if (last + 1 < l->stack.places && !is_point)
        qe_restrictions_push(
            job, bounds,
            bound_at(job, s, l, last | 1, last % 2 == 1 ? QE_RELATION_LE : QE_RELATION_LT));
    qe_add_solutions(job, intervals, qe_node_truth(job, true), bounds,
                     is_point ? 1 : QE_INFINITELY_MANY);
}

static const qe_case_list *intervals_of(qe_job *job, const survey *s, const qe_lifting *l)
{
    qe_case_list *intervals = qe_case_list_new(job);
    for (size_t place = 0, first = 0; place <= l->stack.places; place++)
        if (place == l->stack.places ||
            qe_truth_on_cell(job, &s->cylinder, qe_cell_at(job, l, place), s->node) != QE_HOLDS) {
            if (first < place)
                add_interval(job, s, l, first, place - 1, intervals);
            first = place + 1;
        }
    return intervals;
}

static bool has_interval(const qe_case_list *intervals, const qe_case *wanted)
{
    QE_EACH (const qe_case, interval, intervals)
        if (qe_restrictions_equal(interval->restrictions, wanted->restrictions))
            return true;
    return false;
}

static bool same_signs(qe_job *job, const void *a, const void *b)
{
    (void)job;
    return strcmp((const char *)((const qe_example *)a)->signs,
                  (const char *)((const qe_example *)b)->signs) == 0;
}

static void record(qe_job *job, const survey *s, const qe_cell *cell, const qe_case_list *intervals)
{
    qe_example *signs = qe_example_new(job, s->factors->length + 1, false); /* ends like a string */
    uint64_t hash = 0;
    for (size_t i = 0; i < s->factors->length; i++)
        hash =
            qe_mix(hash, signs->signs[i] = (uint8_t)qe_signs_on_cell(s->factors->items[i], cell));
    const kind *earlier = qe_map_get(job, s->by_signs, signs, hash);
    if (earlier == NULL) {
        kind *k = QE_RECORD(job, kind, 3);
        *k = (kind){qe_retain(cell), qe_retain(signs), qe_retain(intervals)};
        qe_map_put(job, s->by_signs, signs, hash, k);
        kind_list_push(job, s->kinds, k);
        return;
    }
    bool is_same = intervals->length == earlier->intervals->length;
    QE_EACH (const qe_case, interval, intervals)
        is_same = is_same && has_interval(earlier->intervals, interval);
    if (!is_same)
        qe_tell_apart(job, &s->separation, earlier->cell, cell);
}

static void visit(qe_job *job, const survey *s, const qe_cell *cell, const qe_real_list *point)
{
    qe_descend(job);
    if (qe_truth_on_cell(job, &s->cylinder, cell, s->node) == QE_FAILS) {
        record(job, s, cell, qe_case_list_new(job));
        return;
    }
    qe_lifting l = qe_cylinder_lift(job, &s->cylinder, cell, point);
    if (point->length + 1 == s->cylinder.vars->length) {
        record(job, s, cell, intervals_of(job, s, &l));
        return;
    }
    for (size_t place = 0, scope = qe_scope_open(job); place < l.stack.places;
         place++, qe_scope_close(job, scope))
        visit(job, s, qe_cell_at(job, &l, place),
              qe_stack_point(job, &l.stack, point, place, false));
}

/* The form of a root depends on which coefficients vanish at either end of its polynomial. */
static void add_coefficients(qe_job *job, const qe_cylinder *c, const qe_mpoly *p, const qe_var *x)
{
    const qe_mpolys *all = qe_mpoly_terms_in(job, p, x)->coefficients;
    qe_cylinder_add(job, c, qe_irreducibles(job, qe_mpolys_last(all)));
    for (size_t i = 0; i < all->length && !qe_mpoly_is_constant(all->items[i]); i++)
        qe_cylinder_add(job, c, qe_irreducibles(job, all->items[i]));
}

/* One pass. Another must follow if it has added separators. */
static bool survey_cells(qe_job *job, survey *s)
{
    qe_cylinder_project(job, &s->cylinder);
    size_t last_cut = 0;
    qe_lifting axis = qe_cylinder_lift(job, &s->cylinder, NULL, qe_real_list_new(job));
    *s = (survey){s->cylinder,
                  s->node,
                  qe_factor_list_new(job),
                  kind_list_new(job),
                  qe_map_new(job, same_signs),
                  {&s->cylinder, &axis.stack, qe_mpolys_new(job), &last_cut}};
    for (size_t level = 0; level + 1 < s->cylinder.vars->length; level++)
        qe_factor_list_append(job, s->factors, s->cylinder.levels->items[level]);
    visit(job, s, NULL, qe_real_list_new(job));
    const qe_mpolys *separators = s->separation.separators;
    s->separation = (qe_separation){0};
    qe_cylinder_add(job, &s->cylinder, separators);
    return separators->length == 0;
}

static const qe_node *where_it_is(qe_job *job, const survey *s, const qe_case *interval)
{
    qe_mpolys *polys = qe_mpolys_new(job);
    QE_EACH (const qe_factor, factor, s->factors)
        qe_mpolys_push(job, polys, factor->poly);
    qe_example_list *examples = qe_example_list_new(job);
    QE_EACH (const kind, k, s->kinds) {
        qe_example *example =
            qe_example_new(job, polys->length, has_interval(k->intervals, interval));
        memcpy(example->signs, k->signs->signs, polys->length);
        qe_example_list_push(job, examples, example);
    }
    return qe_synthesise(job, polys, examples, TRIALS, ALLOWANCE);
}

void qe_add_fibres_by_cells(qe_job *job, qe_case_list *cases, const qe_node *node, const qe_var *x)
{
    const qe_vars *others =
        qe_order_by_degrees(job, qe_vars_outside(job, node->free, qe_vars_of(job, x)), node);
    survey s = {qe_cylinder_new(job, qe_vars_with(job, others, x)),
                .node = qe_split_products(job, node)};
    const qe_mpolys *polys = qe_node_polys(job, s.node);
    qe_cylinder_add(job, &s.cylinder, polys);
    QE_EACH (const qe_mpoly, p, polys)
        if (qe_vars_contain(p->vars, x))
            add_coefficients(job, &s.cylinder, p, x);
    for (qe_scope scope = qe_scope_open(job); !survey_cells(job, &s);)
        qe_scope_close(job, scope);
    qe_case_list *done = qe_case_list_new(job);
    QE_EACH (const kind, k, s.kinds)
        QE_EACH (const qe_case, interval, k->intervals)
            if (!has_interval(done, interval)) {
                qe_case_list_push(job, done, interval);
                qe_add_solutions(job, cases, where_it_is(job, &s, interval), interval->restrictions,
                                 interval->count);
            }
}
