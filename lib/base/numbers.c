/* Objects that own FLINT's integers and matrices. */
#include "base/numbers.h"

#include "base/random.h"

static void destroy(void *object)
{
    qe_integers *integers = object;
    for (size_t i = 0; i < integers->length; i++)
        fmpz_clear(integers->at + i);
}

qe_integers *qe_integers_new(qe_job *job, size_t length)
{
    qe_integers *integers = qe_new(job, sizeof *integers + length * sizeof(fmpz), destroy);
    integers->length = length;
    return integers;
}

static void destroy_rationals(void *object)
{
    qe_rationals *rationals = object;
    for (size_t i = 0; i < rationals->length; i++)
        fmpq_clear(&rationals->at[i]);
}

qe_rationals *qe_rationals_new(qe_job *job, size_t length)
{
    qe_rationals *rationals =
        qe_new(job, sizeof *rationals + length * sizeof(fmpq), destroy_rationals);
    for (; rationals->length < length; rationals->length++)
        fmpq_init(&rationals->at[rationals->length]);
    return rationals;
}

fmpz *qe_integer_new(qe_job *job)
{
    return qe_integers_new(job, 1)->at;
}

static void destroy_residues(void *matrix)
{
    nmod_mat_clear(matrix);
}

qe_residues *qe_residues_new(qe_job *job, size_t rows, size_t columns, ulong prime)
{
    qe_require_room(job, (double)rows * (double)columns * sizeof(ulong));
    qe_residues *matrix = QE_NEW(job, qe_residues, destroy_residues);
    nmod_mat_init(matrix, (slong)rows, (slong)columns, prime);
    qe_charge(job, matrix, rows * columns * sizeof(ulong));
    return matrix;
}

size_t qe_digit_bytes(const fmpz *integers, size_t length)
{
    size_t bytes = 0;
    for (size_t i = 0; i < length; i++)
        if (COEFF_IS_MPZ(integers[i]))
            bytes += sizeof(mpz_t) + sizeof(ulong) * (size_t)fmpz_size(integers + i);
    return bytes;
}

uint64_t qe_integer_hash(uint64_t hash, const fmpz_t integer)
{
    if (!COEFF_IS_MPZ(*integer))
        return qe_mix(hash, (uint64_t)*integer);
    mpz_srcptr large = COEFF_TO_PTR(*integer);
    for (size_t i = 0; i < mpz_size(large); i++)
        hash = qe_mix(hash, mpz_getlimbn(large, (mp_size_t)i));
    return qe_mix(hash, (uint64_t)mpz_sgn(large));
}

void qe_prove_prime(qe_job *job, const fmpz_t p)
{
    if (fmpz_is_prime(p) != 1)
        qe_fail(job, QE_ERROR_ARGUMENT, "the characteristic is not a prime");
}
