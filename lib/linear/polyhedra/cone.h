/* The facets of a cone that grows by one generator at a time: the double description method of
 * Motzkin, Raiffa, Thompson and Thrall. */
#pragma once

#include "base/bag.h"
#include "base/list.h"
#include "base/numbers.h"

/* The cone lies where the product with the normal is at least 0, or for an equation is 0. */
typedef struct {
    qe_integers *normal;
    qe_index_bag *generators; /* that lie on it, in increasing order */
    qe_integers *height;      /* the product with the latest generator, if `seen` says so */
    uint64_t seen, counted;
    size_t shared; /* generators, with the facet that `counted` stands for */
    bool is_gone;
} qe_facet;

QE_DEFINE_LIST(qe_facets, qe_facet);
QE_DEFINE_LIST(qe_facets_list, qe_facets);

typedef struct {
    qe_facets *equations;    /* that no generator has been tried against; the next is the last */
    qe_facets *fresh;        /* every new facet is added here, for the caller to take */
    qe_facets *all;          /* only while the cone has at most two dimensions */
    qe_facets_list *through; /* for each generator, its facets */
    size_t dimension;
    uint64_t clock;
} qe_cone;

/* The origin, as an equation for each coordinate. That of coordinate 0 is the next. */
qe_cone qe_cone_new(qe_job *job, size_t coordinates);

/* The sign of a vector's product with a facet's normal. */
int qe_height_sign(qe_job *job, qe_facet *facet, const qe_integers *vector);

/* Adds a generator that violates an equation, which the caller has taken from the list. */
void qe_cone_raise(qe_job *job, qe_cone *cone, qe_facet *equation, const qe_integers *generator);

/* Adds a generator that satisfies all equations, and violates a facet. */
void qe_cone_widen(qe_job *job, qe_cone *cone, qe_facet *violated, const qe_integers *generator);

QE_DEFINE_LIST(qe_vectors, const qe_integers);

/* Generators of the cone where no product with one of `normals` is negative. The first `lines` of
 * them may also have negative weights. */
qe_vectors *qe_dual_cone(qe_job *job, const qe_vectors *normals, size_t dimension, size_t *lines);
