/* Making, comparing and combining linear constraints. */
#include "linear/constraint.h"

#include "base/random.h"
#include "linear/value.h"

static void destroy(void *object)
{
    qe_constraint *c = object;
    fmpq_clear(&c->constant);
    for (size_t i = 0; i < c->length; i++)
        fmpz_clear(&c->summands[i].coefficient);
}

qe_constraint *qe_constraint_draft(qe_job *job, size_t room, qe_signs signs)
{
    qe_constraint *c = qe_new(job, sizeof *c + room * sizeof(qe_summand), destroy);
    fmpq_init(&c->constant);
    c->signs = signs;
    return c;
}

void qe_constraint_add(qe_constraint *draft, uint32_t coordinate, const fmpz *coefficient)
{
    if (fmpz_is_zero(coefficient))
        return;
    qe_summand *summand = &draft->summands[draft->length++];
    summand->coordinate = coordinate;
    fmpz_set(&summand->coefficient, coefficient);
}

static int by_coordinate(const void *a, const void *b)
{
    return QE_COMPARE(((const qe_summand *)a)->coordinate, ((const qe_summand *)b)->coordinate);
}

static void sort_summands(qe_constraint *c)
{
    for (size_t i = 1; i < c->length; i++)
        if (c->summands[i - 1].coordinate > c->summands[i].coordinate) {
            qsort(c->summands, c->length, sizeof(qe_summand), by_coordinate);
            return;
        }
}

static void make_primitive(qe_constraint *c, bool negates)
{
    fmpz content = c->length == 0;
    for (size_t i = 0; i < c->length && content != 1; i++)
        fmpz_gcd(&content, &content, &c->summands[i].coefficient);
    if (negates)
        fmpz_neg(&content, &content);
    if (content == 1)
        return;
    for (size_t i = 0; i < c->length; i++)
        fmpz_divexact(&c->summands[i].coefficient, &c->summands[i].coefficient, &content);
    fmpq_div_fmpz(&c->constant, &c->constant, &content);
    fmpz_clear(&content);
}

const qe_constraint *qe_constraint_finish(qe_job *job, qe_constraint *draft)
{
    QE_ASSERT(draft->signs != 0 && (draft->signs & QE_NONZERO) != QE_NONZERO);
    sort_summands(draft);
    bool negates = draft->signs == QE_ZERO ? draft->length > 0 && qe_orientation(draft) < 0
                                           : (draft->signs & QE_NEGATIVE) != 0;
    make_primitive(draft, negates);
    draft->signs = negates ? qe_mirrored(draft->signs) : draft->signs;
    size_t bytes = qe_digit_bytes(&draft->constant.num, 2);
    for (const qe_summand *s = draft->summands; s < draft->summands + draft->length; s++) {
        const fmpz *a = &s->coefficient;
        ulong digest = COEFF_IS_MPZ(*a) ? COEFF_TO_PTR(*a)->_mp_d[0] : (ulong)FLINT_ABS(*a);
        bool agrees = qe_integer_sign(a) == qe_orientation(draft);
        draft->hash = qe_mix(draft->hash + s->coordinate, 2 * digest + agrees);
        bytes += COEFF_IS_MPZ(*a) ? qe_digit_bytes(a, 1) : 0;
    }
    qe_charge(job, draft, bytes);
    qe_spend(job, 120 + 40 * draft->length + 8 * bytes);
    return draft;
}

const qe_constraint *qe_constraint_with(qe_job *job, const qe_constraint *c, qe_signs signs)
{
    qe_constraint *other = qe_constraint_draft(job, c->length, signs);
    fmpq_set(&other->constant, &c->constant);
    for (size_t i = 0; i < c->length; i++)
        qe_constraint_add(other, c->summands[i].coordinate, &c->summands[i].coefficient);
    return qe_constraint_finish(job, other);
}

const fmpz *qe_coefficient_of(const qe_constraint *c, uint32_t coordinate)
{
    static const fmpz ZERO = 0;
    const qe_summand *found = bsearch(&(qe_summand){0, coordinate}, c->summands, c->length,
                                      sizeof(qe_summand), by_coordinate);
    return found != NULL ? &found->coefficient : &ZERO;
}

bool qe_constraint_meets(const qe_constraint *c, qe_range range)
{
    for (size_t i = 0; i < c->length; i++)
        if (qe_in_range(range, c->summands[i].coordinate))
            return true;
    return false;
}

uint32_t qe_constraints_dimension(const qe_constraints *list)
{
    uint32_t dimension = 0;
    QE_EACH (const qe_constraint, c, list)
        if (c->length > 0)
            dimension = FLINT_MAX(dimension, c->summands[c->length - 1].coordinate + 1);
    return dimension;
}

