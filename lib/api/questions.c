/* Solving, counting, optimising and drawing, and requests that ask for those. */
#include "driver/questions/questions.h"
#include "api/handles.h"
#include "driver/questions/plot.h"
#include "syntax/definitions.h"

struct qe_objective {
    qe_handle handle;
    const qe_goal *goal;
};

struct qe_request {
    qe_handle handle;
    const qe_node *formula;
    const qe_vars *unknowns;
    const qe_goal *objective; /* or NULL */
    qe_request_kind kind;
    qe_certainty certainty;
};

/* With no names, all the variables that occur are the unknowns. */
static const qe_vars *checked_unknowns(qe_job *job, const qe_vars *occurring,
                                       const char *const *names, size_t count)
{
    const qe_vars *unknowns = qe_checked_vars(job, names, count),
                  *missing = qe_vars_outside(job, unknowns, occurring);
    if (missing->length > 0)
        qe_fail(job, QE_ERROR_ARGUMENT, "the unknown '%.40s' does not occur freely in the problem",
                missing->items[0]->name);
    return count > 0 ? unknowns : occurring;
}

static qe_cases *answered(qe_job *job, const qe_case_list *(*ask)(qe_job *, const qe_query *),
                          qe_query query, const qe_formula *formula, const char *const *names,
                          size_t count, const qe_formula *assumption)
{
    const qe_vars *occurring = formula->node->free;
    if (query.objective != NULL)
        occurring = qe_vars_union(job, occurring,
                                  qe_vars_outside(job, query.objective->definition->free,
                                                  qe_vars_of(job, query.objective->value)));
    query.formula = formula->node;
    query.unknowns = checked_unknowns(job, occurring, names, count);
    query.assumed = qe_node_truth(job, true);
    if (assumption != NULL) {
        qe_check_handle(job, assumption);
        query.assumed = assumption->node;
        job->probable |= assumption->certainty != QE_PROVED;
    }
    const qe_case_list *cases = ask(job, &query);
    return qe_cases_handle(job, cases, query.unknowns, qe_certainty_after(job, formula->certainty));
}

qe_status qe_solve(qe_cases **cases, const qe_formula *formula, const char *const *unknowns,
                   size_t count, const qe_formula *assumption)
{
    QE_CALL(cases, formula,
            answered(job, qe_solve_query, (qe_query){0}, formula, unknowns, count, assumption));
}

qe_status qe_count_solutions(qe_cases **cases, const qe_formula *formula,
                             const char *const *unknowns, size_t count,
                             const qe_formula *assumption)
{
    QE_CALL(cases, formula,
            answered(job, qe_count_query, (qe_query){0}, formula, unknowns, count, assumption));
}

static void check_ordered(qe_job *job, const char *what)
{
    if (!job->field->is_real)
        qe_fail(job, QE_ERROR_UNSUPPORTED, "%s needs the field RR, but the field is %.100s", what,
                job->field->name->chars);
}

static qe_query optimum_of(qe_job *job, const qe_objective *objective, int direction)
{
    qe_check_handle(job, objective);
    return (qe_query){.objective = objective->goal, .direction = direction};
}

qe_status qe_minimize(qe_cases **cases, const qe_formula *formula, const qe_objective *objective,
                      const char *const *unknowns, size_t count, const qe_formula *assumption)
{
    QE_CALL(cases, formula,
            answered(job, qe_optimise_query, optimum_of(job, objective, -1), formula, unknowns,
                     count, assumption));
}

qe_status qe_maximize(qe_cases **cases, const qe_formula *formula, const qe_objective *objective,
                      const char *const *unknowns, size_t count, const qe_formula *assumption)
{
    QE_CALL(cases, formula,
            answered(job, qe_optimise_query, optimum_of(job, objective, 1), formula, unknowns,
                     count, assumption));
}

/* ---- Objectives ---- */

qe_status qe_objective_parse(qe_objective **objective, qe_context *context, const char *text)
{
    QE_BEGIN_FOR(objective, context);
    qe_check_pointer(job, text);
    check_ordered(job, "an objective");
    QE_RETURN(objective, QE_HANDLE(job, qe_objective, 1, qe_read_objective(job, text)));
}

