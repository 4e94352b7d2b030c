/* Between polynomials and the other forms in which a caller may hold them. */
#pragma once

#include "base/text.h"
#include "poly/mpoly.h"

/* An integer from its magnitude in bytes, the least significant first, and the way back. */
const fmpz *qe_integer_from_bytes(qe_job *job, bool is_negative, const uint8_t *bytes,
                                  size_t length);
qe_text *qe_integer_to_bytes(qe_job *job, const fmpz_t integer);

/* The numerator and then the denominator of a fraction, and of a finite floating-point number. */
const fmpz *qe_parts_of_mpq(qe_job *job, mpq_srcptr value);
const fmpz *qe_parts_of_mpfr(qe_job *job, mpfr_srcptr value);

/* The product of the denominator of `p` and its divisor. */
const qe_mpoly *qe_whole_denominator(qe_job *job, const qe_mpoly *p);

/* The sum of some terms. `exponents` has a row for each coefficient, and a column for each of
 * `vars`. These are distinct, in any order, and may include generators. */
const qe_mpoly *qe_mpoly_of_terms(qe_job *job, const qe_field *field, const qe_vars *vars,
                                  const qe_mpolys *coefficients, const uint64_t *exponents);

/* `p` with each of `vars` replaced by its value, which is a constant. */
const qe_mpoly *qe_mpoly_at(qe_job *job, const qe_mpoly *p, const qe_vars *vars,
                            const qe_mpolys *values);

/* From a polynomial of FLINT's, in a ring whose variables are `vars`, as above. */
const qe_mpoly *qe_import_fmpz_mpoly(qe_job *job, const qe_field *field,
                                     const fmpz_mpoly_struct *value, const qe_vars *vars,
                                     const mpoly_ctx_struct *ring);
const qe_mpoly *qe_import_nmod_mpoly(qe_job *job, const qe_field *field,
                                     const nmod_mpoly_struct *value, const qe_vars *vars,
                                     const mpoly_ctx_struct *ring);

/* The exponents of a polynomial without a divisor, with a row for each term and a column for each
 * of `vars`. If it needs another variable, the result is NULL and `missing` is set to that one. */
const ulong *qe_exponent_table(qe_job *job, const qe_mpoly *p, const qe_vars *vars,
                               const qe_var **missing);

/* These write the numerator of `p`, given that table. They cannot fail, so the caller's polynomial
 * is never left half written. */
void qe_export_fmpz_mpoly(fmpz_mpoly_t value, const qe_mpoly *p, const ulong *table,
                          const fmpz_mpoly_ctx_t ring);
void qe_export_nmod_mpoly(nmod_mpoly_t value, const qe_mpoly *p, const ulong *table,
                          const nmod_mpoly_ctx_t ring);
