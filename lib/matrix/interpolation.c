/* A determinant by evaluation and interpolation modulo several primes, and Chinese remaindering. In
 * characteristic p the entries are read as integers, and the result is reduced. */
#include <math.h>

#include "base/random.h"
#include "matrix/probe.h"
#include "poly/order.h"
#include "runtime/schedule.h"

/* With few possible monomials, or few variables, interpolation is dense: it solves for every
 * monomial that the degrees allow, which proves the result. Otherwise it first finds, with random
 * choices, which monomials occur. */
enum { FEW_MONOMIALS = 2000, FEW_VARIABLES = 3, MOST_MONOMIALS = 1 << 24 };
enum { PRIME_BITS = 61, LARGE_WORD_BITS = 50, MOST_TRIALS = 20 };

/* Bounds on the degree of the determinant in each variable, and then on its total degree. Each is
 * the sum of the rows' greatest degrees, or of the columns' if that is less. */
static const ulong *degree_bounds(qe_job *job, const qe_square *m)
{
    size_t vars = m->vars->length, width = vars + 1;
    ulong *greatest = QE_NEW_ARRAY(job, ulong, 2 * m->size * width),
          *bounds = qe_exponents_new(job, m->field, m->vars);
    slong *degrees = QE_NEW_ARRAY(job, slong, width);
    for (size_t i = 0; i < m->size * m->size; i++) {
        qe_spend(job, 10 * width);
        fmpz_mpoly_degrees_si(degrees, m->entries[i], m->ring);
        degrees[vars] = fmpz_mpoly_total_degree_si(m->entries[i], m->ring);
        ulong *row = greatest + i / m->size * width,
              *column = greatest + (m->size + i % m->size) * width;
        for (size_t v = 0; v < width && degrees[vars] > 0; v++) {
            row[v] = FLINT_MAX(row[v], (ulong)degrees[v]);
            column[v] = FLINT_MAX(column[v], (ulong)degrees[v]);
        }
    }
    for (size_t v = 0; v < width; v++) {
        ulong sums[2] = {0, 0};
        for (size_t line = 0; line < 2 * m->size; line++)
            sums[line / m->size] += greatest[line * width + v];
        bounds[v] = FLINT_MIN(sums[0], sums[1]);
    }
    return bounds;
}

static double possible_terms(const ulong *bounds, size_t vars)
{
    double box = 1, simplex = 1;
    for (size_t v = 0; v < vars; v++) {
        box *= (double)bounds[v] + 1;
        simplex *= (double)(bounds[vars] + v + 1) / (double)(v + 1);
    }
    return fmin(box, simplex);
}

double qe_count_possible_terms(qe_job *job, const qe_square *m)
{
    return possible_terms(degree_bounds(job, m), m->vars->length);
}

static const qe_exponent_rows *all_monomials(qe_job *job, const ulong *bounds, size_t vars)
{
    double room = possible_terms(bounds, vars) + 2;
    if (room > MOST_MONOMIALS)
        qe_fail(job, QE_ERROR_LIMIT, "dense interpolation would need more than 2^24 points");
    qe_exponent_rows *all = qe_exponent_rows_new(job, (size_t)room, vars + 1);
    for (all->count = 1;; all->count++) { /* count up like an odometer */
        ulong *next = all->exponents + all->count * all->width;
        _nmod_vec_set(next, next - all->width, (slong)vars);
        size_t v = 0;
        for (; v < vars && (next[v] == bounds[v] || qe_exponent_sum(next, vars) == bounds[vars]);
             v++)
            next[v] = 0;
        if (v == vars)
            return all;
        next[v]++;
    }
}

/* A bound on the bits of the determinant's coefficients. Hadamard's bound holds for them if each
 * entry is replaced by the sum of the absolute values of its coefficients. */
static double coefficient_bits(qe_job *job, const qe_square *m)
{
    fmpz *norm = qe_integers_new(job, 3)->at, *height = norm + 1, *squares = norm + 2;
    double bits = 0;
    for (size_t row = 0; row < m->size; row++) {
        fmpz_zero(squares);
        for (size_t column = 0; column < m->size; column++) {
            fmpz_mpoly_heights(height, norm, qe_square_at(m, row, column), m->ring);
            fmpz_addmul(squares, norm, norm);
        }
        bits += (double)fmpz_bits(squares) / 2;
    }
    return bits;
}

typedef struct {
    const qe_square *m;
    const qe_exponent_rows *monomials;
    ulong *primes;
    size_t prime_count;
} request;

/* The coefficients modulo one prime, or an empty list. */
static const void *image(qe_job *job, const void *argument, size_t index)
{
    const request *r = argument;
    const ulong *coefficients = qe_probe_coefficients(job, r->m, r->monomials, r->primes[index]);
    return coefficients != NULL ? qe_words_list_of(job, coefficients) : qe_words_list_new(job);
}

