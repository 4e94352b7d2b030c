/* Chooses how to interpolate a black box, combines its images modulo primes, and tests whatever
 * rests on random choices. */
#include <math.h>

#include "base/random.h"
#include "modular/anchor.h"
#include "modular/images.h"
#include "runtime/schedule.h"

enum {
    /* With few possible monomials, or few variables, it solves for every monomial that the bounds
     * allow, which proves the result. Otherwise it first finds which monomials occur. */
    FEW_MONOMIALS = 2000,
    FEW_VARIABLES = 3,
    MOST_DENSE_MONOMIALS = 1 << 22,
    LONGEST_LINE = 2000, /* of a grid, whose cost is quadratic in this */
    FEW_PRIMES = 4,      /* so few are not worth ending early, and giving up the proof */
    PRIMES_IN_A_WAVE = 2 /* between tries at ending early */
};
enum { PRIME_BITS = 61, LARGE_WORD_BITS = 50, MOST_TRIALS = 20 };

typedef struct {
    const qe_black_box *box;
    const qe_exponent_rows *monomials;
    const qe_grid *grid;           /* or NULL */
    qe_anchor *anchor;             /* or NULL, for the result itself */
    ulong first_prime, last_prime; /* the second is 0 until one is used */
    ulong *wave;                   /* the primes being worked on */
    qe_integers *coefficients;     /* modulo the primes so far, whose product is `modulus` */
    fmpz *modulus;
} plan;

/* Whether the field's own characteristic is large enough for random points. */
static bool is_large_word(const fmpz_t p)
{
    return fmpz_abs_fits_ui(p) && fmpz_bits(p) > LARGE_WORD_BITS;
}

static ulong random_prime(qe_job *job, const qe_black_box *box)
{
    const fmpz *p = box->inputs.field->characteristic;
    return is_large_word(p) ? fmpz_get_ui(p)
                            : n_nextprime((UWORD(1) << PRIME_BITS) + (qe_random(job) >> 4), 1);
}

static ulong highest_degree(const qe_black_box *box)
{
    ulong highest = 0;
    for (size_t v = 0; v < box->inputs.vars->length; v++)
        highest = FLINT_MAX(highest, box->bounds.degrees[v]);
    return highest;
}

static size_t primes_for(double bits)
{
    return (size_t)((fmax(bits, 0) + 1) / PRIME_BITS) + 1;
}

/* A list with the coefficients modulo one prime, or an empty list after bad luck. */
static const void *image(qe_job *job, const void *argument, size_t index)
{
    const plan *p = argument;
    const ulong *coefficients =
        p->grid != NULL ? qe_grid_coefficients(job, p->grid, p->wave[index])
                        : qe_probe_coefficients(job, p->box, p->monomials, p->wave[index]);
    return coefficients != NULL ? qe_words_list_of(job, coefficients) : qe_words_list_new(job);
}

static bool is_empty(const void *list)
{
    return ((const qe_objects *)list)->length == 0;
}

/* Adds the images modulo that many more primes. False after bad luck. */
static bool add_primes(qe_job *job, plan *p, size_t count)
{
    qe_scope scope = qe_scope_open(job);
    p->wave = QE_NEW_ARRAY(job, ulong, count);
    for (size_t i = 0; i < count; i++) {
        p->last_prime = p->last_prime == 0 ? p->first_prime : n_nextprime(p->last_prime, 1);
        p->wave[i] = p->last_prime;
    }
    const qe_objects *images = qe_run_parts(job, count, image, p, is_empty);
    bool is_lucky = !is_empty(qe_objects_last(images));
    for (size_t i = 0; is_lucky && i < count; i++) {
        nmod_t mod;
        nmod_init(&mod, p->wave[i]);
        ulong scale = p->anchor != NULL ? qe_anchor_scale(job, p->anchor, mod) : 1;
        is_lucky = scale != 0;
        qe_add_image(job, p->coefficients, p->modulus,
                     ((const qe_words_list *)images->items[i])->items[0], scale, mod);
    }
    qe_scope_close(job, scope);
    return is_lucky;
}

/* The anchor's value is about as long as the coefficients, so the first wave is nearly enough. */
static bool add_primes_until_lifted(qe_job *job, plan *p)
{
    double bits = (double)fmpz_bits(p->anchor->value) - 2 * (double)highest_degree(p->box);
    bool is_lucky = add_primes(job, p, primes_for(bits));
    while (is_lucky && !qe_seem_lifted(job, p->anchor, p->coefficients, p->modulus))
        is_lucky = add_primes(job, p, PRIMES_IN_A_WAVE);
    return is_lucky;
}

