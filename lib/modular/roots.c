/* The roots of a product of distinct linear factors modulo a large prime, after Rabin,
 * "Probabilistic algorithms in finite fields". FLINT finds them in one call, which cannot be
 * interrupted and takes seconds at a high degree. So it gets only small factors. */
#include "modular/roots.h"

#include "base/memory.h"
#include "base/random.h"

/* FLINT takes a few milliseconds up to this degree. Above it, a random split is almost sure to be
 * proper: it fails with a chance of about 2^-255. */
enum { MOST_ROOTS_AT_ONCE = 256 };

/* The time of one product modulo a polynomial, for each unit of its degree. */
enum { PRODUCT_NANOSECONDS = 1000 };

typedef struct {
    nmod_poly_t inverse, shifted, power, factor, cofactor;
} splitting;

static void destroy_splitting(void *object)
{
    splitting *s = object;
    nmod_poly_clear(s->inverse);
    nmod_poly_clear(s->shifted);
    nmod_poly_clear(s->power);
    nmod_poly_clear(s->factor);
    nmod_poly_clear(s->cofactor);
}

static splitting *splitting_new(qe_job *job, nmod_t mod)
{
    splitting *s = QE_NEW(job, splitting, destroy_splitting);
    nmod_poly_init_mod(s->inverse, mod);
    nmod_poly_init_mod(s->shifted, mod);
    nmod_poly_init_mod(s->power, mod);
    nmod_poly_init_mod(s->factor, mod);
    nmod_poly_init_mod(s->cofactor, mod);
    return s;
}

/* Sets `power` to shifted^exponent modulo f. */
static void raise_to(qe_job *job, splitting *s, ulong exponent, const nmod_poly_t f)
{
    nmod_poly_reverse(s->inverse, f, f->length);
    nmod_poly_inv_series(s->inverse, s->inverse, f->length);
    nmod_poly_one(s->power);
    for (ulong bit = FLINT_BIT_COUNT(exponent); bit-- > 0;) {
        qe_pass_time(job, PRODUCT_NANOSECONDS * (uint64_t)f->length);
        nmod_poly_mulmod_preinv(s->power, s->power, s->power, f, s->inverse);
        if (exponent >> bit & 1) {
            nmod_poly_mul(s->power, s->power, s->shifted);
            nmod_poly_rem(s->power, s->power, f);
        }
    }
}

/* By Euler's criterion, (r + a)^((p - 1) / 2) is 1 just if r + a is a non-zero square. For a random
 * a that holds at about half of the roots r, and those go to the factor. */
static const splitting *split(qe_job *job, const nmod_poly_t f)
{
    splitting *s = splitting_new(job, f->mod);
    nmod_poly_set_coeff_ui(s->shifted, 1, 1);
    nmod_poly_set_coeff_ui(s->shifted, 0, qe_random(job) % f->mod.n);
    raise_to(job, s, (f->mod.n - 1) / 2, f);
    nmod_poly_sub_ui(s->power, s->power, 1);
    nmod_poly_gcd(s->factor, s->power, f);
    qe_pass_time(job, PRODUCT_NANOSECONDS * (uint64_t)f->length);
    nmod_poly_div(s->cofactor, f, s->factor);
    return s;
}

bool qe_distinct_roots(qe_job *job, ulong *roots, const nmod_poly_t f)
{
    if (nmod_poly_degree(f) <= MOST_ROOTS_AT_ONCE)
        return nmod_poly_find_distinct_nonzero_roots(roots, f);
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    const splitting *s = split(job, f);
    slong degree = nmod_poly_degree(s->factor);
    bool found = degree > 0 && degree < nmod_poly_degree(f) &&
                 qe_distinct_roots(job, roots, s->factor) &&
                 qe_distinct_roots(job, roots + degree, s->cofactor);
    qe_scope_close(job, scope);
    return found;
}
