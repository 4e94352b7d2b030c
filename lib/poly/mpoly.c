/* Building polynomials, bringing them to canonical form, and comparing them. */
#include "poly/mpoly.h"

#include "base/random.h"
#include "base/sort.h"
#include "base/stack.h"
#include "poly/tower/tower.h"

void qe_mpoly_destroy(void *object)
{
    qe_mpoly *p = object;
    fmpz_mpoly_clear(p->numerator, p->ring);
    fmpz_clear(p->denominator);
    qe_release(p->divisor);
    if (p->vars->length >= QE_READY_RINGS)
        qe_release(p->ring);
    qe_release(p->vars);
    qe_release(p->field);
}

qe_mpoly *qe_mpoly_draft(qe_job *job, const qe_field *field, const qe_vars *vars)
{
    if (vars->length > QE_MAX_POLY_VARIABLES)
        qe_fail(job, QE_ERROR_LIMIT, "a polynomial has more than %d variables",
                QE_MAX_POLY_VARIABLES);
    qe_spend(job, QE_WORK_OF_POLY);
    const fmpz_mpoly_ctx_struct *ring = qe_field_ring(job, field, vars->length);
    qe_mpoly *p = QE_NEW(job, qe_mpoly, qe_mpoly_destroy);
    p->vars = qe_retain(vars);
    p->field = qe_retain(field);
    p->ring = vars->length >= QE_READY_RINGS ? qe_retain(ring) : ring;
    fmpz_mpoly_init(p->numerator, ring);
    fmpz_init_set_ui(p->denominator, 1);
    return p;
}

qe_mpoly *qe_mpoly_draft_under(qe_job *job, const qe_vars *vars, const qe_mpoly *p)
{
    qe_mpoly *draft = qe_mpoly_draft(job, p->field, vars);
    fmpz_set(draft->denominator, p->denominator);
    draft->divisor = qe_retain(p->divisor);
    return draft;
}

size_t qe_mpoly_slot(const qe_mpoly *p, const qe_var *var)
{
    size_t index = qe_generator_index(p->field, var);
    return index != QE_NOT_FOUND ? p->vars->length + index : qe_vars_find(p->vars, var);
}

ulong *qe_exponents_new(qe_job *job, const qe_field *field, const qe_vars *vars)
{
    return QE_NEW_ARRAY(job, ulong, vars->length + field->slots);
}

void qe_mpoly_push(qe_job *job, qe_mpoly *draft, const fmpz_t coefficient, const ulong *exponents)
{
    qe_spend(job, 40 + 4 * draft->vars->length);
    fmpz_mpoly_push_term_fmpz_ui(draft->numerator, coefficient, exponents, draft->ring);
}

void qe_mpoly_sort(qe_job *job, qe_mpoly *draft)
{
    qe_spend(job, 60 * qe_mpoly_length(draft));
    const fmpz_mpoly_struct *terms = draft->numerator;
    if (!mpoly_monomials_inorder_test(terms->exps, terms->length, terms->bits, draft->ring->minfo))
        fmpz_mpoly_sort_terms(draft->numerator, draft->ring);
    fmpz_mpoly_combine_like_terms(draft->numerator, draft->ring);
}

void qe_mpoly_push_moved(qe_job *job, qe_mpoly *draft, const qe_mpoly *p, const size_t *slots,
                         size_t count)
{
    size_t width = (size_t)p->ring->minfo->nvars;
    ulong *from = QE_NEW_ARRAY(job, ulong, width + (size_t)draft->ring->minfo->nvars),
          *to = from + width;
    fmpz_mpoly_fit_length(draft->numerator, p->numerator->length, draft->ring);
    for (slong term = 0; term < p->numerator->length; term++) {
        fmpz_mpoly_get_term_exp_ui(from, p->numerator, term, p->ring);
        for (size_t i = 0; i < count; i++)
            if (slots[i] != QE_NOT_FOUND)
                to[slots[i]] = from[i];
        qe_mpoly_push(job, draft, p->numerator->coeffs + term, to);
    }
    fmpz_set(draft->denominator, p->denominator);
}

