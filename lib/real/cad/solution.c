/* From the cells of the parameters' space to a formula. Where a true cell and a false one have the
 * same signs, derivatives are added: by Thom's lemma enough of them tell any two cells apart. */
#include <string.h>

#include "base/random.h"
#include "poly/univariate.h"
#include "real/cad/cad.h"
#include "real/projection.h"
#include "real/synthesis/synthesis.h"
#include "runtime/schedule.h"

/* The search for a short formula may take a quarter of the work of the CAD, and a little more. */
enum { TRIALS = 200, WORK_DIVISOR = 4, LEAST_ALLOWANCE = 8000000 };

/* One pass over the cells. If it finds new reasons or derivatives, another pass must follow. */
typedef struct {
    const qe_cell_problem *problem;
    qe_factor_list *factors;
    qe_example_list *examples;
    qe_map *cells; /* by example */
    qe_mpolys *reasons, *derivatives;
} survey;

static bool same_signs(qe_job *job, const void *a, const void *b)
{
    (void)job;
    return strcmp((const char *)((const qe_example *)a)->signs,
                  (const char *)((const qe_example *)b)->signs) == 0;
}

static bool is_known(qe_job *job, const qe_cylinder *c, const qe_mpolys *irreducibles)
{
    QE_EACH (const qe_mpoly, p, irreducibles)
        if (qe_map_get(job, c->known, p, p->hash) == NULL)
            return false;
    return true;
}

/* Two cells first differ within one stack, where some polynomial has a root between them. */
static void tell_apart(qe_job *job, const survey *s, const qe_cell *a, const qe_cell *b)
{
    // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): the two have the same depth
    for (; a->below != b->below; a = a->below)
        b = b->below;
    const qe_var *var = s->problem->cylinder->vars->items[a->level];
    const qe_mpoly *p = NULL;
    for (size_t place = a->place | 1; place <= b->place; place += 2)
        if (p == NULL || qe_mpoly_compare(a->sections->items[place / 2], p) < 0)
            p = a->sections->items[place / 2];
    while (p != NULL && !qe_mpoly_is_zero(p) &&
           is_known(job, s->problem->cylinder, qe_irreducibles(job, p)))
        p = qe_mpoly_derivative(job, p, var, 1);
    if (p == NULL || qe_mpoly_is_zero(p))
        qe_fail(job, QE_ERROR_INTERNAL, "internal error: no derivative tells two cells apart");
    qe_mpolys_append(job, s->derivatives, qe_irreducibles(job, p));
}

static void record(qe_job *job, const survey *s, const qe_cell *c, bool truth)
{
    qe_example *example =
        qe_example_new(job, s->factors->length + 1, truth); /* ends like a string */
    uint64_t hash = 0;
    qe_spend(job, 5 * s->factors->length);
    for (size_t i = 0; i < s->factors->length; i++) {
        example->signs[i] = (uint8_t)qe_signs_on_cell(s->factors->items[i], c);
        hash = qe_mix(hash, example->signs[i]);
    }
    const qe_objects *earlier = qe_map_get(job, s->cells, example, hash);
    if (earlier == NULL) {
        qe_map_put(job, s->cells, example, hash, qe_objects_pair(job, example, c));
        qe_example_list_push(job, s->examples, example);
    } else if (((const qe_example *)earlier->items[0])->truth != truth && s->reasons->length == 0) {
        tell_apart(job, s, earlier->items[1], c);
    }
}

/* A cell that needs no more lifting. Its point is kept only if NLSAT is still to be asked. */
typedef struct {
    const qe_cell *cell;
    const qe_real_list *point;
    bool truth;
} leaf;

QE_DEFINE_LIST(leaf_list, const leaf);

static void take_leaf(qe_job *job, const survey *s, const leaf *l)
{
    qe_scope scope = qe_scope_open(job);
    qe_mpolys *reasons = qe_mpolys_new(job);
    bool truth = l->point == NULL ? l->truth
                 : s->problem->decide != NULL
                     ? s->problem->decide(job, l->point, s->problem->data)
                     : qe_nlsat_above(job, s->problem->nlsat, l->point, reasons);
    if (!is_known(job, s->problem->cylinder, reasons))
        qe_mpolys_append(job, s->reasons, reasons);
    record(job, s, l->cell, truth);
    qe_scope_close(job, scope);
}

