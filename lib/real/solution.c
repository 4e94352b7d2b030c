/* From the cells of the parameters' space to a formula. Where a true cell and a false one have the
 * same signs, derivatives are added: by Thom's lemma enough of them tell any two cells apart. */
#include <string.h>

#include "base/random.h"
#include "poly/univariate.h"
#include "real/cad.h"
#include "real/projection.h"
#include "real/synthesis.h"

enum { TRIALS = 200, LEAST_ALLOWANCE = 8000000 };

/* A cell, and for each section of its stack the simplest polynomial with that root. */
typedef struct cell {
    const struct cell *below;
    size_t place;
    const qe_list *sections;
} cell;

typedef struct {
    const qe_cell_problem *problem;
    qe_list *factors, *examples;
    qe_map *cells; /* by example */
    qe_list *reasons, *derivatives;
} survey;

static void destroy(void *object)
{
    cell *c = object;
    qe_release(c->below);
    qe_release(c->sections);
}

static bool same_signs(qe_job *job, const void *a, const void *b)
{
    (void)job;
    return strcmp((const char *)((const qe_example *)a)->signs,
                  (const char *)((const qe_example *)b)->signs) == 0;
}

static bool is_known(qe_job *job, const qe_cylinder *c, const qe_list *irreducibles)
{
    QE_EACH (const qe_mpoly, p, irreducibles)
        if (qe_map_get(job, c->known, p, p->hash) == NULL)
            return false;
    return true;
}

/* Two cells first differ within one stack, where some polynomial has a root between them. */
static void tell_apart(qe_job *job, const survey *s, const cell *a, const cell *b)
{
    // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): the two have the same depth
    for (; a->below != b->below; a = a->below)
        b = b->below;
    size_t level = 0;
    for (const cell *c = a->below; c != NULL; c = c->below)
        level++;
    const qe_var *var = s->problem->cylinder->vars->items[level];
    const qe_mpoly *p = NULL;
    for (size_t place = a->place | 1; place <= b->place; place += 2)
        if (p == NULL || qe_mpoly_compare(a->sections->items[place / 2], p) < 0)
            p = a->sections->items[place / 2];
    while (p != NULL && !qe_mpoly_is_zero(p) &&
           is_known(job, s->problem->cylinder, qe_irreducibles(job, p)))
        p = qe_mpoly_derivative(job, p, var, 1);
    if (p == NULL || qe_mpoly_is_zero(p))
        qe_fail(job, QE_ERROR_INTERNAL, "internal error: no derivative tells two cells apart");
    qe_list_append(job, s->derivatives, qe_irreducibles(job, p));
}

static void record(qe_job *job, const survey *s, const cell *c, bool truth)
{
    qe_example *example = qe_example_new(job, s->factors->length + 1, truth);
    uint64_t hash = 0;
    qe_spend(job, 5 * s->factors->length);
    for (size_t i = 0; i < s->factors->length; i++) {
        example->signs[i] = (uint8_t)((const qe_factor *)s->factors->items[i])->signs;
        hash = qe_mix(hash, example->signs[i]);
    }
    const qe_list *earlier = qe_map_get(job, s->cells, example, hash);
    if (earlier == NULL) {
        qe_map_put(job, s->cells, example, hash, qe_list_pair(job, example, c));
        qe_list_push(job, s->examples, example);
    } else if (((const qe_example *)earlier->items[0])->truth != truth && s->reasons->length == 0) {
        tell_apart(job, s, earlier->items[1], c);
    }
}

static const qe_list *section_polys(qe_job *job, const qe_stack *stack)
{
    qe_list *polys = qe_list_filled(job, stack->roots->length, NULL);
    for (size_t i = 0; i < stack->lines->length; i++) {
        const qe_line *line = stack->lines->items[i];
        for (size_t j = 0; j < line->roots->length; j++) {
            void **best = &polys->items[stack->sections[i][j] / 2];
            if (*best == NULL || qe_mpoly_compare(line->poly, *best) < 0)
                QE_ASSIGN(*best, line->poly);
        }
    }
    return polys;
}

static bool consult(qe_job *job, const survey *s, const qe_list *point)
{
    qe_list *reasons = qe_list_new(job);
    bool truth = s->problem->oracle(job, s->problem->data, point, reasons);
    if (!is_known(job, s->problem->cylinder, reasons))
        qe_list_append(job, s->reasons, reasons);
    return truth;
}

static void visit(qe_job *job, const survey *s, const cell *here, const qe_list *point)
{
    qe_descend(job);
    const qe_cell_problem *p = s->problem;
    if (qe_cylinder_truth(job, p->cylinder, p->assumed) == QE_FAILS)
        return;
    qe_truth truth = qe_cylinder_truth(job, p->cylinder, p->node);
    if (truth != QE_UNDECIDED || point->length == p->parameter_count) {
        record(job, s, here, truth == QE_UNDECIDED ? consult(job, s, point) : truth == QE_HOLDS);
        return;
    }
    qe_stack stack = qe_cylinder_stack(job, p->cylinder, point);
    const qe_list *sections = section_polys(job, &stack);
    for (size_t place = 0, scope = qe_scope_open(job); place < stack.places; place++) {
        cell *above = QE_NEW(job, cell, destroy);
        *above = (cell){qe_retain(here), place, qe_retain(sections)};
        qe_cylinder_enter(job, p->cylinder, point->length, &stack, place);
        visit(job, s, above, qe_list_with(job, point, qe_stack_sample(job, &stack, place)));
        qe_scope_close(job, scope);
    }
    qe_cylinder_enter(job, p->cylinder, point->length, &stack, QE_NOT_FOUND);
}

static survey surveyed(qe_job *job, const qe_cell_problem *problem)
{
    qe_cylinder_project(job, problem->cylinder);
    survey s = {problem,          qe_list_new(job), qe_list_new(job), qe_map_new(job, same_signs),
                qe_list_new(job), qe_list_new(job)};
    for (size_t level = 0; level < problem->parameter_count; level++)
        qe_list_append(job, s.factors, problem->cylinder->levels->items[level]);
    visit(job, &s, NULL, qe_list_new(job));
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
    qe_list *polys = qe_list_new(job);
    QE_EACH (const qe_factor, factor, s.factors)
        qe_list_push(job, polys, factor->poly);
    job->stage = "building the answer";
    return qe_scope_keep(
        job, scope,
        qe_synthesise(job, polys, s.examples, TRIALS, LEAST_ALLOWANCE + (job->work - start) / 4));
}
