/* A solution from the linear u-resultant of the perturbed system.
 *
 * For L = T*x0 - l - e*x_i, where l is a linear form, R0* is the product of T - l(p) - e*p_i over
 * the affine limits p, times a polynomial in e. If l separates the limits, then near a root of
 * multiplicity m this is C * (T - l(p) - e*p_i)^m, and two of its derivatives give p_i. Nothing
 * here need be generic, since each point is checked by substitution. */
#include "closed/ierardi/decide.h"
#include "closed/ierardi/isolated.h"
#include "poly/univariate.h"

/* Random choices grow by a few bits after every few attempts, and a finite field grows with them.
 * The last have 25 bits, so if those fail too, chance is not the cause. */
enum { ATTEMPTS_IN_EACH_FIELD = 4, FIELDS = 6, BITS_FOR_EACH_FIELD = 5 };

typedef struct {
    const qe_var *root, *shift; /* T and e */
    qe_mpolys *resultants;      /* for each unknown */
} representation;

static const qe_mpoly *linear_form(qe_job *job, const qe_field *field, const qe_vars *unknowns,
                                   size_t bits)
{
    const qe_mpoly *form = qe_mpoly_var(job, field, unknowns->items[0]);
    for (size_t i = 1; bits > 0 && i < unknowns->length; i++)
        form = qe_mpoly_add(job, form,
                            qe_mpoly_mul(job, qe_random_element(job, field, bits),
                                         qe_mpoly_var(job, field, unknowns->items[i])));
    return form;
}

/* A function field of characteristic p lacks the p-th roots that a multiple solution would need, so
 * there the repeated factors are dropped instead. */
static const qe_mpoly *without_needless_powers(qe_job *job, const qe_mpoly *resultant)
{
    if (!qe_field_is_modular(resultant->field) || qe_field_is_finite(resultant->field) ||
        qe_mpoly_is_constant(resultant))
        return resultant;
    return qe_mpoly_product(job, resultant->field, qe_mpoly_irreducible_factors(job, resultant));
}

static representation represent(qe_job *job, const qe_squared *system, size_t bits)
{
    const qe_field *field = system->nonzero->field;
    representation r = {qe_var_fresh(job), qe_var_fresh(job), qe_mpolys_new(job)};
    const qe_mpoly *start = qe_mpoly_sub(job, qe_mpoly_var(job, field, r.root),
                                         linear_form(job, field, system->unknowns, bits));
    QE_EACH (const qe_var, x, system->unknowns) {
        const qe_mpoly *shift =
            qe_mpoly_mul(job, qe_mpoly_var(job, field, r.shift), qe_mpoly_var(job, field, x));
        qe_forms forms = qe_forms_with(job, system, qe_mpoly_sub(job, start, shift), 1);
        qe_mpolys_push(job, r.resultants,
                       without_needless_powers(job, qe_limit_resultant(job, &forms)));
    }
    return r;
}

static const qe_mpoly *derivative(qe_job *job, const representation *r, size_t unknown,
                                  size_t in_root, size_t in_shift)
{
    const qe_mpoly *part =
        qe_mpoly_coefficient(job, r->resultants->items[unknown], r->shift, in_shift);
    return qe_mpoly_derivative(job, part, r->root, in_root);
}

/* In a finite field of degree k the p-th power has order k, which gives p-th roots. */
static const qe_mpoly *pth_root(qe_job *job, const qe_mpoly *value, const qe_mpoly *modulus)
{
    for (size_t i = 1; i < qe_field_degree(value->field) * modulus->degree; i++)
        value = qe_remainder(
            job, qe_mpoly_pow(job, value, fmpz_get_ui(value->field->characteristic)), modulus);
    return value;
}

/* Coordinate p_i at a root of multiplicity m. With q the greatest power of the characteristic that
 * divides m, the ratio of the terms in T^(m-q) * e^q and T^m gives p_i^q. */
static const qe_mpoly *coordinate(qe_job *job, const representation *r, size_t unknown, size_t m,
                                  const qe_mpoly *modulus)
{
    if (r->resultants->length == 1) /* the linear form is the unknown itself */
        return qe_mpoly_var(job, modulus->field, r->root);
    const fmpz *p = modulus->field->characteristic;
    size_t q = 1;
    while (qe_field_is_finite(modulus->field) && fmpz_cmp_ui(p, m) <= 0 &&
           m / q % fmpz_get_ui(p) == 0)
        q *= fmpz_get_ui(p);
    const qe_mpoly *scaled = qe_mpoly_mul(job, derivative(job, r, unknown, m, 0),
                                          qe_mpoly_int(job, modulus->field, -(slong)(m / q)));
    const qe_mpoly *inverse = qe_inverse_modulo(job, scaled, modulus);
    if (inverse == NULL)
        return NULL;
    const qe_mpoly *value = qe_remainder(
        job, qe_mpoly_mul(job, derivative(job, r, unknown, m - q, q), inverse), modulus);
    for (; q > 1; q /= fmpz_get_ui(p))
        value = pth_root(job, value, modulus);
    return value;
}

