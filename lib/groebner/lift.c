/* Lifts images modulo lucky primes to QQ, by Chinese remaindering and rational reconstruction. */
#include <math.h>

#include "groebner/run.h"
#include "modular/primes.h"

enum { SMALL_FRACTION_BITS = 12 }; /* a fraction this short needs only the primes that must agree */

/* A fraction is accepted if it is this many bits shorter than the modulus. A wrong one passes by
 * chance with a probability near 2^-margin for each bit of the modulus. The margin is also nearly
 * as long as all the primes that must agree, so even a small fraction needs them all. */
static size_t margin_bits(const qe_job *job, size_t primes)
{
    size_t by_chance =
        (size_t)ceil(log2((double)(primes * QE_PRIME_BITS) / job->session->error_bound));
    return FLINT_MAX(by_chance, qe_agreeing_primes(job) * QE_PRIME_BITS - SMALL_FRACTION_BITS);
}

/* Chinese remaindering for the job's first primes. */
typedef struct qe_remaindering {
    size_t count, margin;
    fmpz_t modulus;
    fmpz_comb_t comb;
    fmpz_comb_temp_t scratch;
    ulong words[]; /* the primes, and later the residues */
} remaindering;

static void destroy(void *object)
{
    remaindering *crt = object;
    fmpz_comb_temp_clear(crt->scratch);
    fmpz_comb_clear(crt->comb);
    fmpz_clear(crt->modulus);
}

static remaindering *remaindering_for(qe_job *job, const qe_run *run, size_t count)
{
    remaindering *latest = run->modular->remaindering;
    if (latest != NULL && latest->count == count)
        return latest;
    qe_run_image(job, run, count - 1);
    qe_random_prime(job, count - 1); /* another job may have made the images and drawn these */
    qe_spend(job, 1000 * count);
    remaindering *crt = qe_new(job, sizeof *crt + count * sizeof(ulong), destroy);
    crt->count = count;
    crt->margin = margin_bits(job, count);
    fmpz_init_set_ui(crt->modulus, 1);
    for (size_t i = 0; i < count; i++) {
        crt->words[i] = job->primes[i];
        fmpz_mul_ui(crt->modulus, crt->modulus, crt->words[i]);
    }
    fmpz_comb_init(crt->comb, crt->words, (slong)count);
    fmpz_comb_temp_init(crt->scratch, crt->comb);
    return QE_ASSIGN(run->modular->remaindering, crt);
}

static bool is_short(const remaindering *crt, const fmpz_t numerator, const fmpz_t denominator)
{
    return fmpz_bits(numerator) + fmpz_bits(denominator) + crt->margin <= fmpz_bits(crt->modulus);
}

/* Turns a residue into a short numerator over `denominator`, if it can. */
static bool reconstruct(const remaindering *crt, fmpz_t value, fmpz_t denominator)
{
    fmpz_one(denominator);
    fmpz_smod(value, value, crt->modulus);
    if (is_short(crt, value, denominator))
        return true;
    fmpz_t residue;
    fmpz_init(residue);
    fmpz_mod(residue, value, crt->modulus);
    bool found = _fmpq_reconstruct_fmpz(value, denominator, residue, crt->modulus);
    fmpz_clear(residue);
    return found && is_short(crt, value, denominator);
}

/* The coefficients share most of their denominator, so each is first multiplied by the common
 * denominator so far. The last term goes first: it tends to be the largest, so it fails soonest. */
static bool try_lift(qe_job *job, const qe_run *run, remaindering *crt, size_t index,
                     qe_integers *lifted)
{
    fmpz *common = qe_integers_new(job, 2)->at, *denominator = common + 1;
    const uint32_t **images = QE_NEW_ARRAY(job, const uint32_t *, crt->count);
    for (size_t i = 0; i < crt->count; i++)
        images[i] = run->modular->images->items[i]->items[index];
    fmpz_one(common);
    for (size_t term = lifted->length; term-- > 0;) {
        qe_spend(job, 200 + 60 * crt->count);
        fmpz *value = lifted->at + term;
        for (size_t i = 0; i < crt->count; i++)
            crt->words[i] = images[i][term];
        fmpz_multi_CRT_ui(value, crt->words, crt->comb, crt->scratch, 0);
        fmpz_mul(value, value, common);
        if (!reconstruct(crt, value, denominator))
            return false;
        if (!fmpz_is_one(denominator)) {
            fmpz_mul(common, common, denominator);
            _fmpz_vec_scalar_mul_fmpz(value + 1, value + 1, (slong)(lifted->length - term - 1),
                                      denominator);
        }
    }
    return true;
}

const qe_integers *qe_lift(qe_job *job, const qe_run *run, size_t index, size_t length)
{
    qe_integers *lifted = qe_integers_new(job, length);
    if (length == 1) { /* every image is monic */
        fmpz_one(lifted->at);
        return lifted;
    }
    qe_step outer = qe_begin_step(job, "lifting to QQ");
    qe_scope scope = qe_scope_open(job);
    size_t count = run->modular->images->length;
    while (!try_lift(job, run, remaindering_for(job, run, count), index, lifted)) {
        count += count < 8 ? 1 : 2 + count / 32 * 2; /* by about 1/16, to waste few replays */
        qe_scope_close(job, scope);
    }
    qe_scope_close(job, scope);
    qe_end_step(job, outer);
    return lifted;
}