static bool is_empty(const void *list)
{
    return ((const qe_objects *)list)->length == 0;
}

/* Whether the field's own characteristic is large enough to be the only prime. */
static bool is_large_word(const fmpz_t p)
{
    return fmpz_abs_fits_ui(p) && fmpz_bits(p) > LARGE_WORD_BITS;
}

static ulong random_prime(qe_job *job, const qe_square *m)
{
    const fmpz *p = m->field->characteristic;
    return is_large_word(p) ? fmpz_get_ui(p)
                            : n_nextprime((UWORD(1) << PRIME_BITS) + (qe_random(job) >> 4), 1);
}

static void choose_primes(qe_job *job, request *r)
{
    r->prime_count = is_large_word(r->m->field->characteristic)
                         ? 1
                         : (size_t)((coefficient_bits(job, r->m) + 1) / PRIME_BITS) + 1;
    r->primes = QE_NEW_ARRAY(job, ulong, r->prime_count);
    for (size_t i = 0; i < r->prime_count; i++)
        r->primes[i] = i == 0 ? random_prime(job, r->m) : n_nextprime(r->primes[i - 1], 1);
}

static bool agrees_at_random_point(qe_job *job, const qe_square *m, const qe_mpoly *determinant)
{
    qe_residues *values = qe_residues_new(job, m->size, m->size, random_prime(job, m));
    ulong *point = qe_exponents_new(job, m->field, m->vars);
    for (size_t i = 0; i < m->vars->length; i++)
        point[i] = qe_random(job) % values->mod.n;
    for (size_t i = 0; i < m->size * m->size; i++) {
        qe_spend(job, m->size + 50 * m->vars->length * (size_t)m->entries[i]->length);
        nmod_mat_entry(values, i / m->size, i % m->size) =
            fmpz_mpoly_evaluate_all_nmod(m->entries[i], point, m->ring, values->mod);
    }
    qe_spend(job, 50 * m->vars->length * qe_mpoly_length(determinant));
    return nmod_mat_det(values) ==
           fmpz_mpoly_evaluate_all_nmod(determinant->numerator, point, m->ring, values->mod);
}

/* A wrong determinant passes one test only if the point is a zero of the error (Schwartz and
 * Zippel), or if the prime divides all of the error. */
static bool passes_tests(qe_job *job, const request *r, const qe_mpoly *determinant, ulong degree)
{
    double miss = ldexp((double)(degree + r->prime_count), -LARGE_WORD_BITS);
    size_t tests = (size_t)ceil(log(job->session->error_bound) / log(fmin(miss, 0.5)));
    bool passes = true;
    while (passes && tests-- > 0)
        passes = agrees_at_random_point(job, r->m, determinant);
    return passes;
}

static const qe_mpoly *combine(qe_job *job, const request *r, const qe_objects *images)
{
    size_t count = r->monomials->count;
    fmpz *coefficients = qe_integers_new(job, count)->at, *modulus = qe_integer_new(job);
    fmpz_one(modulus);
    for (size_t i = 0; i < r->prime_count; i++) {
        const ulong *residues = ((const qe_words_list *)images->items[i])->items[0];
        qe_spend(job, count * (200 + 10 * i));
        for (size_t j = 0; j < count; j++)
            fmpz_CRT_ui(coefficients + j, coefficients + j, modulus, residues[j], r->primes[i], 1);
        fmpz_mul_ui(modulus, modulus, r->primes[i]);
    }
    qe_mpoly *determinant = qe_mpoly_draft(job, r->m->field, r->m->vars);
    for (size_t j = 0; j < count; j++)
        qe_mpoly_push(job, determinant, coefficients + j,
                      r->monomials->exponents + j * r->monomials->width);
    qe_mpoly_sort(job, determinant);
    return determinant;
}

const qe_mpoly *qe_interpolate(qe_job *job, const qe_square *m)
{
    size_t vars = m->vars->length;
    const ulong *bounds = degree_bounds(job, m);
    double possible = possible_terms(bounds, vars);
    bool is_dense = job->session->certify || possible <= FEW_MONOMIALS ||
                    (vars <= FEW_VARIABLES && possible < MOST_MONOMIALS / 4.0);
    job->probable |= !is_dense;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
        request r = {.m = m};
        r.monomials =
            is_dense ? all_monomials(job, bounds, vars) : qe_probe_monomials(job, m, bounds);
        if (r.monomials == NULL)
            continue;
        choose_primes(job, &r);
        const qe_objects *images = qe_run_parts(job, r.prime_count, image, &r, is_empty);
        if (is_empty(qe_objects_last(images)))
            continue;
        const qe_mpoly *determinant = combine(job, &r, images);
        if (is_dense || passes_tests(job, &r, determinant, bounds[vars]))
            return determinant;
    }
    qe_fail(job, QE_ERROR_INTERNAL, "internal error: interpolation failed %d times", MOST_TRIALS);
}