/* Gives values to the unknowns that were cut away, and checks the point. */
static const qe_algebraic *completed(qe_job *job, const qe_system *system,
                                     const qe_section *section, qe_mpolys *values,
                                     const qe_mpoly *modulus)
{
    for (size_t i = section->solved->length; i-- > 0;) {
        const qe_vars *known = qe_vars_slice(job, system->bound, 0, values->length);
        qe_mpolys_push(job, values,
                       qe_evaluate_modulo(job, section->values->items[i], known, values, modulus));
    }
    return qe_algebraic_solving(job, qe_algebraic_new(job, system->bound, values, modulus), system);
}

/* The point at a root of `modulus` that has that multiplicity, if it solves the system. */
static const qe_algebraic *at_root(qe_job *job, const qe_system *system, const qe_section *section,
                                   const representation *r, const qe_mpoly *modulus,
                                   size_t multiplicity)
{
    qe_mpolys *values = qe_mpolys_new(job);
    for (size_t i = 0; i < r->resultants->length; i++) {
        const qe_mpoly *value = coordinate(job, r, i, multiplicity, modulus);
        if (value == NULL)
            return NULL;
        qe_mpolys_push(job, values, value);
    }
    return completed(job, system, section, values, modulus);
}

static const qe_algebraic *among_limits(qe_job *job, const qe_system *system,
                                        const qe_section *section, size_t bits)
{
    if (section->unknowns->length == 0)
        return completed(job, system, section, qe_mpolys_new(job),
                         qe_mpoly_var(job, system->field, qe_var_fresh(job)));
    qe_squared squared = qe_section_squared(job, section, &(qe_chooser){bits + 1, NULL});
    representation r = represent(job, &squared, bits);
    const qe_mpoly *roots = derivative(job, &r, 0, 0, 0); /* of multiplicity m or more */
    for (size_t m = 1; !qe_mpoly_is_constant(roots); m++) {
        const qe_mpoly *next = derivative(job, &r, 0, m, 0);
        QE_EACH (const qe_mpoly, modulus,
                 qe_mpoly_irreducible_factors(job, qe_coprime_part(job, roots, next))) {
            const qe_algebraic *point = at_root(job, system, section, &r, modulus, m);
            if (point != NULL)
                return point;
        }
        roots = qe_univariate_gcd(job, roots, next);
    }
    return NULL;
}

static const qe_algebraic *attempt(qe_job *job, const qe_system *system, size_t bits)
{
    for (qe_section section = qe_section_of(job, system);;
         section = qe_section_cut(job, &section, &(qe_chooser){bits + 1, NULL})) {
        const qe_algebraic *point = qe_section_may_be_finite(job, &section)
                                        ? among_limits(job, system, &section, bits)
                                        : NULL;
        if (point != NULL || section.unknowns->length == 0)
            return point;
    }
}

static const qe_algebraic *attempt_in_larger_field(qe_job *job, const qe_system *system,
                                                   size_t bits)
{
    qe_extension e = qe_larger_field(job, system->field, (double)bits);
    qe_system large = qe_system_embedded(job, &e, system);
    const qe_algebraic *point = attempt(job, &large, bits);
    if (point == NULL)
        return NULL;
    return qe_algebraic_solving(job, qe_algebraic_descended(job, point, &e), system);
}

/* Small choices come first, since they give the points that are easiest to read. */
const qe_algebraic *qe_ierardi_witness(qe_job *job, const qe_system *system)
{
    qe_scope scope = qe_scope_open(job);
    for (size_t n = 0; n < (size_t)FIELDS * ATTEMPTS_IN_EACH_FIELD;
         n++, qe_scope_close(job, scope)) {
        size_t bits =
            n < ATTEMPTS_IN_EACH_FIELD ? n : n / ATTEMPTS_IN_EACH_FIELD * BITS_FOR_EACH_FIELD;
        bool extends = n >= ATTEMPTS_IN_EACH_FIELD && qe_field_is_finite(system->field) &&
                       qe_field_bits(system->field) < (double)bits;
        const qe_algebraic *point =
            extends ? attempt_in_larger_field(job, system, bits) : attempt(job, system, bits);
        if (point != NULL)
            return qe_scope_keep(job, scope, point);
    }
    qe_fail(job, QE_ERROR_UNSUPPORTED, "resultants gave no witness over %s",
            system->field->name->chars);
}
