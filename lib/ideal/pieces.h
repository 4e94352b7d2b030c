/* Cutting varieties into pieces by factoring their equations. A piece is usually irreducible, but
 * nothing here proves that or depends on it. */
#pragma once

#include "ideal/symmetry.h"
#include "poly/point.h"

typedef struct {
    const qe_basis *ideal; /* NULL for a hypersurface */
    const qe_mpolys *cuts; /* the equations that cut it out of the variety that it came from */
    size_t dimension;      /* an estimate */
} qe_piece;

QE_DEFINE_LIST(qe_piece_list, const qe_piece);

/* V(p), as a piece that serves only to cover others. */
const qe_piece *qe_hypersurface(qe_job *job, const qe_mpoly *p);

/* For a system: the basis of its `assumed_zero`, in the graded order on all its parameters, and the
 * hypersurfaces of its `assumed_nonzero`, on which no answer is needed. */
const qe_basis *qe_assumed_variety(qe_job *job, const qe_system *system);
qe_piece_list *qe_excluded_pieces(qe_job *job, const qe_system *system);

/* V(ideal), as a piece. */
const qe_piece *qe_whole_piece(qe_job *job, const qe_basis *ideal);

/* Pieces, the largest first, that together cover the loci within V(whole). What `known` pieces
 * cover may be left out. The members of their ideals are converted, so threads may share them. */
const qe_piece_list *qe_pieces_of(qe_job *job, const qe_basis *whole, const qe_mpolys_list *loci,
                                  const qe_piece_list *known);

/* The same for a `whole` that some symmetries preserve. They preserve each piece too, and the
 * pieces cover only those irreducible subvarieties of the loci that they preserve. */
const qe_piece_list *qe_symmetric_pieces_of(qe_job *job, const qe_symmetries *symmetries,
                                            const qe_basis *whole, const qe_mpolys_list *loci,
                                            const qe_piece_list *known);

/* Whether an ideal contains that of one of the pieces, so that its variety lies in that piece. */
bool qe_pieces_cover(qe_job *job, const qe_piece_list *pieces, const qe_basis *ideal);
