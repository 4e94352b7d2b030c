/* The generic choices of Ierardi's section 3.
 *
 * If a set has dimension s, then s generic hyperplanes cut it down to points. With k unknowns left,
 * those points are isolated solutions of k generic combinations of the equations. */
#pragma once

#include "formula/normal.h"
#include "poly/point.h"

/* Where generic elements come from. */
typedef struct {
    size_t bits;             /* of a random one */
    qe_vars *indeterminates; /* if not NULL, each is instead a fresh variable, and is added here */
} qe_chooser;

typedef struct {
    const qe_vars *unknowns;
    const qe_mpolys *equations; /* not zero, with the highest degree in the unknowns first */
    const qe_mpoly *nonzero;    /* the product of the inequations */
    const qe_vars *solved;      /* the unknowns that were cut away, the latest last */
    const qe_mpolys *values;    /* of each of those, in the unknowns that were left then */
} qe_section;

qe_section qe_section_of(qe_job *job, const qe_system *system);

/* Meets a generic hyperplane, which does away with the last unknown. */
qe_section qe_section_cut(qe_job *job, const qe_section *section, const qe_chooser *chooser);

/* Whether there are enough equations for isolated solutions. */
bool qe_section_may_be_finite(qe_job *job, const qe_section *section);

/* For such a section: as many combinations as unknowns, and the rest of the equations, which
 * together have the section's zeros. */
typedef struct {
    const qe_vars *unknowns;
    const qe_mpolys *square, *rest;
    const qe_mpoly *nonzero;
} qe_squared;

qe_squared qe_section_squared(qe_job *job, const qe_section *section, const qe_chooser *chooser);

/* A bound on the degree, in the choices, of a polynomial that vanishes at every
 * choice that is not generic. */
double qe_section_complexity(qe_job *job, const qe_section *section);

/* Choices for a system without parameters, which fail with at most the session's error bound. They
 * are indeterminates if the field is too small for that, or if a proof is wanted. */
qe_chooser qe_generic_chooser(qe_job *job, const qe_section *section);

/* A system without parameters, in a larger field. */
qe_system qe_system_embedded(qe_job *job, const qe_extension *e, const qe_system *system);
