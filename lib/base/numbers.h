/* FLINT's integers as objects, for use where a failure may strike. */
#pragma once

#include "base/memory.h"

typedef struct {
    size_t length;
    fmpz at[];
} qe_integers;

/* That many zeros. */
qe_integers *qe_integers_new(qe_job *job, size_t length);

/* One zero, which lives until the current scope closes. */
fmpz *qe_integer_new(qe_job *job);

typedef struct {
    size_t length;
    fmpq at[];
} qe_rationals;

qe_rationals *qe_rationals_new(qe_job *job, size_t length);

/* A zero matrix modulo a prime. */
typedef nmod_mat_struct qe_residues;
qe_residues *qe_residues_new(qe_job *job, size_t rows, size_t columns, ulong prime);

/* The memory that the digits of large integers take. */
size_t qe_digit_bytes(const fmpz *integers, size_t length);

uint64_t qe_integer_hash(uint64_t hash, const fmpz_t integer);

/* Fails unless `p` is proved prime. */
void qe_prove_prime(qe_job *job, const fmpz_t p);
