/* Scaling the images of a black box so that they lift to a nearly primitive polynomial.
 *
 * A result over the integers may be mostly content. Monic images would avoid that, but fractions
 * need twice as many primes as integers. So only the ratios of its values at a few small points are
 * lifted as fractions, which is cheap. Their common denominator is nearly the primitive part's
 * value at the first point, the anchor, and every image is scaled to have that value there. */
#pragma once

#include "modular/black_box.h"

typedef struct {
    const qe_black_box *box;
    const qe_integers *inputs; /* their values at the anchor */
    fmpz *value;               /* that the scaled result has there */
} qe_anchor;

/* NULL if the result vanishes at the points that were tried. The primes from `prime` up are used.
 */
qe_anchor *qe_anchor_new(qe_job *job, const qe_black_box *box, ulong prime);

/* The factor for the image modulo a prime, or 0 if that prime cannot be used. */
ulong qe_anchor_scale(qe_job *job, const qe_anchor *anchor, nmod_t mod);

/* Whether scaled residues are so far below their modulus that they seem to be the integers
 * themselves. If they have a small denominator, it multiplies them and the anchor's value by that.
 */
bool qe_seem_lifted(qe_job *job, qe_anchor *anchor, qe_integers *residues, const fmpz_t modulus);

/* Chinese remaindering. It extends residues of least absolute value by one more prime, given
 * images[i] * scale modulo that, and multiplies the modulus by the prime. */
void qe_add_image(qe_job *job, qe_integers *residues, fmpz_t modulus, const ulong *images,
                  ulong scale, nmod_t mod);
