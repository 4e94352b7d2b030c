/* Chinese remaindering that ends early, for a polynomial that is wanted up to a constant. */
#include "modular/anchor.h"

#include "base/random.h"

enum {
    RATIOS = 3,      /* more would leave a smaller common factor in the values */
    REACH = 3,       /* of the points' coordinates, which add to the values' length */
    TRIALS = 8,      /* for an anchor where the result is not zero */
    MARGIN_BITS = 20 /* this only avoids wasted tests, since every result is tested afterwards */
};

void qe_add_image(qe_job *job, qe_integers *residues, fmpz_t modulus, const ulong *images,
                  ulong scale, nmod_t mod)
{
    ulong inverse = n_invmod(fmpz_fdiv_ui(modulus, mod.n), mod.n);
    for (size_t i = 0; i < residues->length; i++) {
        qe_spend(job, 100 + 4 * (uint64_t)fmpz_size(modulus));
        fmpz *residue = residues->at + i;
        ulong error = nmod_sub(nmod_mul(images[i], scale, mod), fmpz_fdiv_ui(residue, mod.n), mod);
        ulong digit = nmod_mul(error, inverse, mod);
        if (digit <= mod.n / 2)
            fmpz_addmul_ui(residue, modulus, digit);
        else
            fmpz_submul_ui(residue, modulus, mod.n - digit);
    }
    qe_charge(job, residues, residues->length * sizeof(ulong));
    fmpz_mul_ui(modulus, modulus, mod.n);
}

static const qe_integers *inputs_at_small_point(qe_job *job, const qe_numerators *inputs)
{
    size_t slots = inputs->vars->length + 1;
    fmpz *coordinates = qe_integers_new(job, slots)->at;
    fmpz **point = QE_NEW_ARRAY(job, fmpz *, slots);
    for (size_t v = 0; v < slots; v++) {
        point[v] = coordinates + v;
        fmpz_set_si(point[v], (slong)(qe_random(job) % (2 * REACH + 1)) - REACH);
    }
    qe_integers *values = qe_integers_new(job, inputs->count);
    for (size_t i = 0; i < inputs->count; i++) {
        qe_spend(job, 200 * (1 + (uint64_t)inputs->at[i]->length));
        if (!fmpz_mpoly_evaluate_all_fmpz(values->at + i, inputs->at[i], point, inputs->ring))
            qe_fail(job, QE_ERROR_LIMIT, "a polynomial's value is too large to compute");
    }
    return values;
}

static ulong value_modulo(qe_job *job, const qe_black_box *box, const qe_integers *inputs,
                          nmod_t mod)
{
    qe_scope scope = qe_scope_open(job);
    ulong *values = qe_values_new(job, box);
    qe_spend(job, box->work + 20 * inputs->length + qe_digit_bytes(inputs->at, inputs->length) / 4);
    for (size_t i = 0; i < inputs->length; i++)
        values[i] = fmpz_fdiv_ui(inputs->at + i, mod.n);
    ulong value = box->apply(box, values, mod);
    qe_scope_close(job, scope);
    return value;
}

/* Sets `common` to the common denominator of the fractions with these residues, if they are short.
 */
static bool find_denominator(qe_job *job, fmpz_t common, const qe_integers *ratios,
                             const fmpz_t modulus)
{
    fmpz *residue = qe_integers_new(job, 3)->at, *top = residue + 1, *bottom = residue + 2;
    fmpz_one(common);
    for (size_t i = 0; i < ratios->length; i++) {
        qe_spend(job, 40 * fmpz_bits(modulus));
        fmpz_mod(residue, ratios->at + i, modulus);
        if (!_fmpq_reconstruct_fmpz(top, bottom, residue, modulus) ||
            fmpz_bits(top) + fmpz_bits(bottom) + MARGIN_BITS > fmpz_bits(modulus))
            return false;
        fmpz_lcm(common, common, bottom);
    }
    return true;
}

