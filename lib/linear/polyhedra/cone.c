/* A new generator replaces the facets that it violates. Those are connected, so they are found by a
 * walk, and a step costs what it changes and not what the cone has. */
#include "linear/polyhedra/cone.h"

#include "linear/value.h"

static qe_facet *facet_new(qe_job *job, size_t coordinates)
{
    qe_facet *facet = QE_RECORD(job, qe_facet, 3);
    facet->normal = qe_retain(qe_integers_new(job, coordinates));
    facet->generators = qe_retain(qe_index_bag_new(job));
    facet->height = qe_retain(qe_integers_new(job, 1));
    return facet;
}

qe_cone qe_cone_new(qe_job *job, size_t coordinates)
{
    qe_cone cone = {
        qe_facets_new(job), qe_facets_new(job), qe_facets_new(job), qe_facets_list_new(job), 0, 0};
    for (size_t i = coordinates; i-- > 0;) {
        qe_spend(job, coordinates);
        qe_facets_push(job, cone.equations, facet_new(job, coordinates));
        fmpz_one(&qe_facets_last(cone.equations)->normal->at[i]);
    }
    return cone;
}

int qe_height_sign(qe_job *job, qe_facet *facet, const qe_integers *vector)
{
    _fmpz_vec_dot(facet->height->at, facet->normal->at, vector->at, (slong)vector->length);
    qe_spend(job, 30 + vector->length * (5 + 15 * fmpz_size(facet->height->at)));
    return fmpz_sgn(facet->height->at);
}

/* Sets the normal of `result` to the combination of two that has the height 0. The height of
 * `above` must be positive. */
static void cancel_height(qe_job *job, qe_facet *result, const qe_facet *facet,
                          const qe_facet *above)
{
    fmpz *normal = result->normal->at, *k = qe_integer_new(job);
    slong length = (slong)result->normal->length;
    fmpz_neg(k, facet->height->at);
    for (slong i = 0; i < length; i++)
        fmpz_fmma(&normal[i], &facet->normal->at[i], above->height->at, &above->normal->at[i], k);
    _fmpz_vec_content(k, normal, length);
    _fmpz_vec_scalar_divexact_fmpz(normal, normal, length, k);
    size_t bytes = qe_digit_bytes(normal, (size_t)length);
    qe_charge(job, result, bytes);
    qe_spend(job, 200 + 40 * length + 20 * bytes);
}

static void put_on(qe_job *job, qe_cone *cone, qe_facet *facet, uint32_t generator)
{
    QE_BAG_ADD(job, *facet->generators, generator);
    qe_facets_push(job, cone->through->items[generator], facet);
}

static void announce(qe_job *job, qe_cone *cone, qe_facet *facet)
{
    qe_facets_push(job, cone->fresh, facet);
    if (cone->dimension <= 2)
        qe_facets_push(job, cone->all, facet);
}

static uint32_t new_generator(qe_job *job, qe_cone *cone)
{
    qe_facets_list_push(job, cone->through, qe_facets_new(job));
    return (uint32_t)cone->through->length - 1;
}

/* The cone is simplicial until the equations are settled, and all its facets are in `fresh`. */
void qe_cone_raise(qe_job *job, qe_cone *cone, qe_facet *equation, const qe_integers *generator)
{
    if (qe_height_sign(job, equation, generator) < 0) {
        _fmpz_vec_neg(equation->normal->at, equation->normal->at, (slong)generator->length);
        fmpz_neg(equation->height->at, equation->height->at);
    }
    QE_EACH (qe_facet, other, qe_facets_join(job, cone->equations, cone->fresh))
        if (qe_height_sign(job, other, generator) != 0)
            cancel_height(job, other, other, equation);
    uint32_t latest = new_generator(job, cone);
    QE_EACH (qe_facet, facet, cone->fresh)
        put_on(job, cone, facet, latest);
    for (uint32_t earlier = 0; earlier < latest; earlier++)
        put_on(job, cone, equation, earlier);
    cone->dimension++;
    announce(job, cone, equation);
}

static const qe_facets *without_gone(qe_job *job, qe_facets *facets)
{
    qe_spend(job, 10 + 8 * facets->length);
    for (size_t i = facets->length; i-- > 0;)
        if (facets->items[i]->is_gone) {
            QE_ASSIGN(facets->items[i], qe_facets_last(facets));
            qe_facets_pop(facets);
        }
    return facets;
}

/* The other facets that might share a ridge with one, each with its count of shared generators. A
 * ridge has at least two fewer of those than the cone has dimensions. */
