/* The one place that includes FLINT, and that knows how its versions 2 and 3 differ. */
#pragma once

#include <stdio.h>
#include <stdlib.h>

#include <gmp.h>
#include <mpfr.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpq_vec.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_mpoly.h>
#include <flint/fmpz_mod_mpoly_factor.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>
#include <flint/fq.h>
#include <flint/fq_default.h>
#include <flint/fq_default_mat.h>
#include <flint/fq_default_poly.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_mpoly.h>
#include <flint/fq_nmod_mpoly_factor.h>
#include <flint/mpoly.h>
#include <flint/nmod.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_mpoly.h>
#include <flint/nmod_mpoly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/nmod_vec.h>
#include <flint/perm.h>
#include <flint/ulong_extras.h>

/* Arb is part of FLINT 3, and a library of its own before. */
#if __FLINT_VERSION >= 3
#include <flint/acb.h>
#include <flint/arb_fmpz_poly.h>
#include <flint/arb_poly.h>
#else
#include <acb.h>
#include <arb_fmpz_poly.h>
#include <arb_poly.h>
#endif

#if FLINT_BITS != 64
#error "quelim needs a 64-bit platform"
#endif

/* Initialises `field` by the Conway polynomial, and returns 0 instead if FLINT has none. */
static inline int qe_flint_conway(fq_ctx_t field, const fmpz_t p, slong degree)
{
    return _fq_ctx_init_conway(field, p, degree, "w");
}
