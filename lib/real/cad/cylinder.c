/* The two phases of CAD: projecting the factors level by level, and lifting a cell to its stack. */
#include "real/cad/cad.h"
#include "real/projection.h"
#include "runtime/schedule.h"

qe_cylinder qe_cylinder_new(qe_job *job, const qe_vars *vars)
{
    qe_cylinder c = {vars, qe_factor_levels_new(job), QE_NEW_ARRAY(job, size_t, vars->length),
                     qe_map_new(job, qe_mpoly_key_equal)};
    while (c.levels->length < vars->length)
        qe_factor_levels_push(job, c.levels, qe_factor_list_new(job));
    return c;
}

void qe_cylinder_add(qe_job *job, const qe_cylinder *c, const qe_mpolys *irreducibles)
{
    QE_EACH (const qe_mpoly, p, irreducibles) {
        if (qe_map_get(job, c->known, p, p->hash) != NULL)
            continue;
        qe_factor *factor = QE_RECORD(job, qe_factor, 1);
        *factor = (qe_factor){qe_retain(p), c->vars->length - 1, 0};
        while (!qe_vars_contain(p->vars, c->vars->items[factor->level]))
            factor->level--;
        qe_factor_list *peers = c->levels->items[factor->level];
        factor->index = peers->length;
        qe_factor_list_push(job, peers, factor);
        qe_map_put(job, c->known, p, p->hash, factor);
    }
}

/* An irreducible polynomial in two variables is never nullified: its coefficients are coprime. */
static bool needs_trailing(qe_job *job, const qe_factor_list *factors, const qe_var *var)
{
    QE_EACH (const qe_factor, factor, factors)
        if (factor->poly->vars->length > 2 && !qe_is_never_nullified(job, factor->poly, var))
            return true;
    return false;
}

/* The projections of one level, numbered row by row from row `first`. Row i has the discriminant of
 * factor i, and then its resultant with each earlier factor. */
typedef struct {
    const qe_factor_list *factors;
    const qe_var *var;
    size_t first;
} triangle;

static size_t pairs_before(size_t row)
{
    return row * (row + 1) / 2;
}

static const void *project_pair(qe_job *job, const void *argument, size_t index)
{
    const triangle *t = argument;
    size_t pair = pairs_before(t->first) + index, row = (n_sqrt(8 * pair + 1) - 1) / 2;
    size_t column = pair - pairs_before(row);
    const qe_mpoly *p = t->factors->items[row]->poly;
    return column == 0 ? qe_lead_and_discriminant(job, p, t->var)
                       : qe_resultant_factors(job, t->factors->items[column - 1]->poly, p, t->var);
}

static void project_level(qe_job *job, const qe_cylinder *c, size_t level)
{
    triangle t = {c->levels->items[level], c->vars->items[level], c->projected[level]};
    if (t.first < t.factors->length && needs_trailing(job, t.factors, t.var))
        QE_EACH (const qe_factor, factor, t.factors)
            qe_cylinder_add(job, c, qe_trailing_factors(job, factor->poly, t.var));
    size_t count = pairs_before(t.factors->length) - pairs_before(t.first);
    qe_parts cases = qe_parts_of(job, count, project_pair, &t, NULL);
    QE_EACH_RESULT (job, qe_mpolys, irreducibles, &cases)
        qe_cylinder_add(job, c, irreducibles);
    c->projected[level] = t.factors->length;
}

void qe_cylinder_project(qe_job *job, const qe_cylinder *c)
{
    qe_step outer = qe_begin_step(job, "CAD projection");
    qe_scope scope = qe_scope_open(job);
    for (size_t level = c->vars->length; level-- > 1; qe_scope_close(job, scope))
        project_level(job, c, level);
    qe_end_step(job, outer);
}

static const qe_mpolys *section_polys(qe_job *job, const qe_stack *stack)
{
    qe_mpolys *polys = qe_mpolys_filled(job, stack->roots->length, NULL);
    for (size_t i = 0; i < stack->lines->length; i++) {
        const qe_line *line = stack->lines->items[i];
        for (size_t j = 0; j < line->roots->length; j++) {
            const qe_mpoly **best = &polys->items[stack->sections[i][j] / 2];
            if (*best == NULL || qe_mpoly_compare(line->poly, *best) < 0)
                QE_ASSIGN(*best, line->poly);
        }
    }
    return polys;
}

qe_lifting qe_cylinder_lift(qe_job *job, const qe_cylinder *c, const qe_cell *base,
                            const qe_real_list *point)
{
    QE_ASSERT(point->length == (base != NULL ? base->level + 1 : 0));
    const qe_var *var = c->vars->items[point->length];
    qe_line_list *lines = qe_line_list_new(job);
    QE_EACH (const qe_factor, factor, c->levels->items[point->length])
        qe_line_list_push(job, lines, qe_line_at(job, factor->poly, var, point));
    qe_stack stack = qe_stack_of(job, var, lines);
    return (qe_lifting){base, point, section_polys(job, &stack), stack};
}

const qe_cell *qe_cell_at(qe_job *job, const qe_lifting *lifting, size_t place)
{
    const qe_stack *stack = &lifting->stack;
    qe_count(job, QE_COUNT_CELLS);
    qe_spend(job, 10 * stack->lines->length);
    qe_cell *cell = qe_record_new(job, sizeof *cell + stack->lines->length, 2);
    *cell = (qe_cell){qe_retain(lifting->base), qe_retain(lifting->sections),
                      lifting->point->length, place};
    for (size_t i = 0; i < stack->lines->length; i++)
        cell->signs[i] = (uint8_t)qe_only(
            qe_line_sign(stack->lines->items[i], qe_stack_place_on(stack, i, place)));
    return cell;
}

qe_signs qe_signs_on_cell(const qe_factor *factor, const qe_cell *cell)
{
    while (cell != NULL && cell->level != factor->level)
        cell = cell->below;
    return cell != NULL ? cell->signs[factor->index] : QE_ANY_SIGN;
}

typedef struct {
    const qe_map *factors;
    const qe_cell *cell;
} viewpoint;

static qe_signs signs_from(qe_job *job, const qe_mpoly *p, const void *data)
{
    const viewpoint *v = data;
    const qe_factor *factor = qe_map_get(job, v->factors, p, p->hash);
    return factor != NULL ? qe_signs_on_cell(factor, v->cell) : QE_ANY_SIGN;
}

qe_truth qe_truth_on_cell(qe_job *job, const qe_cylinder *c, const qe_cell *cell,
                          const qe_node *node)
{
    return qe_truth_under(job, node, signs_from, &(viewpoint){c->known, cell});
}

bool qe_cylinder_has(qe_job *job, const qe_cylinder *c, const qe_mpolys *irreducibles)
{
    QE_EACH (const qe_mpoly, p, irreducibles)
        if (qe_map_get(job, c->known, p, p->hash) == NULL)
            return false;
    return true;
}

const qe_mpolys *qe_factors_at(qe_job *job, const qe_cylinder *c, size_t level)
{
    qe_mpolys *polys = qe_mpolys_new(job);
    QE_EACH (const qe_factor, factor, c->levels->items[level])
        qe_mpolys_push(job, polys, factor->poly);
    return polys;
}
