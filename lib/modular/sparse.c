/* Sparse interpolation, after Ben-Or and Tiwari, "A deterministic algorithm for sparse multivariate
 * polynomial interpolation", with exponents found by discrete logarithms.
 *
 * At the point base^k a polynomial is the sum of its coefficients times the k-th powers of its
 * monomials' values at `base`. So the sequence of values has a linear recurrence, which reveals the
 * monomials. Once they are known, a Vandermonde system gives the coefficients. */
#include "base/random.h"
#include "modular/images.h"
#include "modular/roots.h"

enum { FEWEST_ROOTS_AT_ONCE = 4096 };

/* Walks through the points shift * base^k. */
typedef struct {
    const qe_black_box *box;
    nmod_t mod;
    ulong *terms, *ratios; /* of all the inputs' terms in turn */
    ulong *values;         /* of the inputs */
} walker;

static ulong monomial_value(const ulong *exponents, const ulong *point, size_t count, nmod_t mod)
{
    ulong value = 1;
    for (size_t i = 0; i < count; i++)
        if (exponents[i] != 0)
            value = nmod_mul(value, nmod_pow_ui(point[i], exponents[i], mod), mod);
    return value;
}

static walker *start_walk(qe_job *job, const qe_black_box *box, ulong prime, const ulong *base,
                          const ulong *shift)
{
    const qe_numerators *inputs = &box->inputs;
    size_t count = 0, vars = inputs->vars->length;
    for (size_t i = 0; i < inputs->count; i++)
        count += (size_t)inputs->at[i]->length;
    nmod_t mod;
    nmod_init(&mod, prime);
    walker *w = QE_NEW(job, walker, NULL);
    *w = (walker){box, mod, QE_NEW_ARRAY(job, ulong, count), QE_NEW_ARRAY(job, ulong, count),
                  qe_values_new(job, box)};
    ulong *exponents = qe_exponents_new(job, inputs->field, inputs->vars);
    for (size_t i = 0, next = 0; i < inputs->count; i++)
        for (slong term = 0; term < inputs->at[i]->length; term++, next++) {
            qe_spend(job, 50 * vars);
            fmpz_mpoly_get_term_exp_ui(exponents, inputs->at[i], term, inputs->ring);
            w->terms[next] = fmpz_fdiv_ui(inputs->at[i]->coeffs + term, prime);
            if (shift != NULL)
                w->terms[next] =
                    nmod_mul(w->terms[next], monomial_value(exponents, shift, vars, mod), mod);
            w->ratios[next] = monomial_value(exponents, base, vars, mod);
        }
    return w;
}

static ulong next_value(qe_job *job, walker *w)
{
    const qe_numerators *inputs = &w->box->inputs;
    size_t next = 0;
    for (size_t i = 0; i < inputs->count; i++) {
        w->values[i] = 0;
        for (slong term = 0; term < inputs->at[i]->length; term++, next++) {
            w->values[i] = nmod_add(w->values[i], w->terms[next], w->mod);
            w->terms[next] = nmod_mul(w->terms[next], w->ratios[next], w->mod);
        }
    }
    qe_spend(job, w->box->work + 4 * next);
    return w->box->apply(w->box, w->values, w->mod);
}

static const ulong *walk(qe_job *job, walker *w, size_t count)
{
    ulong *values = QE_NEW_ARRAY(job, ulong, count);
    for (size_t k = 0; k < count; k++)
        values[k] = next_value(job, w);
    return values;
}

static ulong *random_point(qe_job *job, size_t count, ulong prime)
{
    ulong *point = QE_NEW_ARRAY(job, ulong, count);
    for (size_t i = 0; i < count; i++)
        point[i] = 2 + qe_random(job) % (prime - 2);
    return point;
}

/* Sets each of `count` quotients to a / b at one root, for polynomials of that length. False if b
 * vanishes at one. The roots are taken in parts, since FLINT cannot be interrupted. */
