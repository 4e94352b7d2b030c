/* The primal simplex method: it walks along edges of the polyhedron, and never leaves it. */
#include "linear/simplex.h"

/* Bland's rule takes over after this many steps in a row that do not move the point. */
enum { MOST_IDLE_STEPS = 30 };

static const qe_edge NO_EDGE = {QE_NO_INDEX, QE_LOWER};

/* An edge on which the objective falls: the one with the greatest coefficient, or the first. */
static qe_edge descending_edge(qe_job *job, const qe_simplex *s, uint32_t objective, bool is_first)
{
    const qe_simplex_variable *v = qe_simplex_at(s, objective);
    if (v->role == QE_NONBASIC)
        return (qe_edge){objective, QE_LOWER};
    const qe_row_entry *best = NULL;
    qe_spend(job, 30 + 20 * v->row.length);
    for (const qe_row_entry *e = v->row.items; e != QE_BAG_END(v->row); e++) {
        bool is_better =
            best == NULL || (is_first ? e->variable < best->variable
                                      : fmpz_cmpabs(&e->coefficient, &best->coefficient) > 0);
        if (is_better &&
            qe_can_move(qe_simplex_at(s, e->variable), qe_side_through(&e->coefficient, QE_LOWER)))
            best = e;
    }
    return best != NULL ? (qe_edge){best->variable, qe_side_through(&best->coefficient, QE_LOWER)}
                        : NO_EDGE;
}

/* A bound that an edge meets. The edge's own variable has then moved by `step` over `rate`. */
typedef struct {
    const qe_simplex_bound *bound;
    qe_column_entry where;
    const fmpz *rate;
} obstacle;

/* Makes `next` the nearest obstacle if it is nearer. Among equals the least variable is taken. */
static void consider(qe_simplex *s, obstacle *nearest, obstacle next, qe_side side)
{
    const qe_simplex_variable *v = qe_simplex_at(s, next.where.variable);
    qe_value_set(&s->spare, &v->value);
    qe_value_combine(&s->spare, QE_MINUS_ONE, &v->denominator, &next.bound->value);
    if (side == QE_LOWER)
        qe_value_combine(&s->spare, QE_MINUS_ONE, QE_ONE, &QE_ZERO_VALUE);
    int order = -1;
    if (nearest->bound != NULL) {
        qe_value scaled = QE_ZERO_VALUE;
        fmpz_abs(&s->scale, nearest->rate);
        qe_value_combine(&scaled, QE_ONE, &s->scale, &s->spare);
        fmpz_abs(&s->scale, next.rate);
        order = qe_value_compare(&scaled, &s->scale, &s->step);
        qe_value_clear(&scaled);
    }
    if (order < 0 || (order == 0 && next.where.variable < nearest->where.variable)) {
        *nearest = next;
        qe_value_set(&s->step, &s->spare);
    }
}

/* The ratio test. It leaves the distance in the step. */
static obstacle first_obstacle(qe_job *job, qe_simplex *s, qe_edge edge)
{
    const qe_simplex_variable *v = qe_simplex_at(s, edge.variable);
    obstacle nearest = {0};
    if (v->bounds[edge.side] != NULL)
        consider(s, &nearest, (obstacle){v->bounds[edge.side], {edge.variable, 0}, QE_ONE},
                 edge.side);
    for (size_t i = 0; i < v->column.length; i++) {
        qe_column_entry entry = v->column.items[i];
        const qe_simplex_variable *basic = qe_simplex_at(s, entry.variable);
        const fmpz *rate = &basic->row.items[entry.twin].coefficient;
        qe_side side = qe_side_through(rate, edge.side);
        qe_spend(job, 60 * fmpz_size(rate));
        if (basic->bounds[side] != NULL)
            consider(s, &nearest, (obstacle){basic->bounds[side], entry, rate}, side);
    }
    return nearest;
}

qe_edge qe_simplex_minimise(qe_job *job, qe_simplex *s, uint32_t objective,
                            const qe_simplex_bound *floor)
{
    for (size_t idle = 0; qe_excess(qe_simplex_at(s, objective), QE_LOWER, floor) <= 0;) {
        qe_edge edge = descending_edge(job, s, objective, idle >= MOST_IDLE_STEPS);
        if (edge.variable == QE_NO_INDEX)
            break;
        obstacle o = first_obstacle(job, s, edge);
        if (o.bound == NULL)
            return edge;
        idle = fmpq_is_zero(&s->step.real) && fmpz_is_zero(&s->step.delta) ? idle + 1 : 0;
        if (o.where.variable == edge.variable)
            qe_simplex_move(job, s, edge.variable, &o.bound->value);
        else
            qe_simplex_pivot(job, s, o.where.variable, o.where.twin, &o.bound->value);
    }
    return NO_EDGE;
}

void qe_simplex_slope(const qe_simplex *s, fmpq *slope, uint32_t variable, qe_edge edge)
{
    const qe_simplex_variable *v = qe_simplex_at(s, variable);
    QE_ASSERT(!v->may_retire);
    fmpq_set_si(slope, variable == edge.variable, 1);
    for (const qe_row_entry *e = v->row.items; e != QE_BAG_END(v->row); e++)
        if (e->variable == edge.variable)
            fmpq_set_fmpz_frac(slope, &e->coefficient, &v->denominator);
    if (edge.side == QE_LOWER)
        fmpq_neg(slope, slope);
}