static qe_objective *objective_of(qe_job *job, const qe_var *value, const qe_node *definition)
{
    check_ordered(job, "an objective");
    qe_goal *goal = QE_RECORD(job, qe_goal, 2);
    *goal = (qe_goal){qe_retain(value), qe_retain(definition)};
    return QE_HANDLE(job, qe_objective, 1, goal);
}

qe_status qe_objective_from_poly(qe_objective **objective, const qe_poly *poly)
{
    QE_BEGIN_FOR(objective, poly);
    const qe_var *value = qe_var_unused(job, "r", poly->value->vars);
    QE_RETURN(objective,
              objective_of(job, value, qe_var_compared(job, value, QE_RELATION_EQ, poly->value)));
}

qe_status qe_objective_from_formula(qe_objective **objective, const qe_formula *definition,
                                    const char *value)
{
    QE_BEGIN_FOR(objective, definition);
    const qe_vars *own = checked_unknowns(job, definition->node->free, &value, 1);
    if (definition->certainty != QE_PROVED)
        qe_refuse(job, "the definition is only probable");
    QE_RETURN(objective, objective_of(job, own->items[0], definition->node));
}

QE_DEFINE_FREE(qe_objective_free, qe_objective);

/* ---- Pictures ---- */

qe_status qe_plot(char **svg, qe_certainty *certainty, const qe_formula *formula,
                  const char *const *axes, size_t count, const qe_element *const *lows,
                  const qe_element *const *highs)
{
    QE_SET(certainty, QE_PROBABLE);
    QE_BEGIN_FOR(svg, formula);
    check_ordered(job, "a plot");
    const qe_vars *named = checked_unknowns(job, formula->node->free, axes, count),
                  *all = qe_vars_join(
                      job, named,
                      qe_vars_outside(job, formula->node->free, qe_vars_set(job, named)));
    if (all->length == 0 || all->length > 2)
        qe_fail(job, QE_ERROR_ARGUMENT, "a plot needs one or two free variables, but there are %zu",
                all->length);
    const qe_mpoly *range[4] = {NULL};
    for (size_t i = 0; i < count && lows != NULL && highs != NULL; i++)
        if (lows[i] != NULL || highs[i] != NULL) {
            qe_check_pointer(job, lows[i]);
            qe_check_pointer(job, highs[i]);
            range[2 * i] = QE_VALUE(job, lows[i]);
            range[2 * i + 1] = QE_VALUE(job, highs[i]);
        }
    qe_text *picture = qe_write_svg(job, qe_figure_of(job, formula->node, all, range));
    QE_SET(certainty, qe_certainty_after(job, formula->certainty));
    QE_RETURN(svg, qe_export(picture));
}

/* ---- Requests ---- */

qe_status qe_request_parse(qe_request **request, qe_context *context, const char *text)
{
    QE_BEGIN_FOR(request, context);
    qe_check_pointer(job, text);
    qe_question_text read = qe_read_request(job, text);
    if (read.objective != NULL)
        check_ordered(job, "an objective");
    QE_RETURN(request, QE_HANDLE(job, qe_request, 3, read.formula, read.unknowns, read.objective,
                                 read.kind, qe_certainty_after(job, QE_PROVED)));
}

qe_request_kind qe_request_asks(const qe_request *request)
{
    return request != NULL ? request->kind : QE_REQUEST_NONE;
}

qe_status qe_request_formula(qe_formula **formula, const qe_request *request)
{
    QE_CALL(formula, request, qe_formula_handle(job, request->formula, request->certainty));
}

qe_status qe_request_objective(qe_objective **objective, const qe_request *request)
{
    QE_CALL(objective, request,
            request->objective != NULL ? QE_HANDLE(job, qe_objective, 1, request->objective)
                                       : NULL);
}

QE_DEFINE_COUNT(qe_request_unknown_count, qe_request, unknowns->length);
QE_DEFINE_NAME(qe_request_unknown_name, qe_request, unknowns);
QE_DEFINE_FREE(qe_request_free, qe_request);