/* Sets the anchor's value. False if the result vanishes there modulo one of the primes. */
static bool lift_ratios(qe_job *job, const qe_anchor *anchor, ulong prime)
{
    const qe_integers *others[RATIOS];
    for (size_t i = 0; i < RATIOS; i++)
        others[i] = inputs_at_small_point(job, &anchor->box->inputs);
    qe_integers *ratios = qe_integers_new(job, RATIOS);
    fmpz *modulus = qe_integer_new(job);
    fmpz_one(modulus);
    for (size_t count = 1, next_try = 1;; count++, prime = n_nextprime(prime, 1)) {
        nmod_t mod;
        nmod_init(&mod, prime);
        ulong own = value_modulo(job, anchor->box, anchor->inputs, mod), values[RATIOS];
        if (own == 0)
            return false;
        for (size_t i = 0; i < RATIOS; i++)
            values[i] = value_modulo(job, anchor->box, others[i], mod);
        qe_add_image(job, ratios, modulus, values, n_invmod(own, prime), mod);
        if (count == next_try && find_denominator(job, anchor->value, ratios, modulus))
            return true;
        next_try += count == next_try ? 1 + count / 8 : 0;
    }
}

qe_anchor *qe_anchor_new(qe_job *job, const qe_black_box *box, ulong prime)
{
    qe_anchor *anchor = QE_NEW(job, qe_anchor, NULL);
    for (int trial = 0; trial < TRIALS; trial++) {
        *anchor = (qe_anchor){box, inputs_at_small_point(job, &box->inputs), qe_integer_new(job)};
        if (lift_ratios(job, anchor, prime))
            return anchor;
    }
    return NULL;
}

ulong qe_anchor_scale(qe_job *job, const qe_anchor *anchor, nmod_t mod)
{
    ulong own = value_modulo(job, anchor->box, anchor->inputs, mod);
    return own == 0 ? 0 : nmod_div(fmpz_fdiv_ui(anchor->value, mod.n), own, mod);
}

/* Sets the denominator of a fraction with that residue, if one is short and has a small
 * denominator. What counts as small grows with the modulus, so that any denominator is found in the
 * end. */
static bool find_small_denominator(qe_job *job, fmpz_t bottom, const fmpz_t value,
                                   const fmpz_t modulus)
{
    fmpz *residue = qe_integers_new(job, 4)->at, *top = residue + 1;
    fmpz *top_bound = residue + 2, *bottom_bound = residue + 3;
    size_t bits = MARGIN_BITS + fmpz_bits(modulus) / 32;
    qe_spend(job, 40 * fmpz_bits(modulus));
    fmpz_mod(residue, value, modulus);
    fmpz_one(bottom_bound);
    fmpz_mul_2exp(bottom_bound, bottom_bound, bits);
    fmpz_fdiv_q_2exp(top_bound, modulus, bits + MARGIN_BITS + 1);
    return !fmpz_is_zero(top_bound) &&
           _fmpq_reconstruct_fmpz_2(top, bottom, residue, modulus, top_bound, bottom_bound);
}

bool qe_seem_lifted(qe_job *job, qe_anchor *anchor, qe_integers *residues, const fmpz_t modulus)
{
    fmpz *factor = qe_integer_new(job);
    for (size_t i = 0; i < residues->length; i++) {
        if (fmpz_bits(residues->at + i) + MARGIN_BITS <= fmpz_bits(modulus))
            continue;
        if (!find_small_denominator(job, factor, residues->at + i, modulus))
            return false;
        fmpz_mul(anchor->value, anchor->value, factor);
        for (size_t j = 0; j < residues->length; j++) {
            qe_spend(job, 200 + 10 * (uint64_t)fmpz_size(modulus));
            fmpz_mul(residues->at + j, residues->at + j, factor);
            fmpz_smod(residues->at + j, residues->at + j, modulus);
        }
    }
    return (size_t)labs(_fmpz_vec_max_bits(residues->at, (slong)residues->length)) + MARGIN_BITS <=
           fmpz_bits(modulus);
}
