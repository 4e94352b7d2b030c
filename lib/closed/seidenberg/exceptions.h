/* Trades a long condition that nearly always holds for the loci where it may not. */
#pragma once

#include "closed/generic_image.h"
#include "groebner/basis.h"

/* The same image with the condition `true`, and more loci. No polynomial of the condition may be in
 * the variety's ideal. NULL if it fails at the generic point, or if to cut the new loci into pieces
 * takes more work than `allowance`. */
const qe_generic_image *qe_true_with_exceptions(qe_job *job, const qe_basis *variety,
                                                const qe_generic_image *image, uint64_t allowance);