/* A visit on another thread can use neither the survey nor NLSAT, and so puts its leaves aside. */
typedef struct {
    const survey *survey;
    leaf_list *aside; /* or NULL */
    qe_lifting lifting;
} visitor;

static void reach_leaf(qe_job *job, const visitor *v, const leaf *l)
{
    if (v->aside != NULL)
        leaf_list_push(job, v->aside, l);
    else
        take_leaf(job, v->survey, l);
}

static qe_part visit_place;

static void visit(qe_job *job, visitor v, const qe_cell *cell, const qe_real_list *point)
{
    qe_descend(job);
    const qe_cell_problem *p = v.survey->problem;
    if (qe_truth_on_cell(job, p->cylinder, cell, p->assumed) == QE_FAILS)
        return;
    qe_truth truth =
        p->decide != NULL ? QE_UNDECIDED : qe_truth_on_cell(job, p->cylinder, cell, p->node);
    bool lifts = p->nlsat == NULL && p->decide == NULL;
    if (truth != QE_UNDECIDED || point->length == p->parameter_count) {
        leaf *l = QE_RECORD(job, leaf, 2);
        l->cell = qe_retain(cell);
        l->point = truth == QE_UNDECIDED && !lifts ? qe_retain(point) : NULL;
        l->truth = truth == QE_UNDECIDED && lifts ? qe_holds_above(job, p, cell, point)
                                                  : truth == QE_HOLDS;
        reach_leaf(job, &v, l);
        return;
    }
    v.lifting = qe_cylinder_lift(job, p->cylinder, cell, point);
    qe_parts cases = qe_parts_of(job, v.lifting.stack.places, visit_place, &v, NULL);
    QE_EACH_RESULT (job, leaf_list, leaves, &cases)
        QE_EACH (const leaf, l, leaves)
            reach_leaf(job, &v, l);
}

/* Returns the leaves that it has put aside. */
static const void *visit_place(qe_job *job, const void *argument, size_t place)
{
    visitor v = *(const visitor *)argument;
    leaf_list *leaves = leaf_list_new(job);
    bool is_forked = qe_is_forked(job, argument);
    v.aside = is_forked ? leaves : v.aside;
    visit(job, v, qe_cell_at(job, &v.lifting, place),
          qe_stack_point(job, &v.lifting.stack, v.lifting.point, place, is_forked));
    return leaves;
}

static survey surveyed(qe_job *job, const qe_cell_problem *problem)
{
    qe_cylinder_project(job, problem->cylinder);
    qe_step outer = qe_begin_step(job, "CAD lifting");
    survey s = {problem,
                qe_factor_list_new(job),
                qe_example_list_new(job),
                qe_map_new(job, same_signs),
                qe_mpolys_new(job),
                qe_mpolys_new(job)};
    for (size_t level = 0; level < problem->parameter_count; level++)
        qe_factor_list_append(job, s.factors, problem->cylinder->levels->items[level]);
    visit(job, (visitor){.survey = &s}, NULL, qe_real_list_new(job));
    qe_end_step(job, outer);
    return s;
}

const qe_node *qe_solution_formula(qe_job *job, const qe_cell_problem *problem)
{
    qe_scope scope = qe_scope_open(job);
    uint64_t start = job->work;
    survey s = surveyed(job, problem);
    while (s.reasons->length + s.derivatives->length > 0) {
        qe_cylinder_add(job, problem->cylinder, s.reasons->length > 0 ? s.reasons : s.derivatives);
        qe_scope_close(job, scope);
        s = surveyed(job, problem);
    }
    qe_mpolys *polys = qe_mpolys_new(job);
    QE_EACH (const qe_factor, factor, s.factors)
        qe_mpolys_push(job, polys, factor->poly);
    qe_step outer = qe_begin_step(job, "solution formula");
    const qe_node *answer = qe_synthesise(job, polys, s.examples, TRIALS,
                                          LEAST_ALLOWANCE + (job->work - start) / WORK_DIVISOR);
    qe_end_step(job, outer);
    return qe_scope_keep(job, scope, answer);
}
