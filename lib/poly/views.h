/* FLINT's polynomials modulo p keep their exponents as those over the integers do, so a numerator
 * can be shown to FLINT's modular functions without a copy. */
#pragma once

#include "poly/mpoly.h"

static inline fmpz_mod_mpoly_struct qe_modular_view(const fmpz_mpoly_struct *a)
{
    return (fmpz_mod_mpoly_struct){
        .coeffs = a->coeffs, .exps = a->exps, .length = a->length, .bits = a->bits};
}

static inline fmpz_mpoly_struct qe_integer_view(const fmpz_mod_mpoly_struct *a)
{
    return (fmpz_mpoly_struct){
        .coeffs = a->coeffs, .exps = a->exps, .length = a->length, .bits = a->bits};
}
