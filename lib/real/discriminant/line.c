/* With one parameter the walls are points of a line. One sentence decides each interval between
 * them. A wall itself is often decided by its neighbours, since the set is open or closed. */
#include "formula/rewrite.h"
#include "ideal/ideal.h"
#include "poly/univariate.h"
#include "real/discriminant/discriminant.h"
#include "real/model.h"
#include "real/stack.h"
#include "real/synthesis/synthesis.h"

enum { APPROACHES = 12, SYNTHESIS_TRIALS = 50, SYNTHESIS_ALLOWANCE = 5000000 };

typedef struct {
    const qe_block *block;
    const qe_var *parameter;
    qe_critical_loci critical;
    qe_real_list *walls; /* increasing, each with its minimal polynomial */
    bool *truths;        /* of each place among them */
    qe_objects *models;
} line;

/* False if some locus has every value. */
static bool find_walls(qe_job *job, const line *l)
{
    QE_EACH (const qe_basis, locus, l->critical.loci) {
        const qe_real_list *values = qe_critical_values(job, locus, l->critical.closure);
        if (values == NULL)
            return false;
        QE_EACH (qe_real, value, values) {
            size_t place = qe_place_among(job, l->walls, value);
            if (place % 2 == 0)
                qe_real_list_insert(job, l->walls, place / 2, value);
        }
    }
    return true;
}

/* ---- Truth ---- */

static const qe_mpoly *minus(qe_job *job, const qe_var *var, const fmpq_t value)
{
    return qe_var_minus(job, var, qe_mpoly_rational(job, job->field, value));
}

static const qe_node *fibre_over(qe_job *job, const line *l, const qe_real *rational)
{
    return qe_substitute(job, l->block->node, l->parameter,
                         qe_mpoly_rational(job, job->field, rational->value));
}

/* Whether the model of an ever nearer fibre also serves at an irrational wall. */
static bool has_nearby_model(qe_job *job, const line *l, qe_real *wall)
{
    qe_real *near = NULL;
    for (size_t i = 0; i < APPROACHES; i++) {
        for (size_t step = 0; step <= i; step++)
            near = qe_real_between(job, l->parameter, near, wall);
        const qe_real_list *model = qe_real_model(job, fibre_over(job, l, near));
        if (model != NULL && qe_holds_at(job, l->block->node, qe_real_list_with(job, model, wall)))
            return true;
    }
    return false;
}

static bool holds_on_wall(qe_job *job, const line *l, size_t place)
{
    qe_real *wall = l->walls->items[place / 2];
    bool below = l->truths[place - 1], above = l->truths[place + 1];
    if (l->critical.is_closed ? below || above : l->critical.is_open && !(below && above))
        return l->critical.is_closed;
    if (wall->poly == NULL)
        return qe_fibre_has_point(job, fibre_over(job, l, wall), l->models);
    if (l->critical.is_open && has_nearby_model(job, l, wall))
        return true;
    fmpq *ends = qe_rationals_new(job, 2)->at;
    arf_get_fmpq(&ends[0], wall->low);
    arf_get_fmpq(&ends[1], wall->high);
    const qe_node *between =
        qe_and(job, qe_literal(job, minus(job, l->parameter, &ends[0]), QE_RELATION_GT),
               qe_literal(job, minus(job, l->parameter, &ends[1]), QE_RELATION_LT));
    return qe_real_model(
               job, qe_and(job, qe_and(job, between, qe_literal(job, wall->poly, QE_RELATION_EQ)),
                           l->block->node)) != NULL;
}

/* Whether the fibres are empty far out on one side, because an atom fails there for all bounded
 * values of the unknowns. Bounded fibres that only shrink towards that side have a common bound. */
