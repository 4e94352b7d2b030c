/* z3's minimize, maximize and get-objectives. The numbers that an objective reaches or passes form
 * a ray, and the optimum is its end. */
#include "algebraic/primitive.h"
#include "driver/driver.h"
#include "driver/questions/questions.h"
#include "driver/smtlib/solver.h"
#include "formula/rewrite.h"
#include "real/discriminant/discriminant.h"
#include "real/model.h"

void qe_add_objective(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    const qe_sexpr *key = qe_sexpr_next(e + 2);
    if (e->count > 2 && (e->count < 4 || !qe_sexpr_is_word(key, ":id")))
        QE_SYNTAX_ERROR(job, key, "only :id and a symbol may follow an objective");
    qe_statement *objective = qe_read_statement(job, s, e + 2, false);
    objective->direction = qe_sexpr_is(e + 1, "maximize") ? 1 : -1;
    if (e->count > 2)
        objective->name = qe_retain(qe_sexpr_expect(job, key + 1, QE_SEXPR_SYMBOL)->symbol);
    qe_statements_push(job, s->objectives, objective);
}

void qe_get_objectives(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    (void)e;
    const qe_check *last = qe_satisfied_check(job, s);
    if (last != NULL)
        QE_WRITE(job, s->out, "(objectives\n", last->optima->chars, ")\n");
}

typedef struct {
    const qe_node *feasible;
    const qe_statement *objective;
} problem;

/* It is a record. */
typedef struct {
    const qe_node *attained; /* says that the objective is optimal; NULL if it never is */
    const qe_algebraic *end; /* NULL if the objective is unbounded */
} optimum;

static const void *find_optimum(qe_job *job, const void *argument)
{
    const problem *p = argument;
    int direction = p->objective->direction;
    const qe_var *v = qe_var_fresh(job);
    const qe_mpoly *term = p->objective->term.poly, *value = qe_mpoly_var(job, job->field, v);
    const qe_node *has_value = qe_literal(job, qe_mpoly_sub(job, term, value), QE_RELATION_EQ);
    const qe_node *graph = qe_and(job, p->feasible, has_value);
    const qe_vars *unknowns = qe_vars_union(job, p->feasible->free, term->vars);
    const qe_node *ray = qe_ray_of_values(job, graph, unknowns, v, direction);
    const qe_node *is_end = qe_and(job, qe_just_beside(job, ray, v, -direction),
                                   qe_not(job, qe_just_beside(job, ray, v, direction)));
    const qe_real_list *end = qe_real_model(job, is_end);
    optimum *best = QE_RECORD(job, optimum, 2);
    if (end == NULL)
        return best;
    best->end = qe_retain(qe_with_primitive_element(job, end, qe_vars_of(job, v)));
    const qe_mpoly *minimal =
        qe_algebraic_value(job, best->end, best->end->values->items[0], v)->poly;
    if (!qe_holds_at(job, ray, end))
        return best;
    best->attained =
        qe_retain(minimal == NULL ? qe_substitute(job, has_value, v, best->end->values->items[0])
                                  : qe_and(job, qe_and(job, has_value, is_end),
                                           qe_literal(job, minimal, QE_RELATION_EQ)));
    return best;
}

/* As z3 writes it: `oo` is infinite, and `epsilon` is positive and infinitely small. */
static void write_optimum(qe_job *job, qe_text *out, const optimum *best, int direction)
{
    if (best->end == NULL) {
        qe_text_add(job, out, direction > 0 ? "oo" : "(* (- 1) oo)");
        return;
    }
    const qe_mpoly *value = best->end->values->items[0];
    const char *step = direction > 0 ? "(* (- 1) epsilon)" : "epsilon";
    if (best->attained != NULL) {
        qe_write_real(job, out, best->end, value);
    } else if (qe_mpoly_is_zero(value)) {
        qe_text_add(job, out, step);
    } else {
        qe_text_add(job, out, "(+ ");
        qe_write_real(job, out, best->end, value);
        QE_WRITE(job, out, " ", step, ")");
    }
}

static void write_line(qe_job *job, qe_text *out, const qe_statement *objective,
                       const optimum *best)
{
    qe_text_add(job, out, " (");
    qe_write_statement(job, out, objective);
    qe_text_add(job, out, " ");
    write_optimum(job, out, best, objective->direction);
    qe_text_add(job, out, ")\n");
}

const qe_verdict *qe_optimise_formulas(qe_job *job, const qe_solver *s, const qe_nodes *formulas,
                                       qe_text *optima)
{
    qe_zero_problem whole = qe_zero_problem_of(job, &s->reader, formulas);
    if (!qe_is_ground(&whole))
        return NULL;
    const qe_witness *exact = qe_lower_bound(job, &whole, 1, 0);
    const qe_node *feasible = qe_quantifier_free(job, exact->node), *optimal = feasible;
    bool are_independent = qe_has_independent_objectives(s);
    for (size_t i = 0; i < s->objectives->length; i++) {
        problem p = {are_independent ? feasible : optimal, s->objectives->items[i]};
        const optimum *best = qe_run_seeded(job, find_optimum, p.feasible, &p);
        write_line(job, optima, p.objective, best);
        if (best->attained != NULL && (!are_independent || i == 0))
            optimal = qe_and(job, optimal, best->attained);
    }
    return qe_verdict_new(
        job, (qe_verdict){.witness = qe_witness_new(job, optimal, exact->function.table,
                                                    exact->function.coefficients)});
}
