/* Answers that are right except on a few loci, and the way to complete them. */
#pragma once

#include "formula/normal.h"
#include "poly/point.h"

/* The image is where `condition` holds, except perhaps on the loci. Each of those is the common
 * zeros of a list of polynomials in the parameters. */
typedef struct {
    const qe_node *condition;
    const qe_mpolys_list *loci;
} qe_generic_image;

const qe_generic_image *qe_generic_image_new(qe_job *job, const qe_node *condition,
                                             const qe_mpolys_list *loci);

/* The same without loci. */
const qe_generic_image *qe_exact_image(qe_job *job, const qe_node *condition);

typedef const qe_node *qe_piece_solver(qe_job *job, const qe_system *system, const void *data);

/* The whole answer. The loci are cut into pieces, and `solve` gets the system once for each, with
 * the reduced basis of the piece as its `assumed_zero`. It may be called from several threads. */
const qe_node *qe_completed_image(qe_job *job, const qe_system *system,
                                  const qe_generic_image *image, qe_piece_solver *solve,
                                  const void *data);
