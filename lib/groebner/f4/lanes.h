/* The innermost loops of row reduction modulo a word prime, for each instruction set.
 *
 * Eight rows are reduced at once, stored column by column. So one entry of a pivot updates eight
 * adjacent words, which takes no gather or scatter and reads the pivot an eighth as often. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { QE_LANES = 8 };

/* One column of eight rows, each entry in [0, p^2). */
typedef struct {
    _Alignas(64) uint64_t at[QE_LANES];
} qe_lanes;

/* For each i, subtracts multipliers * coefficients[i] from dense[columns[i]], modulo p^2. Both
 * factors are below p, which is below 2^31. */
typedef void qe_lanes_subtraction(qe_lanes *dense, const qe_lanes *multipliers,
                                  const uint32_t *columns, const uint32_t *coefficients,
                                  size_t length, uint64_t p_squared);

/* For Barrett's reduction, with products of 32 bits by 32. */
typedef struct {
    uint64_t p, reciprocal; /* floor(4^bits / p) */
    unsigned bits;          /* of p - 1 */
} qe_lanes_modulus;

qe_lanes_modulus qe_lanes_modulus_of(uint64_t p);

/* Moves a column to `residues`, modulo p. The result has a bit for each non-zero residue. */
typedef unsigned qe_lanes_removal(qe_lanes *residues, qe_lanes *column, const qe_lanes_modulus *m);

typedef struct {
    qe_lanes_subtraction *subtract;
    qe_lanes_removal *take;
} qe_lanes_kernel;

typedef enum { QE_PORTABLE, QE_NEON, QE_AVX2, QE_AVX512, QE_INSTRUCTION_SETS } qe_instruction_set;

/* NULL if this processor cannot run it. */
const qe_lanes_kernel *qe_lanes_kernel_for(qe_instruction_set set);
const qe_lanes_kernel *qe_fastest_lanes_kernel(void);
