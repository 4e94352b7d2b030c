/* The standard modulus of GF(p^k): the Conway polynomial if FLINT has it, and otherwise the first
 * irreducible polynomial in a fixed order. Stored answers are written in its root, so this rule
 * must never change. */
#include "field/field.h"

static bool take_conway(qe_integers *modulus, const fmpz_t p)
{
    fq_ctx_t conway;
    if (!fmpz_fits_si(p) || !qe_flint_conway(conway, p, (slong)modulus->length - 1))
        return false;
    _fmpz_vec_set(modulus->at, fq_ctx_modulus(conway)->coeffs, (slong)modulus->length);
    fq_ctx_clear(conway);
    return true;
}

static bool is_irreducible(qe_integers *modulus, const fmpz_t p)
{
    fmpz_mod_ctx_t residues;
    fmpz_mod_ctx_init(residues, p);
    fmpz_mod_poly_t view = {{modulus->at, (slong)modulus->length, (slong)modulus->length}};
    bool irreducible = fmpz_mod_poly_is_irreducible(view, residues);
    fmpz_mod_ctx_clear(residues);
    return irreducible;
}

/* Candidate n is w^degree plus the polynomial whose coefficients are the digits of n in base
 * min(p, 256). */
static void take_first_irreducible(qe_job *job, qe_integers *modulus, const fmpz_t p)
{
    size_t degree = modulus->length - 1;
    ulong base = fmpz_cmp_ui(p, 256) < 0 ? fmpz_get_ui(p) : 256;
    ulong candidate = 0;
    fmpz_one(modulus->at + degree);
    do {
        qe_spend(job, 100 * degree * degree * fmpz_bits(p));
        ulong digits = candidate++;
        for (size_t i = 0; i < degree; i++, digits /= base)
            fmpz_set_ui(modulus->at + i, digits % base);
        if (digits != 0)
            qe_fail(job, QE_ERROR_UNSUPPORTED, "no modulus with small coefficients was found");
    } while (!is_irreducible(modulus, p));
}

const qe_integers *qe_standard_modulus(qe_job *job, const fmpz_t p, size_t degree)
{
    qe_integers *modulus = qe_integers_new(job, degree + 1);
    if (!take_conway(modulus, p))
        take_first_irreducible(job, modulus, p);
    return modulus;
}
