/* The outer loops of Grigor'ev's projection: over generic choices, and over the
 * dimension that the solutions may have. */
#include "closed/grigoriev/sections.h"

#include "poly/terms.h"
#include "runtime/schedule.h"

typedef struct {
    qe_section whole;
    qe_choice_plan plan;
    qe_isolated_condition *condition;
    bool skips_whole; /* the uncut system needs no choice, so it is tested only once */
} projection;

/* Where the solutions are dense: every equation vanishes identically, and `nonzero` does not. */
static const qe_node *everywhere(qe_job *job, const qe_section *whole)
{
    const qe_vars *unknowns = qe_vars_set(job, whole->unknowns);
    qe_mpolys *coefficients = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, f, whole->equations)
        qe_mpolys_append(job, coefficients, qe_mpoly_coefficients(job, f, unknowns));
    return qe_and(job, qe_literals(job, QE_KIND_AND, coefficients, QE_RELATION_EQ),
                  qe_literals(job, QE_KIND_OR, qe_mpoly_coefficients(job, whole->nonzero, unknowns),
                              QE_RELATION_NE));
}

static const qe_node *on_section(qe_job *job, const projection *p, const qe_section *section,
                                 const qe_chooser *chooser, bool *is_finite)
{
    if (!qe_section_may_be_finite(job, section))
        return qe_node_truth(job, false);
    qe_squared squared = qe_section_squared(job, section, chooser);
    const qe_vars *indeterminates = chooser->indeterminates;
    return p->condition(job, &squared, indeterminates != NULL ? indeterminates : qe_vars_new(job),
                        is_finite);
}

static const void *one_choice(qe_job *job, const void *argument, size_t index)
{
    (void)index;
    const projection *p = argument;
    qe_chooser chooser = {p->plan.bits, p->plan.is_symbolic ? qe_vars_new(job) : NULL};
    bool is_finite = false;
    qe_section section = p->whole;
    const qe_node *found = p->skips_whole ? qe_node_truth(job, false)
                                          : on_section(job, p, &section, &chooser, &is_finite);
    while (!is_finite && found->kind != QE_KIND_TRUE && section.unknowns->length > 1) {
        section = qe_section_cut(job, &section, &chooser);
        found = qe_or(job, found, on_section(job, p, &section, &chooser, &is_finite));
    }
    return found;
}

const qe_node *qe_project_by_sections(qe_job *job, const qe_system *system,
                                      qe_isolated_condition *condition)
{
    projection p = {.whole = qe_section_of(job, system), .condition = condition};
    const qe_vars *vars =
        qe_mpolys_vars(job, qe_mpolys_with(job, p.whole.equations, p.whole.nonzero));
    p.plan = qe_plan_choices(job, &p.whole,
                             qe_vars_outside(job, vars, qe_vars_set(job, system->bound))->length);
    const qe_node *answer = everywhere(job, &p.whole);
    bool is_finite = p.whole.equations->length == 0;
    p.skips_whole = p.whole.equations->length <= system->bound->length;
    if (p.skips_whole)
        answer =
            qe_or(job, answer, on_section(job, &p, &p.whole, &(qe_chooser){0, NULL}, &is_finite));
    if (is_finite || qe_node_is_true(answer) || (p.skips_whole && system->bound->length == 1))
        return answer;
    answer = qe_junction(
        job, QE_KIND_OR,
        qe_nodes_with(job, qe_run_parts(job, p.plan.count, one_choice, &p, qe_node_is_true),
                      answer));
    job->probable |= !p.plan.is_symbolic && !qe_node_is_true(answer);
    return answer;
}