static bool is_empty_far_out(qe_job *job, const line *l, int side)
{
    bool fails = false, shrinks = l->critical.has_bounded_fibres;
    QE_EACH (const qe_node, atom, qe_node_parts(job, l->block->node, QE_KIND_AND)) {
        uint64_t degree = qe_mpoly_degree_in(atom->poly, l->parameter);
        const qe_mpoly *lead = qe_mpoly_leading(job, atom->poly, l->parameter);
        qe_signs far = qe_only(qe_mpoly_leading_sign(lead) * (degree % 2 == 1 ? side : 1));
        bool is_failing =
            degree > 0 && qe_mpoly_is_constant(lead) && (qe_atom_signs(atom) & far) == 0;
        fails |= is_failing;
        shrinks &= degree == 0 || (is_failing && degree == 1 && atom->relation != QE_RELATION_EQ);
    }
    return fails && (shrinks || l->critical.has_bounded_unknowns);
}

static void decide(qe_job *job, line *l)
{
    size_t last = 2 * l->walls->length;
    l->truths = QE_NEW_ARRAY(job, bool, last + 1);
    size_t from = is_empty_far_out(job, l, -1) ? 2 : 0, spare = is_empty_far_out(job, l, 1) ? 2 : 0;
    qe_scope scope = qe_scope_open(job);
    /* The outer cells come first, since their models are the likeliest to serve the others. */
    for (size_t i = from; i + spare <= last; i += 2, qe_scope_close(job, scope)) {
        size_t place = i == from ? last - spare : i - 2;
        const qe_real *sample = qe_place_sample(job, l->parameter, l->walls, place);
        l->truths[place] = qe_fibre_has_point(job, fibre_over(job, l, sample), l->models);
    }
    for (size_t place = 1; place < last; place += 2, qe_scope_close(job, scope))
        l->truths[place] = holds_on_wall(job, l, place);
}

/* ---- The formula ---- */

/* Those of the walls where the truth changes, and a simple rational between each two roots. */
static const qe_mpolys *separating_polys(qe_job *job, const line *l)
{
    qe_mpolys *polys = qe_mpolys_new(job);
    for (size_t i = 0; i < l->walls->length; i++) {
        const qe_real *wall = l->walls->items[i];
        const bool *around = l->truths + 2 * i;
        if (around[0] != around[1] || around[1] != around[2])
            qe_mpolys_add_new(
                job, polys,
                qe_mpoly_normalised(
                    job, wall->poly != NULL ? wall->poly : minus(job, l->parameter, wall->value)));
    }
    qe_stack stack = qe_stack_over(job, polys, l->parameter, qe_real_list_new(job));
    for (size_t place = 2; place + 1 < stack.places; place += 2) {
        const qe_real *between = qe_place_sample(job, l->parameter, stack.roots, place);
        qe_mpolys_push(job, polys,
                       qe_mpoly_normalised(job, minus(job, l->parameter, between->value)));
    }
    return polys;
}

static const qe_node *formula_of(qe_job *job, const line *l)
{
    const qe_mpolys *polys = separating_polys(job, l);
    qe_stack stack = qe_stack_over(job, polys, l->parameter, qe_real_list_new(job));
    qe_example_list *examples = qe_example_list_new(job);
    for (size_t place = 0; place < stack.places; place++) {
        qe_real *sample = qe_place_sample(job, l->parameter, stack.roots, place);
        qe_example *example =
            qe_example_new(job, polys->length, l->truths[qe_place_among(job, l->walls, sample)]);
        for (size_t i = 0; i < polys->length; i++)
            example->signs[i] = (uint8_t)qe_only(
                qe_line_sign(stack.lines->items[i], qe_stack_place_on(&stack, i, place)));
        qe_example_list_push(job, examples, example);
    }
    return qe_synthesise(job, polys, examples, SYNTHESIS_TRIALS, SYNTHESIS_ALLOWANCE);
}

const qe_node *qe_project_onto_line(qe_job *job, const qe_block *b, const qe_var *parameter)
{
    line l = {b, parameter, .walls = qe_real_list_new(job), .models = qe_objects_new(job)};
    if (!qe_find_critical_loci(job, b, qe_vars_of(job, parameter), &l.critical))
        return NULL;
    qe_step outer = qe_begin_step(job, "critical values");
    bool is_finite = find_walls(job, &l);
    qe_end_step(job, outer);
    if (!is_finite)
        return NULL;
    outer = qe_begin_step(job, "deciding the cells");
    decide(job, &l);
    qe_end_step(job, outer);
    return formula_of(job, &l);
}
