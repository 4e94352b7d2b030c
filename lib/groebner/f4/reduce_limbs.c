/* Row reduction modulo a prime of more than 31 bits. Each entry of a dense row is a fixed number of
 * limbs, wide enough for a whole column's sum of products, and is reduced only once. */
#include "base/random.h"
#include "groebner/f4/reduce.h"

typedef struct {
    const ulong *prime;
    size_t limbs, width; /* of the prime, and of an entry */
    ulong *dense;        /* zero between uses */
    ulong *multiplier, *scratch;
    ulong words[];
} workspace;

static void *new_workspace(qe_job *job, const qe_reduction *r)
{
    size_t limbs = (size_t)fmpz_size(r->domain.characteristic), width = 2 * limbs + 1;
    workspace *w = qe_new(job, sizeof *w + ((r->column_count + 2) * width) * sizeof(ulong), NULL);
    fmpz_get_ui_array(w->words, (slong)limbs, r->domain.characteristic);
    *w = (workspace){w->words,         limbs,           width, w->words + 2 * width,
                     w->words + limbs, w->words + width};
    return w;
}

/* Adds a * b to an entry of 2 * count + 1 limbs, where `a` has `count` and `b` has at most so many.
 */
static inline void add_product(ulong *entry, const ulong *a, size_t count, const ulong *b,
                               size_t b_count)
{
    ulong overflow = 0;
    for (size_t j = 0; j < count; j++) {
        ulong factor = j < b_count ? b[j] : 0, carry = 0;
#pragma GCC unroll 8
        for (size_t i = 0; i < count; i++) {
            ulong high = 0, low = 0;
            umul_ppmm(high, low, a[i], factor);
            add_ssaaaa(high, low, high, low, 0, entry[i + j]);
            add_ssaaaa(carry, entry[i + j], high, low, 0, carry);
        }
        add_ssaaaa(overflow, carry, 0, carry, 0, overflow);
        add_ssaaaa(overflow, entry[count + j], overflow, carry, 0, entry[count + j]);
    }
    entry[2 * count] += overflow;
}

static inline void add_terms(const workspace *w, const qe_vector *row, uint32_t first, size_t limbs)
{
    const fmpz *coefficients = ((const qe_integers *)row->coefficients)->at;
    for (uint32_t i = first; i < row->length; i++) {
        ulong *entry = w->dense + row->columns[i] * (2 * limbs + 1), word = (ulong)coefficients[i];
        mpz_srcptr large = COEFF_IS_MPZ(coefficients[i]) ? COEFF_TO_PTR(coefficients[i]) : NULL;
        add_product(entry, w->multiplier, limbs, large != NULL ? large->_mp_d : &word,
                    large != NULL ? mpz_size(large) : 1);
    }
}

/* Adds the multiplier times a row's terms from `first` on. The usual sizes get loops of their own.
 */
static void add_row(qe_job *job, const workspace *w, const qe_vector *row, uint32_t first)
{
    qe_spend(job, (4 + w->limbs * w->limbs / 2) * row->length);
    if (w->limbs == 1)
        add_terms(w, row, first, 1);
    else if (w->limbs == 4)
        add_terms(w, row, first, 4);
    else
        add_terms(w, row, first, w->limbs);
}

/* Moves an entry's residue to the multiplier, and returns whether it is not zero. */
static bool take(qe_job *job, const workspace *w, uint32_t column)
{
    ulong *entry = w->dense + column * w->width;
    if (mpn_zero_p(entry, (mp_size_t)w->width))
        return false;
    qe_spend(job, 30 + 2 * w->limbs * w->limbs);
    mpn_tdiv_qr(w->scratch, w->multiplier, 0, entry, (mp_size_t)w->width, w->prime,
                (mp_size_t)w->limbs);
    mpn_zero(entry, (mp_size_t)w->width);
    return !mpn_zero_p(w->multiplier, (mp_size_t)w->limbs);
}

void qe_make_monic(qe_job *job, qe_integers *row, const fmpz_t prime)
{
    if (row->length == 0 || fmpz_is_one(row->at))
        return;
    fmpz *inverse = qe_integer_new(job);
    qe_spend(job, (20 + row->length) * (100 + 4 * (uint64_t)(fmpz_size(prime) * fmpz_size(prime))));
    fmpz_invmod(inverse, row->at, prime);
    _fmpz_vec_scalar_mul_fmpz(row->at, row->at, (slong)row->length, inverse);
    _fmpz_vec_scalar_mod_fmpz(row->at, row->at, (slong)row->length, prime);
}

/* Moves what is left in the dense row to `results`, as a monic polynomial. */
static void emit(qe_job *job, const qe_reduction *r, uint32_t first, size_t length,
                 qe_sparse results)
{
    const workspace *w = r->workspace;
    qe_support *support = qe_support_new(job, length);
    qe_integers *coefficients = qe_integers_new(job, length);
    for (uint32_t column = first, next = 0; next < length; column++)
        if (take(job, w, column)) {
            support->at[next] = column;
            fmpz_set_ui_array(coefficients->at + next++, w->multiplier, (slong)w->limbs);
        }
    qe_make_monic(job, coefficients, r->domain.characteristic);
    qe_charge(job, coefficients, qe_digit_bytes(coefficients->at, length));
    qe_sparse_push(job, results, support, coefficients);
}

/* Reduces the dense row, which is zero before column `first`. It may keep that column's entry. */
static void reduce_dense(qe_job *job, const qe_reduction *r, uint32_t first, bool keeps_lead,
                         qe_sparse results)
{
    const workspace *w = r->workspace;
    size_t length = keeps_lead;
    qe_spend(job, 2 * (uint64_t)(r->column_count - first));
    for (uint32_t column = first + keeps_lead; column < r->column_count; column++) {
        if (!take(job, w, column))
            continue;
        if (r->pivots[column].length > 0) {
            QE_ASSERT(fmpz_is_one(((const qe_integers *)r->pivots[column].coefficients)->at));
            mpn_sub_n(w->multiplier, w->prime, w->multiplier, (mp_size_t)w->limbs);
            add_row(job, w, &r->pivots[column], 1);
        } else {
            mpn_copyi(w->dense + column * w->width, w->multiplier, (mp_size_t)w->limbs);
            length++;
        }
    }
    emit(job, r, first, length, results);
}

static void add_small_multiple(qe_job *job, const workspace *w, const qe_vector *row, ulong factor)
{
    mpn_zero(w->multiplier, (mp_size_t)w->limbs);
    w->multiplier[0] = factor;
    add_row(job, w, row, 0);
}

static void reduce(qe_job *job, const qe_reduction *r, const qe_vector *row, size_t count,
                   qe_goal goal, qe_sparse results)
{
    QE_ASSERT(count == 1);
    add_small_multiple(job, r->workspace, row, 1);
    reduce_dense(job, r, row->columns[0], goal == QE_TAILS, results);
}

static void reduce_combination(qe_job *job, const qe_reduction *r, const qe_vector *rows,
                               size_t count, qe_sparse results)
{
    uint32_t first = r->column_count;
    for (size_t i = 0; i < count; i++) {
        add_small_multiple(job, r->workspace, &rows[i],
                           qe_random(job) >> (64 - QE_COMBINATION_BITS));
        first = FLINT_MIN(first, rows[i].columns[0]);
    }
    reduce_dense(job, r, first, false, results);
}

const qe_arithmetic qe_limb_arithmetic = {1, new_workspace, reduce, reduce_combination};