static bool evaluate_quotient(qe_job *job, ulong *quotients, const ulong *a, const ulong *b,
                              const ulong *roots, size_t count, nmod_t mod)
{
    size_t share = FLINT_MAX(FEWEST_ROOTS_AT_ONCE, count / 16);
    ulong *divisors = QE_NEW_ARRAY(job, ulong, count);
    for (size_t first = 0; first < count; first += share) {
        slong n = (slong)FLINT_MIN(share, count - first);
        qe_spend(job, 12000 * (uint64_t)n);
        ulong **tree = _nmod_poly_tree_alloc(n);
        _nmod_poly_tree_build(tree, roots + first, n, mod);
        _nmod_poly_evaluate_nmod_vec_fast_precomp(quotients + first, a, (slong)count, tree, n, mod);
        _nmod_poly_evaluate_nmod_vec_fast_precomp(divisors + first, b, (slong)count, tree, n, mod);
        _nmod_poly_tree_free(tree, n);
    }
    for (size_t j = 0; j < count; j++) {
        if (divisors[j] == 0)
            return false;
        quotients[j] = nmod_div(quotients[j], divisors[j], mod);
    }
    return true;
}

/* The c with sum c[j] * roots[j]^k = values[k] for k from 0 to `count`, which is one equation more
 * than is needed. NULL if there is none, or if two roots are equal. */
static const ulong *solve_vandermonde(qe_job *job, const ulong *roots, const ulong *values,
                                      size_t count, nmod_t mod)
{
    slong n = (slong)count;
    ulong *master = QE_NEW_ARRAY(job, ulong, count + 1),
          *reversed = QE_NEW_ARRAY(job, ulong, count + 1);
    ulong *product = QE_NEW_ARRAY(job, ulong, 2 * count + 1);
    ulong *solution = QE_NEW_ARRAY(job, ulong, count);
    qe_spend(job, 2000 * count);
    for (size_t k = 0; k <= count; k++)
        reversed[count - k] = values[k];
    _nmod_poly_product_roots_nmod_vec(master, roots, n, mod);
    qe_spend(job, 1000 * count);
    _nmod_poly_mul(product, master, n + 1, reversed, n + 1, mod);
    if (product[count] != 0 || count == 0)
        return product[count] != 0 ? NULL : solution;
    _nmod_poly_derivative(reversed, master, n + 1, mod);
    return evaluate_quotient(job, solution, product + count + 1, reversed, roots, count, mod)
               ? solution
               : NULL;
}

const ulong *qe_probe_coefficients(qe_job *job, const qe_black_box *box,
                                   const qe_exponent_rows *monomials, ulong prime)
{
    const ulong *base = random_point(job, box->inputs.vars->length, prime);
    walker *w = start_walk(job, box, prime, base, NULL);
    ulong *roots = QE_NEW_ARRAY(job, ulong, monomials->count);
    for (size_t j = 0; j < monomials->count; j++)
        roots[j] = monomial_value(monomials->exponents + j * monomials->width, base,
                                  box->inputs.vars->length, w->mod);
    return solve_vandermonde(job, roots, walk(job, w, monomials->count + 1), monomials->count,
                             w->mod);
}

/* A prime above 2^61 with only small factors in p - 1, so that logarithms are cheap. */
static ulong smooth_prime(qe_job *job)
{
    static const ulong FACTORS[] = {2, 2, 3, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31};
    for (;;) {
        ulong order = 2;
        while (order < UWORD(1) << 56)
            order *= FACTORS[qe_random(job) % (sizeof FACTORS / sizeof FACTORS[0])];
        order <<= 62 - FLINT_BIT_COUNT(order);
        if (n_is_prime(order + 1))
            return order + 1;
    }
}

typedef struct {
    nmod_berlekamp_massey_t recurrence;
    nmod_discrete_log_pohlig_hellman_t logarithms;
    ulong prime, generator;
    const ulong *base, *coefficients;
    ulong *roots;
    size_t count;
} discovery;

