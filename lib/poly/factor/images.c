/* Proves a polynomial irreducible from images in one variable, made by putting random values modulo
 * a prime for the others. If an image keeps its degree, so does the image of each factor. So if the
 * content in the main variable is trivial and one such image is irreducible, so is the polynomial.
 */
#include "poly/factor/images.h"

#include "base/random.h"

/* A random image of degree d is irreducible about once in d times, so only low degrees pay. */
enum { HIGHEST_MAIN_DEGREE = 4, TRIALS_FOR_EACH_DEGREE = 3 };

/* Small primes make the test quick. Several are tried, since few polynomials split modulo all. */
static const ulong PRIMES[] = {1019, 1021, 1031, 1033, 1039, 1049,
                               1051, 1061, 1063, 1069, 1087, 1091};

typedef struct {
    nmod_poly_t line, other;
    const qe_mpoly *p;
    size_t length, width, main;
    slong *degrees;
    ulong *exponents; /* of each term */
    ulong *values;    /* of each term, at the present point */
    ulong *powers;
} images;

static void destroy(void *object)
{
    nmod_poly_clear(((images *)object)->line);
    nmod_poly_clear(((images *)object)->other);
}

bool qe_has_images(const qe_field *field)
{
    return field->base == NULL && fmpz_abs_fits_ui(field->characteristic);
}

static images *images_of(qe_job *job, const qe_mpoly *p)
{
    images *im = QE_NEW(job, images, destroy);
    nmod_poly_init(im->line, PRIMES[0]);
    nmod_poly_init(im->other, PRIMES[0]);
    im->p = p;
    im->length = qe_mpoly_length(p);
    im->width = p->vars->length + p->field->slots;
    im->degrees = QE_NEW_ARRAY(job, slong, im->width);
    im->exponents = QE_NEW_ARRAY(job, ulong, im->length * im->width);
    im->values = QE_NEW_ARRAY(job, ulong, im->length);
    im->powers = QE_NEW_ARRAY(job, ulong, p->degree + 1);
    fmpz_mpoly_degrees_si(im->degrees, p->numerator, p->ring);
    for (size_t term = 0; term < im->length; term++)
        fmpz_mpoly_get_term_exp_ui(im->exponents + term * im->width, p->numerator, (slong)term,
                                   p->ring);
    for (size_t var = 1; var < p->vars->length; var++)
        im->main = im->degrees[var] < im->degrees[im->main] ? var : im->main;
    return im;
}

static ulong exponent(const images *im, size_t term, size_t var)
{
    return im->exponents[term * im->width + var];
}

static void move_to_point(qe_job *job, images *im, size_t trial)
{
    qe_spend(job, 1000 + 6 * im->length * im->width);
    nmod_t mod;
    nmod_init(&mod, qe_field_is_modular(im->p->field)
                        ? fmpz_get_ui(im->p->field->characteristic)
                        : PRIMES[trial % (sizeof PRIMES / sizeof *PRIMES)]);
    im->line->mod = im->other->mod = mod;
    for (size_t term = 0; term < im->length; term++)
        im->values[term] = fmpz_fdiv_ui(im->p->numerator->coeffs + term, mod.n);
    for (size_t var = 0; var < im->p->vars->length; var++) {
        ulong value = 1 + qe_mix(im->p->hash + trial, var) % (mod.n - 1);
        im->powers[0] = 1;
        for (slong k = 1; k <= im->degrees[var]; k++)
            im->powers[k] = nmod_mul(im->powers[k - 1], value, mod);
        for (size_t term = 0; term < im->length; term++)
            if (exponent(im, term, var) > 0)
                im->values[term] =
                    nmod_mul(im->values[term], im->powers[exponent(im, term, var)], mod);
    }
}

/* Sets `image` to the polynomial in `var` alone, at the present point and up to scaling `var`.
 * Unless that is the main variable, only the coefficient of main^power is taken. Returns the degree
 * before reduction modulo the prime, or -1 if there are no terms. */
static slong restrict_to(nmod_poly_t image, const images *im, size_t var, ulong power)
{
    slong length = im->degrees[var] + 1, degree = -1;
    nmod_poly_fit_length(image, length);
    _nmod_vec_zero(image->coeffs, length);
    for (size_t term = 0; term < im->length; term++) {
        if (var != im->main && exponent(im, term, im->main) != power)
            continue;
        ulong k = exponent(im, term, var);
        image->coeffs[k] = nmod_add(image->coeffs[k], im->values[term], image->mod);
        degree = FLINT_MAX(degree, (slong)k);
    }
    _nmod_poly_set_length(image, length);
    _nmod_poly_normalise(image);
    return degree;
}

/* Whether images prove that `var` does not occur in the content, the gcd of the coefficients. */
static bool content_lacks(qe_job *job, images *im, size_t var)
{
    bool keeps_degree = false;
    nmod_poly_zero(im->line);
    for (ulong power = 0; power <= (ulong)im->degrees[im->main]; power++) {
        qe_spend(job, 200 + 2 * im->length + 10 * (uint64_t)(im->degrees[var] * im->degrees[var]));
        slong degree = restrict_to(im->other, im, var, power);
        if (degree == 0)
            return true;
        keeps_degree |= degree > 0 && nmod_poly_degree(im->other) == degree;
        nmod_poly_gcd(im->line, im->line, im->other);
        if (keeps_degree && nmod_poly_degree(im->line) == 0)
            return true;
    }
    return false;
}

static bool has_irreducible_image(qe_job *job, images *im)
{
    slong degree = im->degrees[im->main];
    for (size_t trial = 1; degree <= HIGHEST_MAIN_DEGREE; move_to_point(job, im, trial++)) {
        qe_spend(job, 2000 * (uint64_t)degree);
        restrict_to(im->line, im, im->main, 0);
        if (nmod_poly_degree(im->line) == degree && nmod_poly_is_irreducible(im->line))
            return true;
        if (trial == TRIALS_FOR_EACH_DEGREE * (size_t)degree)
            break;
    }
    return false;
}

qe_factor_hint qe_hint_at_factors(qe_job *job, const qe_mpoly *p, const qe_var **main)
{
    qe_scope scope = qe_scope_open(job);
    images *im = images_of(job, p);
    *main = p->vars->items[im->main];
    move_to_point(job, im, 0);
    qe_factor_hint hint = QE_IRREDUCIBLE;
    for (size_t var = 0; var < p->vars->length && hint == QE_IRREDUCIBLE; var++)
        if (var != im->main && !content_lacks(job, im, var))
            hint = QE_MAY_HAVE_CONTENT;
    if (hint == QE_IRREDUCIBLE && im->degrees[im->main] > 1 && !has_irreducible_image(job, im))
        hint = QE_MAY_FACTOR;
    qe_scope_close(job, scope);
    return hint;
}