/* A draft of `p` in the set `vars`, with its variables renamed to `names`. The set must have all
 * that really occur. The terms stay sorted if the names keep their order. */
static qe_mpoly *moved(qe_job *job, const qe_mpoly *p, const qe_vars *names, const qe_vars *vars)
{
    qe_mpoly *draft = qe_mpoly_draft_under(job, vars, p);
    qe_scope scope = qe_scope_open(job);
    size_t count = p->vars->length, width = count + p->field->slots;
    size_t *slots = QE_NEW_ARRAY(job, size_t, width);
    for (size_t i = 0; i < width; i++)
        slots[i] = i < count ? qe_vars_find(vars, names->items[i]) : vars->length + i - count;
    qe_mpoly_push_moved(job, draft, p, slots, width);
    qe_scope_close(job, scope);
    return draft;
}

const fmpz_mpoly_struct *qe_mpoly_widened(qe_job *job, const qe_mpoly *p, const qe_vars *vars)
{
    QE_ASSERT(qe_vars_include(vars, p->vars));
    return vars->length == p->vars->length ? p->numerator : moved(job, p, p->vars, vars)->numerator;
}

const qe_mpoly *qe_mpoly_renamed(qe_job *job, const qe_mpoly *p, const qe_vars *vars)
{
    QE_ASSERT(vars->length == p->vars->length);
    qe_mpoly *draft = moved(job, p, vars, qe_vars_set(job, vars));
    qe_mpoly_sort(job, draft);
    return qe_mpoly_finish(job, draft);
}

void qe_mpoly_reduce_coefficients(qe_mpoly *draft)
{
    if (!qe_field_is_modular(draft->field))
        return;
    fmpz *coefficients = draft->numerator->coeffs;
    _fmpz_vec_scalar_mod_fmpz(coefficients, coefficients, draft->numerator->length,
                              draft->field->characteristic);
    fmpz_mpoly_combine_like_terms(draft->numerator, draft->ring); /* which drops the zeros */
}

static uint64_t largest_bits(const qe_mpoly *p)
{
    return FLINT_MAX((ulong)labs(fmpz_mpoly_max_bits(p->numerator)), fmpz_bits(p->denominator));
}

static void cancel_denominator(qe_job *job, qe_mpoly *p)
{
    fmpz *common = qe_integer_new(job);
    _fmpz_vec_content(common, p->numerator->coeffs, p->numerator->length);
    fmpz_gcd(common, common, p->denominator);
    if (fmpz_sgn(p->denominator) < 0)
        fmpz_neg(common, common);
    fmpz_mpoly_scalar_divexact_fmpz(p->numerator, p->numerator, common, p->ring);
    fmpz_divexact(p->denominator, p->denominator, common);
}

/* Sets the degree, the bits and the hash, and returns the variables that really occur. */
static const qe_vars *survey(qe_job *job, qe_mpoly *p)
{
    size_t count = p->vars->length, used_count = 0, slots = p->field->slots;
    ulong *exponents = QE_NEW_ARRAY(job, ulong, 2 * count + slots),
          *seen = exponents + count + slots;
    p->bits = largest_bits(p);
    p->hash = qe_integer_hash(p->divisor != NULL ? p->divisor->hash : 0, p->denominator);
    for (slong term = 0; term < p->numerator->length; term++) {
        qe_spend(job, 20 + 4 * count);
        fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, term, p->ring);
        uint64_t degree = 0, monomial = 0;
        for (size_t i = 0; i < slots; i++)
            monomial = monomial * QE_GOLDEN_RATIO + exponents[count + i];
        for (size_t i = 0; i < count; i++) {
            degree += exponents[i];
            monomial += exponents[i] * p->vars->items[i]->hash;
            seen[i] |= exponents[i];
        }
        p->degree = FLINT_MAX(p->degree, degree);
        p->hash = qe_integer_hash(p->hash + monomial, p->numerator->coeffs + term);
    }
    for (size_t i = 0; i < count; i++)
        used_count += seen[i] != 0;
    if (used_count == count)
        return p->vars;
    qe_vars *used = qe_vars_new(job);
    for (size_t i = 0; i < count; i++)
        if (seen[i] != 0)
            qe_vars_push(job, used, p->vars->items[i]);
    return used;
}