bool qe_have_same_direction(qe_job *job, const void *a, const void *b)
{
    (void)job;
    const qe_constraint *f = a, *g = b;
    bool same = f->length == g->length;
    for (size_t i = 0; same && i < f->length; i++) {
        const fmpz *x = &f->summands[i].coefficient, *y = &g->summands[i].coefficient;
        same = f->summands[i].coordinate == g->summands[i].coordinate && fmpz_cmpabs(x, y) == 0 &&
               fmpz_sgn(x) * qe_orientation(f) == fmpz_sgn(y) * qe_orientation(g);
    }
    return same;
}

bool qe_are_parallel(qe_job *job, const void *a, const void *b)
{
    const qe_constraint *f = a, *g = b;
    return qe_have_same_direction(job, f, g) && (f->signs == QE_ZERO) == (g->signs == QE_ZERO) &&
           (f->length == 0 || qe_orientation(f) == qe_orientation(g));
}

bool qe_constraint_equal(qe_job *job, const void *a, const void *b)
{
    const qe_constraint *f = a, *g = b;
    return f->signs == g->signs && fmpq_equal(&f->constant, &g->constant) &&
           qe_are_parallel(job, f, g);
}

bool qe_is_at_least_as_tight(const qe_constraint *a, const qe_constraint *b)
{
    int order = fmpq_cmp(&a->constant, &b->constant);
    return order == 0 ? (a->signs & ~b->signs) == 0 : order < 0 && a->signs != QE_ZERO;
}

bool qe_is_trivial(const qe_constraint *c)
{
    return c->length == 0 && (c->signs & qe_only(fmpq_sgn(&c->constant))) != 0;
}

/* Sets a draft to m*f + k*g. */
static void merge(qe_constraint *draft, const fmpz *m, const qe_constraint *f, const fmpz *k,
                  const qe_constraint *g)
{
    for (size_t i = 0, j = 0; i < f->length || j < g->length;) {
        uint32_t x = i < f->length ? f->summands[i].coordinate : QE_NO_INDEX;
        uint32_t y = j < g->length ? g->summands[j].coordinate : QE_NO_INDEX;
        qe_summand *sum = &draft->summands[draft->length];
        sum->coordinate = FLINT_MIN(x, y);
        if (x <= y)
            qe_combine(&sum->coefficient, QE_ONE, m, &f->summands[i++].coefficient);
        if (y <= x)
            qe_combine(&sum->coefficient, QE_ONE, k, &g->summands[j++].coefficient);
        draft->length += sum->coefficient != 0;
    }
    fmpq_set(&draft->constant, &f->constant);
    qe_fraction_combine(&draft->constant, m, k, &g->constant);
}

const qe_constraint *qe_cancelled(qe_job *job, const qe_constraint *c, const qe_constraint *bound,
                                  uint32_t coordinate)
{
    QE_ASSERT(c->signs != QE_ZERO || bound->signs == QE_ZERO);
    const fmpz *a = qe_coefficient_of(c, coordinate), *b = qe_coefficient_of(bound, coordinate);
    qe_signs signs = c->signs;
    if (bound->signs == QE_POSITIVE)
        signs = fmpz_sgn(a) == fmpz_sgn(b) ? QE_NONNEGATIVE : QE_POSITIVE;
    qe_constraint *draft = qe_constraint_draft(job, c->length + bound->length, signs);
    fmpz m = 0, k = 0;
    fmpz_abs(&m, b);
    fmpz_mul_si(&k, a, -fmpz_sgn(b));
    merge(draft, &m, c, &k, bound);
    fmpz_clear(&m);
    fmpz_clear(&k);
    return qe_constraint_finish(job, draft);
}

void qe_constraint_evaluate(qe_job *job, fmpq *value, const qe_constraint *c,
                            const qe_rationals *point)
{
    fmpq_set(value, &c->constant);
    for (const qe_summand *s = c->summands; s < c->summands + c->length; s++) {
        qe_fraction_combine(value, QE_ONE, &s->coefficient, &point->at[s->coordinate]);
        qe_spend(job, 40 * (fmpz_size(&value->num) + fmpz_size(&value->den)));
    }
}

bool qe_constraint_holds(qe_job *job, const qe_constraint *c, const qe_rationals *point)
{
    qe_scope scope = qe_scope_open(job);
    fmpq *value = qe_rationals_new(job, 1)->at;
    qe_constraint_evaluate(job, value, c, point);
    bool holds = (c->signs & qe_only(fmpq_sgn(value))) != 0;
    qe_scope_close(job, scope);
    return holds;
}