static const qe_facets *neighbours(qe_job *job, qe_cone *cone, const qe_facet *facet)
{
    uint64_t mark = ++cone->clock;
    qe_facets *found = qe_facets_new(job);
    for (size_t i = 0; i < facet->generators->length; i++)
        QE_EACH (qe_facet, other,
                 without_gone(job, cone->through->items[facet->generators->items[i]])) {
            other->shared = other->counted == mark ? other->shared + 1 : 1;
            other->counted = mark;
            if (other->shared + 2 == cone->dimension && other != facet)
                qe_facets_push(job, found, other);
        }
    if (cone->dimension <= 2)
        QE_EACH (qe_facet, other, without_gone(job, cone->all))
            if (other != facet)
                qe_facets_push(job, found, other);
    return found;
}

static qe_index_bag *intersection(qe_job *job, const qe_index_bag *a, const qe_index_bag *b)
{
    qe_index_bag *common = qe_index_bag_new(job);
    qe_spend(job, 40 + 3 * (a->length + b->length));
    for (size_t i = 0, j = 0; i < a->length && j < b->length;) {
        uint32_t x = a->items[i], y = b->items[j];
        if (x == y)
            QE_BAG_ADD(job, *common, x);
        i += x <= y;
        j += y <= x;
    }
    return common;
}

/* The generators on the ridge between two facets, or NULL if a third facet has them all too. */
static const qe_index_bag *ridge(qe_job *job, const qe_facet *facet, const qe_facet *other,
                                 const qe_facets *around)
{
    const qe_index_bag *common = intersection(job, facet->generators, other->generators);
    QE_EACH (const qe_facet, third, around)
        if (third != other && third->shared >= common->length &&
            intersection(job, common, third->generators)->length == common->length)
            return NULL;
    return common;
}

/* Visits a facet that the generator violates or lies on. Its neighbours of those kinds join the
 * walk. A violated one gives a new facet for each ridge toward one that the generator is above. */
static void visit(qe_job *job, qe_cone *cone, const qe_facet *facet, const qe_integers *generator,
                  qe_facets *walk, qe_facets *born)
{
    const qe_facets *around = neighbours(job, cone, facet);
    QE_EACH (qe_facet, other, around) {
        if (other->seen != facet->seen && qe_height_sign(job, other, generator) <= 0)
            qe_facets_push(job, walk, other);
        other->seen = facet->seen;
        if (fmpz_is_zero(facet->height->at) || fmpz_sgn(other->height->at) <= 0)
            continue;
        const qe_index_bag *common = ridge(job, facet, other, around);
        if (common == NULL)
            continue;
        qe_facets_push(job, born, facet_new(job, generator->length));
        cancel_height(job, qe_facets_last(born), facet, other);
        QE_ASSIGN(qe_facets_last(born)->generators, common);
    }
}

void qe_cone_widen(qe_job *job, qe_cone *cone, qe_facet *violated, const qe_integers *generator)
{
    qe_facets *walk = qe_facets_of(job, violated), *born = qe_facets_new(job);
    qe_height_sign(job, violated, generator);
    violated->seen = ++cone->clock;
    qe_scope scope = qe_scope_open(job);
    for (size_t i = 0; i < walk->length; i++, qe_scope_close(job, scope))
        visit(job, cone, walk->items[i], generator, walk, born);
    uint32_t latest = new_generator(job, cone);
    QE_EACH (qe_facet, facet, walk) {
        facet->is_gone = !fmpz_is_zero(facet->height->at);
        if (!facet->is_gone)
            put_on(job, cone, facet, latest);
    }
    QE_EACH (qe_facet, facet, born) {
        for (size_t i = 0; i < facet->generators->length; i++)
            qe_facets_push(job, cone->through->items[facet->generators->items[i]], facet);
        put_on(job, cone, facet, latest);
        announce(job, cone, facet);
    }
}

static const qe_integers *first_off(qe_job *job, qe_facet *facet, const qe_vectors *vectors,
                                    bool is_equation)
{
    QE_EACH (const qe_integers, vector, vectors) {
        int sign = qe_height_sign(job, facet, vector);
        if (sign < 0 || (sign > 0 && is_equation))
            return vector;
    }
    return NULL;
}

/* They are the equations and the facets of the cone that the normals generate. */
qe_vectors *qe_dual_cone(qe_job *job, const qe_vectors *normals, size_t dimension, size_t *lines)
{
    qe_cone cone = qe_cone_new(job, dimension);
    qe_vectors *found = qe_vectors_new(job);
    for (bool is_equation = true; is_equation || cone.fresh->length > 0;) {
        qe_facets *waiting = is_equation ? cone.equations : cone.fresh;
        qe_facet *facet = qe_hold(job, qe_facets_last(waiting));
        qe_facets_pop(waiting);
        const qe_integers *off =
            facet->is_gone ? NULL : first_off(job, facet, normals, is_equation);
        if (off != NULL)
            (is_equation ? qe_cone_raise : qe_cone_widen)(job, &cone, facet, off);
        else if (!facet->is_gone)
            qe_vectors_push(job, found, facet->normal);
        *lines = is_equation ? found->length : *lines;
        is_equation = cone.equations->length > 0;
    }
    return found;
}
