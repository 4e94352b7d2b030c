/* From the cells of the parameters' space to a formula. */
#include <string.h>

#include "base/random.h"
#include "real/cad/cad.h"
#include "real/synthesis/synthesis.h"
#include "runtime/schedule.h"

/* The search for a short formula may take a quarter of the work of the CAD, and a little more. */
enum { TRIALS = 200, WORK_DIVISOR = 4, LEAST_ALLOWANCE = 2000000 };

/* One pass over the cells. If it finds new reasons or separators, another pass must follow. */
struct qe_cad_progress {
    qe_mpolys *reasons, *separators; /* which have not yet joined the cylinder */
    qe_factor_list *factors;         /* NULL between passes */
    qe_example_list *examples;
    qe_map *cells;   /* by example */
    size_t done;     /* the places of the first axis that it has been through */
    size_t last_cut; /* the sector of that axis where the latest separator is, or 0 */
};

typedef struct {
    const qe_cell_problem *problem;
    qe_cad_progress *pass;
    const qe_stack *axis; /* the first */
} survey;

qe_cad_progress *qe_cad_progress_new(qe_job *job)
{
    qe_cad_progress *pass = QE_RECORD(job, qe_cad_progress, 5);
    pass->reasons = qe_retain(qe_mpolys_new(job));
    pass->separators = qe_retain(qe_mpolys_new(job));
    return pass;
}

static bool same_signs(qe_job *job, const void *a, const void *b)
{
    (void)job;
    return strcmp((const char *)((const qe_example *)a)->signs,
                  (const char *)((const qe_example *)b)->signs) == 0;
}

static void record(qe_job *job, const survey *s, const qe_cell *c, bool truth)
{
    const qe_factor_list *factors = s->pass->factors;
    qe_example *example = qe_example_new(job, factors->length + 1, truth); /* ends like a string */
    uint64_t hash = 0;
    qe_spend(job, 5 * factors->length);
    for (size_t i = 0; i < factors->length; i++) {
        example->signs[i] = (uint8_t)qe_signs_on_cell(factors->items[i], c);
        hash = qe_mix(hash, example->signs[i]);
    }
    const qe_objects *earlier = qe_map_get(job, s->pass->cells, example, hash);
    if (earlier == NULL) {
        qe_map_put(job, s->pass->cells, example, hash, qe_objects_pair(job, example, c));
        qe_example_list_push(job, s->pass->examples, example);
    } else if (((const qe_example *)earlier->items[0])->truth != truth) {
        qe_tell_apart(job,
                      &(qe_separation){s->problem->cylinder, s->axis, s->pass->separators,
                                       &s->pass->last_cut},
                      earlier->items[1], c);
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
    const qe_cell_problem *p = s->problem;
    qe_mpolys *reasons = s->pass->reasons;
    size_t earlier = reasons->length;
    bool truth = l->point == NULL    ? l->truth
                 : p->decide != NULL ? p->decide(job, l->point, p->data)
                                     : qe_nlsat_above(job, p->nlsat, l->point, reasons);
    if (qe_cylinder_has(job, p->cylinder, qe_mpolys_slice(job, reasons, earlier, reasons->length)))
        while (reasons->length > earlier)
            qe_mpolys_pop(reasons);
    if (reasons->length == 0)
        record(job, s, l->cell, truth);
    qe_scope_close(job, scope);
}

/* A visit on another thread can use neither the survey nor NLSAT, and so puts its leaves aside. */
typedef struct {
    const survey *survey;
    leaf_list *aside; /* or NULL */
    qe_lifting lifting;
    size_t first; /* of the places to visit */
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
    qe_cad_progress *pass = v.survey->pass;
    v.lifting = qe_cylinder_lift(job, p->cylinder, cell, point);
    v.first = cell == NULL ? pass->done : 0;
    survey s = {p, pass, cell == NULL ? &v.lifting.stack : v.survey->axis};
    v.survey = &s;
    qe_parts cases = qe_parts_of(job, v.lifting.stack.places - v.first, visit_place, &v, NULL);
    QE_EACH_RESULT (job, leaf_list, leaves, &cases) {
        QE_EACH (const leaf, l, leaves)
            reach_leaf(job, &v, l);
        if (cell == NULL)
            pass->done++;
    }
}

/* Returns the leaves that it has put aside. */
static const void *visit_place(qe_job *job, const void *argument, size_t index)
{
    visitor v = *(const visitor *)argument;
    size_t place = v.first + index;
    leaf_list *leaves = leaf_list_new(job);
    bool is_forked = qe_is_forked(job, argument);
    v.aside = is_forked ? leaves : v.aside;
    visit(job, v, qe_cell_at(job, &v.lifting, place),
          qe_stack_point(job, &v.lifting.stack, v.lifting.point, place, is_forked));
    return leaves;
}

static void begin_pass(qe_job *job, const qe_cell_problem *problem, qe_cad_progress *pass)
{
    qe_cylinder_add(job, problem->cylinder,
                    pass->reasons->length > 0 ? pass->reasons : pass->separators);
    qe_cylinder_project(job, problem->cylinder);
    qe_factor_list *factors = qe_factor_list_new(job);
    for (size_t level = 0; level < problem->parameter_count; level++)
        qe_factor_list_append(job, factors, problem->cylinder->levels->items[level]);
    QE_ASSIGN(pass->reasons, qe_mpolys_new(job));
    QE_ASSIGN(pass->separators, qe_mpolys_new(job));
    QE_ASSIGN(pass->examples, qe_example_list_new(job));
    QE_ASSIGN(pass->cells, qe_map_new(job, same_signs));
    QE_ASSIGN(pass->factors, factors);
    pass->done = pass->last_cut = 0;
}

/* Says whether the examples are now complete. */
static bool finish_pass(qe_job *job, const qe_cell_problem *problem, qe_cad_progress *pass)
{
    if (pass->factors == NULL)
        begin_pass(job, problem, pass);
    qe_step outer = qe_begin_step(job, "CAD lifting");
    visit(job, (visitor){.survey = &(survey){problem, pass, NULL}}, NULL, qe_real_list_new(job));
    qe_end_step(job, outer);
    if (pass->reasons->length + pass->separators->length == 0)
        return true;
    QE_ASSIGN(pass->factors, NULL);
    return false;
}

const qe_node *qe_resume_solution(qe_job *job, const qe_cell_problem *problem,
                                  qe_cad_progress *progress)
{
    qe_scope scope = qe_scope_open(job);
    uint64_t start = job->work;
    while (!finish_pass(job, problem, progress))
        qe_scope_close(job, scope);
    qe_mpolys *polys = qe_mpolys_new(job);
    QE_EACH (const qe_factor, factor, progress->factors)
        qe_mpolys_push(job, polys, factor->poly);
    qe_step outer = qe_begin_step(job, "solution formula");
    const qe_node *answer = qe_synthesise(job, polys, progress->examples, TRIALS,
                                          LEAST_ALLOWANCE + (job->work - start) / WORK_DIVISOR);
    qe_end_step(job, outer);
    return qe_scope_keep(job, scope, answer);
}

const qe_node *qe_solution_formula(qe_job *job, const qe_cell_problem *problem)
{
    qe_scope scope = qe_scope_open(job);
    return qe_scope_keep(job, scope, qe_resume_solution(job, problem, qe_cad_progress_new(job)));
}
