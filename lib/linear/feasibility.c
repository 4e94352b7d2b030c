/* Finding values within the bounds, by repairing one violated row at a time. */
#include "linear/simplex.h"

/* A "reversal" takes out of the basis a variable that entered it in the same check. After this many
 * the dual rule takes over, and Bland's rule after that many more for each variable. */
enum { SPARSE_REVERSALS = 4, DUAL_REVERSALS_PER_VARIABLE = 10 };

static void destroy_bound(void *bound)
{
    qe_value_clear(&((qe_simplex_bound *)bound)->value);
}

qe_simplex_bound *qe_simplex_bound_new(qe_job *job, uint32_t tag)
{
    qe_simplex_bound *bound = QE_NEW(job, qe_simplex_bound, destroy_bound);
    *bound = (qe_simplex_bound){QE_ZERO_VALUE, tag};
    return bound;
}

const qe_simplex_bound *qe_bound_of(qe_job *job, const qe_constraint *c)
{
    qe_simplex_bound *bound = qe_simplex_bound_new(job, 0);
    fmpq_neg(&bound->value.real, &c->constant);
    bound->value.delta = c->signs == QE_POSITIVE;
    return bound;
}

static void enqueue(qe_simplex *s, uint32_t variable)
{
    qe_heap_set_key(s->violators, variable, qe_urgency(s, qe_simplex_at(s, variable)));
    qe_heap_insert(s->violators, variable);
}

void qe_simplex_suspect(qe_simplex *s, uint32_t variable)
{
    const qe_simplex_variable *v = qe_simplex_at(s, variable);
    if (qe_violates(v, QE_LOWER) || qe_violates(v, QE_UPPER))
        enqueue(s, variable);
}

void qe_simplex_set_bound(qe_job *job, qe_simplex *s, uint32_t variable, qe_side side,
                          const qe_simplex_bound *bound)
{
    qe_simplex_variable *v = qe_simplex_at(s, variable);
    QE_ASSERT(!v->may_retire);
    v->bounds[side] = bound;
    if (!qe_violates(v, side))
        return;
    if (v->role == QE_BASIC)
        enqueue(s, variable);
    else
        QE_BAG_ADD(job, s->displaced, variable);
}

static void move_displaced(qe_job *job, qe_simplex *s)
{
    while (s->displaced.length > 0) {
        uint32_t variable = s->displaced.items[--s->displaced.length];
        const qe_simplex_variable *v = qe_simplex_at(s, variable);
        for (qe_side side = QE_LOWER; side <= QE_UPPER; side++)
            if (qe_violates(v, side))
                qe_simplex_move(job, s, variable, &v->bounds[side]->value);
    }
}

static void note_reversal(qe_job *job, qe_simplex *s, size_t count)
{
    if (count == SPARSE_REVERSALS)
        qe_adopt_rule(job, s, QE_RULE_DUAL);
    if (count == SPARSE_REVERSALS + DUAL_REVERSALS_PER_VARIABLE * s->variables.length)
        qe_adopt_rule(job, s, QE_RULE_LEAST_INDEX);
}

uint32_t qe_simplex_check(qe_job *job, qe_simplex *s)
{
    move_displaced(job, s);
    uint64_t check = ++s->clock;
    size_t reversals = 0;
    uint32_t variable = 0;
    while ((variable = qe_heap_pop(s->violators)) != QE_NO_INDEX) {
        qe_simplex_variable *v = qe_simplex_at(s, variable);
        qe_side side = qe_violates(v, QE_LOWER) ? QE_LOWER : QE_UPPER;
        if (side == QE_UPPER && !qe_violates(v, QE_UPPER))
            continue;
        size_t place = qe_choose_entering(job, s, v, qe_other_side(side));
        if (place == QE_NOT_FOUND) {
            enqueue(s, variable);
            break;
        }
        qe_simplex_at(s, v->row.items[place].variable)->entered = check;
        qe_simplex_pivot(job, s, variable, place, &v->bounds[side]->value);
        if (v->entered == check)
            note_reversal(job, s, ++reversals);
    }
    if (s->rule != QE_RULE_SPARSE)
        qe_adopt_rule(job, s, QE_RULE_SPARSE);
    return variable;
}

/* An integer n such that all bounds hold when delta is 1/n. */
static const fmpz *inverse_of_delta(qe_job *job, const qe_simplex *s)
{
    fmpz *n = qe_integers_new(job, 2)->at, *needed = n + 1;
    fmpq *gap = qe_rationals_new(job, 1)->at;
    fmpz_one(n);
    for (size_t i = 0; i < 2 * s->variables.length; i++) {
        const qe_simplex_variable *v = &s->variables.items[i / 2];
        const qe_simplex_bound *bound = v->bounds[i % 2];
        qe_spend(job, 20);
        if (bound == NULL)
            continue;
        fmpz_set(needed, &v->value.delta);
        fmpz_submul(needed, &v->denominator, &bound->value.delta);
        if (fmpz_sgn(needed) != (i % 2 == QE_UPPER ? 1 : -1))
            continue;
        fmpq_set(gap, &v->value.real); /* which must make up for that multiple of delta */
        qe_fraction_combine(gap, QE_MINUS_ONE, &v->denominator, &bound->value.real);
        fmpz_mul(needed, needed, &gap->den);
        fmpz_cdiv_q(needed, needed, &gap->num);
        if (fmpz_cmp(needed, n) > 0)
            fmpz_set(n, needed);
    }
    return n;
}

void qe_simplex_read_point(qe_job *job, const qe_simplex *s, qe_rationals *point)
{
    qe_scope scope = qe_scope_open(job);
    const fmpq *delta = &(fmpq){1, *inverse_of_delta(job, s)};
    fmpq *values = qe_rationals_new(job, s->variables.length)->at;
    for (size_t i = 0; i < s->variables.length; i++) {
        const qe_simplex_variable *v = &s->variables.items[i];
        qe_spend(job, 60 * fmpz_size(&v->denominator));
        if (v->role == QE_RETIRED)
            continue;
        fmpq_set(&values[i], &v->value.real);
        qe_fraction_combine(&values[i], QE_ONE, &v->value.delta, delta);
        fmpq_div_fmpz(&values[i], &values[i], &v->denominator);
    }
    for (size_t i = s->retired.length; i-- > 0;) {
        if (s->retired.items[i] == QE_NO_INDEX)
            continue;
        const qe_simplex_variable *v = qe_simplex_at(s, s->retired.items[i]);
        fmpq *value = &values[s->retired.items[i]];
        for (const qe_row_entry *e = v->row.items; e != QE_BAG_END(v->row); e++) {
            qe_spend(job, 60 * fmpz_size(&value->den));
            qe_fraction_combine(value, QE_ONE, &e->coefficient, &values[e->variable]);
        }
        fmpq_div_fmpz(value, value, &v->denominator);
    }
    for (size_t i = 0; i < s->of_coordinates.length; i++)
        if (s->of_coordinates.items[i] != QE_NO_INDEX)
            fmpq_swap(&point->at[i], &values[s->of_coordinates.items[i]]);
    qe_scope_close(job, scope);
}