static size_t flint_bytes(const qe_mpoly *p)
{
    size_t words = (size_t)mpoly_words_per_exp(p->numerator->bits, p->ring->minfo) + 1;
    return (size_t)p->numerator->alloc * words * sizeof(ulong) +
           qe_digit_bytes(p->numerator->coeffs, qe_mpoly_length(p));
}

static const void *finish_task(qe_job *job, const void *draft)
{
    return qe_mpoly_finish(job, (qe_mpoly *)draft);
}

const qe_mpoly *qe_mpoly_finish(qe_job *job, qe_mpoly *draft)
{
    bool divides = !fmpz_is_one(draft->denominator) || draft->field->base != NULL ||
                   !fmpz_abs_fits_ui(draft->field->characteristic);
    if (divides && qe_needs_large_stack(job, largest_bits(draft)))
        return qe_on_large_stack(job, finish_task, draft);
    qe_scope scope = qe_scope_open(job);
    if (draft->field->base != NULL)
        draft = qe_tower_reduce(job, draft);
    qe_mpoly_reduce_coefficients(draft);
    if (!fmpz_is_one(draft->denominator))
        cancel_denominator(job, draft);
    const qe_vars *used = survey(job, draft);
    if (draft->degree > QE_MAX_DEGREE)
        qe_fail(job, QE_ERROR_LIMIT, "a polynomial's degree is more than 2^30");
    qe_mpoly *p = used == draft->vars ? draft : moved(job, draft, draft->vars, used);
    p->degree = draft->degree;
    p->bits = draft->bits;
    p->hash = draft->hash;
    qe_charge(job, p, flint_bytes(p));
    return qe_scope_keep(job, scope, p);
}

const qe_mpoly *qe_mpoly_integer(qe_job *job, const qe_field *field, const fmpz_t value)
{
    qe_mpoly *p = qe_mpoly_draft(job, field, qe_vars_new(job));
    fmpz_mpoly_set_fmpz(p->numerator, value, p->ring);
    return qe_mpoly_finish(job, p);
}

const qe_mpoly *qe_mpoly_rational(qe_job *job, const qe_field *field, const fmpq_t value)
{
    QE_ASSERT(!qe_field_is_modular(field));
    qe_mpoly *p = qe_mpoly_draft(job, field, qe_vars_new(job));
    fmpz_mpoly_set_fmpz(p->numerator, fmpq_numref(value), p->ring);
    fmpz_set(p->denominator, fmpq_denref(value));
    return qe_mpoly_finish(job, p);
}

const qe_mpoly *qe_mpoly_int(qe_job *job, const qe_field *field, slong value)
{
    fmpz *integer = qe_integer_new(job);
    fmpz_set_si(integer, value);
    return qe_mpoly_integer(job, field, integer);
}

const qe_mpoly *qe_mpoly_var(qe_job *job, const qe_field *field, const qe_var *var)
{
    bool is_generator = qe_field_is_generator(field, var);
    qe_mpoly *p =
        qe_mpoly_draft(job, field, is_generator ? qe_vars_new(job) : qe_vars_of(job, var));
    fmpz_mpoly_gen(p->numerator, (slong)qe_mpoly_slot(p, var), p->ring);
    return qe_mpoly_finish(job, p);
}

