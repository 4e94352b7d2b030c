/* The ring of polynomials modulo a Groebner basis with finitely many solutions, whose coefficients
 * have parameters. */
#pragma once

#include "base/map.h"
#include "matrix/matrix.h"
#include "poly/terms.h"

/* Its parts belong to the scope that it was made in. */
typedef struct {
    const qe_ordering *order; /* on the unknowns */
    qe_objects *rules;        /* the qe_terms of each member, over its leading coefficient */
    qe_mpolys *denominators;  /* the irreducible factors of those coefficients */
    qe_vars *inverses;        /* a variable that stands for the inverse of each */
    qe_words_list *monomials; /* the standard ones, which are a basis */
    qe_map *coordinates;      /* of each monomial that has been met */
    qe_mpolys *traces;        /* of multiplication by each standard monomial */
} qe_quotient;

qe_quotient qe_quotient_new(qe_job *job, const qe_ordering *order, const qe_mpolys *members);

/* Hermite's matrix, of the form that takes f and g to the trace of w*f*g, times a square that
 * clears its denominators. */
qe_pmatrix *qe_hermite_matrix(qe_job *job, const qe_quotient *ring, const qe_mpoly *w);