static void destroy_discovery(void *object)
{
    discovery *d = object;
    nmod_berlekamp_massey_clear(d->recurrence);
    nmod_discrete_log_pohlig_hellman_clear(d->logarithms);
}

/* Takes values until a few more leave the recurrence as it was. */
static bool find_roots(qe_job *job, discovery *d, walker *w)
{
    slong taken = 0;
    do {
        slong batch = 8 + taken / 4;
        nmod_berlekamp_massey_add_points(d->recurrence, walk(job, w, (size_t)batch), batch);
        taken += batch;
        qe_spend(job, 2000 * (uint64_t)taken);
        nmod_berlekamp_massey_reduce(d->recurrence);
        d->count = (size_t)nmod_poly_degree(nmod_berlekamp_massey_V_poly(d->recurrence));
    } while ((size_t)taken < 2 * d->count + 4);
    d->roots = QE_NEW_ARRAY(job, ulong, d->count);
    qe_spend(job, 200000 * d->count);
    if (!qe_distinct_roots(job, d->roots, nmod_berlekamp_massey_V_poly(d->recurrence)))
        return false;
    d->coefficients = solve_vandermonde(job, d->roots, nmod_berlekamp_massey_points(d->recurrence),
                                        d->count, w->mod);
    return d->coefficients != NULL;
}

/* Finds the exponents of the variables from `first` on, for as many as fit in one logarithm.
 * Multiplying those variables by powers of the generator multiplies each coefficient by a power of
 * it, and the digits of that power are the exponents. Returns the next variable, or 0 for bad luck.
 */
static size_t find_exponents(qe_job *job, const discovery *d, const qe_black_box *box, size_t first,
                             qe_exponent_rows *found)
{
    const ulong *degrees = box->bounds.degrees;
    size_t vars = box->inputs.vars->length, end = first;
    ulong *shift = QE_NEW_ARRAY(job, ulong, vars), stride = 1;
    for (size_t i = 0; i < vars; i++)
        shift[i] = 1;
    for (; end < vars && degrees[end] < (d->prime - 1) / stride; stride *= degrees[end++] + 1)
        shift[end] = n_powmod2(d->generator, (slong)stride, d->prime);
    walker *w = start_walk(job, box, d->prime, d->base, shift);
    nmod_t mod = w->mod;
    const ulong *shifted =
        solve_vandermonde(job, d->roots, walk(job, w, d->count + 1), d->count, mod);
    for (size_t j = 0; shifted != NULL && j < d->count; j++) {
        qe_spend(job, 5000);
        if (shifted[j] == 0 || d->coefficients[j] == 0)
            return 0;
        ulong digits = nmod_discrete_log_pohlig_hellman_run(
            d->logarithms, nmod_div(shifted[j], d->coefficients[j], mod));
        for (size_t i = first; i < end; digits /= degrees[i++] + 1)
            found->exponents[j * found->width + i] = digits % (degrees[i] + 1);
    }
    return shifted != NULL ? end : 0;
}

const qe_exponent_rows *qe_probe_monomials(qe_job *job, const qe_black_box *box)
{
    discovery *d = QE_NEW(job, discovery, destroy_discovery);
    d->prime = smooth_prime(job);
    nmod_berlekamp_massey_init(d->recurrence, d->prime);
    nmod_discrete_log_pohlig_hellman_init(d->logarithms);
    nmod_discrete_log_pohlig_hellman_precompute_prime(d->logarithms, d->prime);
    d->generator = nmod_discrete_log_pohlig_hellman_primitive_root(d->logarithms);
    d->base = random_point(job, box->inputs.vars->length, d->prime);
    if (!find_roots(job, d, start_walk(job, box, d->prime, d->base, NULL)))
        return NULL;
    qe_exponent_rows *found = qe_exponent_rows_new(job, d->count, box->inputs.vars->length + 1);
    for (size_t first = 0; first < box->inputs.vars->length;)
        if ((first = find_exponents(job, d, box, first, found)) == 0)
            return NULL;
    return found;
}