qe_mpolys *qe_mpolys_of_vars(qe_job *job, const qe_field *field, const qe_vars *vars)
{
    qe_mpolys *polys = qe_mpolys_new(job);
    QE_EACH (const qe_var, var, vars)
        qe_mpolys_push(job, polys, qe_mpoly_var(job, field, var));
    return polys;
}

const qe_mpoly *qe_mpoly_monomial(qe_job *job, const qe_field *field, const qe_vars *vars,
                                  const ulong *exponents)
{
    qe_scope scope = qe_scope_open(job);
    qe_mpolys *powers = qe_mpolys_new(job);
    for (size_t i = 0; i < vars->length; i++)
        if (exponents[i] > 0)
            qe_mpolys_push(
                job, powers,
                qe_mpoly_pow(job, qe_mpoly_var(job, field, vars->items[i]), exponents[i]));
    return qe_scope_keep(job, scope, qe_mpoly_product(job, field, powers));
}

bool qe_mpoly_is_one(const qe_mpoly *p)
{
    return fmpz_mpoly_is_one(p->numerator, p->ring) && fmpz_is_one(p->denominator) &&
           p->divisor == NULL;
}

bool qe_mpoly_equal(const qe_mpoly *a, const qe_mpoly *b)
{
    if (a == b || a == NULL || b == NULL)
        return a == b;
    return a->hash == b->hash && a->field == b->field && a->vars->length == b->vars->length &&
           qe_vars_include(a->vars, b->vars) && fmpz_equal(a->denominator, b->denominator) &&
           qe_mpoly_equal(a->divisor, b->divisor) &&
           fmpz_mpoly_equal(a->numerator, b->numerator, a->ring);
}

bool qe_mpoly_key_equal(qe_job *job, const void *a, const void *b)
{
    qe_spend(job, qe_mpoly_length(a));
    return qe_mpoly_equal(a, b);
}

int qe_mpoly_compare(const void *a, const void *b)
{
    const qe_mpoly *p = a, *q = b;
    int order = QE_COMPARE(p->degree, q->degree);
    if (order == 0)
        order = QE_COMPARE(qe_mpoly_length(p), qe_mpoly_length(q));
    for (size_t i = 0; order == 0 && i < FLINT_MIN(p->vars->length, q->vars->length); i++)
        order = qe_var_compare(p->vars->items[i], q->vars->items[i]);
    return order != 0 ? order : QE_COMPARE(p->vars->length, q->vars->length);
}

uint64_t qe_mpoly_degree_in(const qe_mpoly *p, const qe_var *var)
{
    size_t slot = qe_vars_find(p->vars, var);
    if (slot == QE_NOT_FOUND)
        return 0;
    return (uint64_t)fmpz_mpoly_degree_si(p->numerator, (slong)slot, p->ring);
}

const qe_vars *qe_mpolys_vars(qe_job *job, const qe_mpolys *polys)
{
    qe_vars_list *sets = qe_vars_list_new(job);
    QE_EACH (const qe_mpoly, p, polys) {
        qe_spend(job, 1);
        if (p->vars->length > 0)
            qe_vars_list_push(job, sets, p->vars);
    }
    return qe_vars_union_all(job, sets);
}

bool qe_mpolys_contain(const qe_mpolys *polys, const qe_mpoly *p)
{
    QE_EACH (const qe_mpoly, member, polys)
        if (qe_mpoly_equal(member, p))
            return true;
    return false;
}

bool qe_mpolys_include(const qe_mpolys *polys, const qe_mpolys *wanted)
{
    QE_EACH (const qe_mpoly, p, wanted)
        if (!qe_mpolys_contain(polys, p))
            return false;
    return true;
}

void qe_mpolys_add_new(qe_job *job, qe_mpolys *polys, const qe_mpoly *p)
{
    qe_spend(job, 2 * polys->length);
    if (!qe_mpolys_contain(polys, p))
        qe_mpolys_push(job, polys, p);
}