static bool find_coefficients(qe_job *job, plan *p, bool may_scale)
{
    const fmpz *characteristic = p->box->inputs.field->characteristic;
    p->coefficients = qe_integers_new(job, p->monomials->count);
    fmpz_one(p->modulus = qe_integer_new(job));
    if (is_large_word(characteristic) || (p->grid != NULL && fmpz_abs_fits_ui(characteristic) &&
                                          fmpz_get_ui(characteristic) > highest_degree(p->box))) {
        p->first_prime = fmpz_get_ui(characteristic);
        return add_primes(job, p, 1);
    }
    size_t enough = primes_for(p->box->bits);
    p->first_prime = random_prime(job, p->box);
    if (may_scale && enough > FEW_PRIMES && fmpz_is_zero(characteristic))
        p->anchor = qe_anchor_new(job, p->box, random_prime(job, p->box));
    return p->anchor != NULL ? add_primes_until_lifted(job, p) : add_primes(job, p, enough);
}

static qe_mpoly *assembled(qe_job *job, const plan *p)
{
    qe_mpoly *result = qe_mpoly_draft(job, p->box->inputs.field, p->box->inputs.vars);
    for (size_t j = 0; j < p->monomials->count; j++)
        qe_mpoly_push(job, result, p->coefficients->at + j,
                      p->monomials->exponents + j * p->monomials->width);
    qe_mpoly_sort(job, result);
    return result;
}

qe_test_point qe_random_test_point(qe_job *job, const qe_black_box *box)
{
    const qe_numerators *inputs = &box->inputs;
    qe_test_point s = {.point = qe_exponents_new(job, inputs->field, inputs->vars),
                       .values = qe_values_new(job, box)};
    nmod_init(&s.mod, random_prime(job, box));
    for (size_t v = 0; v < inputs->vars->length; v++)
        s.point[v] = qe_random(job) % s.mod.n;
    for (size_t i = 0; i < inputs->count; i++) {
        qe_spend(job, 50 * inputs->vars->length * (size_t)inputs->at[i]->length);
        s.values[i] = fmpz_mpoly_evaluate_all_nmod(inputs->at[i], s.point, inputs->ring, s.mod);
    }
    return s;
}

static bool agrees_at_random_point(qe_job *job, const plan *p, const qe_mpoly *result)
{
    const qe_numerators *inputs = &p->box->inputs;
    qe_test_point s = qe_random_test_point(job, p->box);
    qe_spend(job, p->box->work + 50 * inputs->vars->length * qe_mpoly_length(result));
    ulong scale = p->anchor != NULL ? qe_anchor_scale(job, p->anchor, s.mod) : 1;
    return scale != 0 &&
           nmod_mul(p->box->apply(p->box, s.values, s.mod), scale, s.mod) ==
               fmpz_mpoly_evaluate_all_nmod(result->numerator, s.point, inputs->ring, s.mod);
}

/* A wrong result passes one test only if the point is a zero of the error (Schwartz and Zippel), or
 * if the prime divides all of the error. */
static bool passes_tests(qe_job *job, const plan *p, const qe_mpoly *result)
{
    double bits = p->box->bits + (double)(fmpz_bits(p->modulus) + 2 * p->box->bounds.total);
    double miss = ldexp((double)(p->box->bounds.total + primes_for(bits)), -LARGE_WORD_BITS);
    size_t tests = (size_t)ceil(log(job->session->error_bound) / log(fmin(miss, 0.5)));
    bool passes = true;
    job->probable = true;
    while (passes && tests-- > 0)
        passes = agrees_at_random_point(job, p, result);
    return passes;
}

/* NULL after bad luck. */
static qe_mpoly *try_interpolating(qe_job *job, const qe_black_box *box, bool may_scale)
{
    size_t vars = box->inputs.vars->length;
    double possible = qe_count_monomials(&box->bounds, vars);
    bool is_dense = job->session->certify || possible <= FEW_MONOMIALS ||
                    (vars <= FEW_VARIABLES && possible < MOST_DENSE_MONOMIALS);
    plan p = {.box = box};
    p.monomials = is_dense ? qe_all_monomials(job, box) : qe_probe_monomials(job, box);
    if (is_dense && highest_degree(box) < LONGEST_LINE)
        p.grid = qe_grid_new(job, box, p.monomials);
    if (p.monomials == NULL || !find_coefficients(job, &p, may_scale))
        return NULL;
    qe_mpoly *result = assembled(job, &p);
    return (is_dense && p.anchor == NULL) || passes_tests(job, &p, result) ? result : NULL;
}

static qe_mpoly *interpolate(qe_job *job, const qe_black_box *box, bool may_scale)
{
    qe_step outer = qe_begin_step(job, "interpolation");
    qe_scope scope = qe_scope_open(job);
    qe_mpoly *result = NULL;
    for (int trial = 0; result == NULL; trial++) {
        if (trial == MOST_TRIALS)
            qe_fail(job, QE_ERROR_INTERNAL, "internal error: interpolation failed %d times", trial);
        result = qe_scope_keep(job, scope, try_interpolating(job, box, may_scale));
    }
    qe_end_step(job, outer);
    return result;
}

qe_mpoly *qe_interpolate(qe_job *job, const qe_black_box *box)
{
    return interpolate(job, box, false);
}

qe_mpoly *qe_interpolate_up_to_unit(qe_job *job, const qe_black_box *box)
{
    return interpolate(job, box, !job->session->certify);
}
