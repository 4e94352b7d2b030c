/* Which violated row to repair next, and by which variable. Any choice is right, so floating point
 * may make it. */
#include <math.h>

#include "base/random.h"
#include "linear/simplex.h"

/* The size of a / d. */
static double ratio(const fmpz *a, const fmpz *d)
{
    if (!COEFF_IS_MPZ(*a) && !COEFF_IS_MPZ(*d))
        return fabs((double)*a / (double)*d);
    slong above = 0, below = 0;
    double mantissa = fmpz_get_d_2exp(&above, a) / fmpz_get_d_2exp(&below, d);
    return fabs(ldexp(mantissa, (int)FLINT_MAX(-200, FLINT_MIN(200, above - below))));
}

static double signed_ratio(const fmpz *a, const fmpz *d)
{
    return qe_integer_sign(a) * ratio(a, d);
}

/* The square of the distance from the present point to where a violated row is on its bound. */
static double distance_to_bound(const qe_simplex_variable *v)
{
    const fmpq *bound = &v->bounds[qe_violates(v, QE_LOWER) ? QE_LOWER : QE_UPPER]->value.real;
    double gap =
        signed_ratio(&v->value.real.num, &v->denominator) * ratio(QE_ONE, &v->value.real.den) -
        signed_ratio(&bound->num, &bound->den);
    double norm = 1;
    for (const qe_row_entry *e = v->row.items; e != QE_BAG_END(v->row); e++) {
        double entry = ratio(&e->coefficient, &v->denominator);
        norm += entry * entry;
    }
    return gap * gap / norm;
}

double qe_urgency(const qe_simplex *s, const qe_simplex_variable *v)
{
    if (s->rule == QE_RULE_SPARSE)
        return -(double)v->row.length;
    return s->rule == QE_RULE_DUAL ? distance_to_bound(v) : 0;
}

/* The dual method needs an objective that is least at the present point. Any has that property if
 * it charges for leaving a bound, and random charges make ties unlikely. */
void qe_adopt_rule(qe_job *job, qe_simplex *s, qe_rule rule)
{
    s->rule = rule;
    for (uint32_t i = 0; i < s->variables.length; i++) {
        qe_simplex_variable *v = qe_simplex_at(s, i);
        qe_spend(job, 30 + 10 * v->row.length);
        bool is_loose = qe_can_move(v, QE_LOWER) && qe_can_move(v, QE_UPPER);
        v->price = is_loose ? 0 : 1 + (double)(qe_mix(0, i) % 1024) / 1024;
        if (v->role == QE_BASIC)
            qe_simplex_suspect(s, i);
    }
}

/* The variable with the least cost enters. One that will retire always comes first. */
static double cost_of_entering(const qe_simplex *s, const qe_simplex_variable *basic,
                               const qe_row_entry *entry)
{
    const qe_simplex_variable *v = qe_simplex_at(s, entry->variable);
    if (s->rule == QE_RULE_LEAST_INDEX)
        return 0;
    if (s->rule == QE_RULE_SPARSE)
        return v->may_retire ? -1 / (double)v->column.length : (double)v->column.length;
    double size = ratio(&entry->coefficient, &basic->denominator);
    return v->price > 0 ? v->price / size : -size;
}

/* Rewrites the objective for the pivot, which the ratio test has chosen so that no price falls
 * below zero. */
static void update_prices(qe_simplex *s, qe_simplex_variable *basic, qe_side side, double step)
{
    basic->price = step;
    for (const qe_row_entry *e = basic->row.items; e != QE_BAG_END(basic->row); e++) {
        qe_simplex_variable *v = qe_simplex_at(s, e->variable);
        double change = step * ratio(&e->coefficient, &basic->denominator);
        bool helps = qe_can_move(v, qe_side_through(&e->coefficient, side));
        v->price = helps ? fmax(0, v->price - change) : v->price + change;
    }
}

size_t qe_choose_entering(qe_job *job, qe_simplex *s, qe_simplex_variable *basic, qe_side side)
{
    const qe_row_entry *best = NULL;
    double least = 0;
    qe_spend(job, 40 + 8 * basic->row.length);
    for (const qe_row_entry *e = basic->row.items; e != QE_BAG_END(basic->row); e++) {
        double cost = cost_of_entering(s, basic, e);
        bool is_better =
            best == NULL || cost < least || (cost == least && e->variable < best->variable);
        if (is_better &&
            qe_can_move(qe_simplex_at(s, e->variable), qe_side_through(&e->coefficient, side))) {
            best = e;
            least = cost;
        }
    }
    if (best == NULL)
        return QE_NOT_FOUND;
    if (s->rule == QE_RULE_DUAL)
        update_prices(s, basic, side, fmax(0, least));
    return (size_t)(best - basic->row.items);
}
