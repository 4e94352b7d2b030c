/* Lassez and Lassez's convex hull method. It keeps the hull of some points and rays of the
 * projection. For each facet of that hull, one linear programme either confirms it or finds a point
 * beyond it. So there is about one programme for each vertex and each facet of the answer.
 *
 * A point x is the vector (1, x) and a ray is (0, x), which makes the hull a cone. */
#include "linear/polyhedra/cone.h"
#include "linear/polyhedra/polyhedra.h"

/* Any margin is right. A small one gives the hull few facets that the answer does not need. */
enum { MARGIN_BITS = 40 };

typedef struct {
    qe_simplex *simplex;
    qe_index_bag *axes; /* the coordinate for each entry of a vector after the first */
} shadow;

/* Says that the product of a normal with (1, x) has one of the signs. */
static const qe_constraint *constraint_of(qe_job *job, const shadow *sh, const qe_integers *normal,
                                          qe_signs signs)
{
    qe_constraint *c = qe_constraint_draft(job, sh->axes->length, signs);
    fmpz_set(&c->constant.num, &normal->at[0]);
    for (size_t i = 0; i < sh->axes->length; i++)
        qe_constraint_add(c, sh->axes->items[i], &normal->at[i + 1]);
    return qe_constraint_finish(job, c);
}

/* The simplex's point, or else the direction of an edge. */
static const qe_integers *vector_of(qe_job *job, const shadow *sh, qe_edge edge)
{
    size_t length = sh->axes->length + 1;
    fmpq *entries = qe_rationals_new(job, length)->at;
    fmpq_set_si(entries, edge.variable == QE_NO_INDEX, 1);
    for (size_t i = 1; i < length; i++) {
        uint32_t variable = qe_simplex_coordinate(job, sh->simplex, sh->axes->items[i - 1]);
        const qe_simplex_variable *v = qe_simplex_at(sh->simplex, variable);
        qe_spend(job, 150 * fmpz_size(&v->denominator));
        if (edge.variable == QE_NO_INDEX)
            fmpq_div_fmpz(&entries[i], &v->value.real, &v->denominator);
        else
            qe_simplex_slope(sh->simplex, &entries[i], variable, edge);
    }
    qe_integers *vector = qe_integers_new(job, length);
    _fmpq_vec_get_fmpz_vec_fmpz(vector->at, qe_integer_new(job), entries, (slong)length);
    return vector;
}

/* A vertex or a ray that is farthest beyond a facet, on one side; or NULL if there is none. */
static const qe_integers *beyond(qe_job *job, const shadow *sh, qe_facet *facet, int side)
{
    const qe_constraint *c =
        constraint_of(job, sh, facet->normal, side < 0 ? QE_POSITIVE : QE_NEGATIVE);
    uint32_t objective = qe_simplex_add_row(job, sh->simplex, c);
    const qe_integers *vector =
        vector_of(job, sh, qe_simplex_minimise(job, sh->simplex, objective, NULL));
    qe_simplex_drop_row(sh->simplex);
    return qe_height_sign(job, facet, vector) == side ? vector : NULL;
}

static void find_equations(qe_job *job, const shadow *sh, qe_cone *cone, qe_constraints *found)
{
    qe_scope scope = qe_scope_open(job);
    for (; cone->equations->length > 0; qe_scope_close(job, scope)) {
        qe_facet *equation = qe_hold(job, qe_facets_last(cone->equations));
        qe_facets_pop(cone->equations);
        const qe_integers *vector = beyond(job, sh, equation, -1);
        vector = vector != NULL ? vector : beyond(job, sh, equation, 1);
        if (vector != NULL)
            qe_cone_raise(job, cone, equation, vector);
        else
            qe_constraints_push(job, found, constraint_of(job, sh, equation->normal, QE_ZERO));
    }
}

/* The newest facet comes first, since the simplex stands near it. */
static void find_facets(qe_job *job, const shadow *sh, qe_cone *cone, qe_constraints *found)
{
    qe_scope scope = qe_scope_open(job);
    for (; cone->fresh->length > 0; qe_scope_close(job, scope)) {
        qe_facet *facet = qe_hold(job, qe_facets_last(cone->fresh));
        qe_facets_pop(cone->fresh);
        if (facet->is_gone)
            continue;
        const qe_integers *vector = beyond(job, sh, facet, -1);
        if (vector != NULL) {
            qe_cone_widen(job, cone, facet, vector);
            continue;
        }
        const qe_constraint *c = constraint_of(job, sh, facet->normal, QE_NONNEGATIVE);
        if (c->length > 0)
            qe_constraints_push(job, found, c);
    }
}

static const qe_constraints *closed_projection(qe_job *job, const qe_constraints *polyhedron,
                                               qe_range bound)
{
    qe_constraints *found = qe_constraints_new(job);
    qe_scope scope = qe_scope_open(job);
    shadow sh = {qe_simplex_of(job, polyhedron), qe_index_bag_new(job)};
    for (uint32_t x = 0; x < sh.simplex->of_coordinates.length; x++)
        if (!qe_in_range(bound, x) && sh.simplex->of_coordinates.items[x] != QE_NO_INDEX) {
            QE_BAG_ADD(job, *sh.axes, x);
            qe_simplex_keep(job, sh.simplex, sh.simplex->of_coordinates.items[x]);
        }
    qe_cone cone = qe_cone_new(job, sh.axes->length + 1);
    find_equations(job, &sh, &cone, found);
    find_facets(job, &sh, &cone, found);
    qe_scope_close(job, scope);
    return found;
}

/* ---- Strict inequalities ---- */

/* A constraint with other signs, and with a multiple of a coordinate that it lacks. */
static const qe_constraint *with_summand(qe_job *job, const qe_constraint *c, qe_signs signs,
                                         uint32_t coordinate, const fmpz *coefficient)
{
    qe_constraint *other = qe_constraint_draft(job, c->length + 1, signs);
    fmpq_set(&other->constant, &c->constant);
    for (const qe_summand *s = c->summands; s < c->summands + c->length; s++)
        qe_constraint_add(other, s->coordinate, &s->coefficient);
    qe_constraint_add(other, coordinate, coefficient);
    return qe_constraint_finish(job, other);
}

/* Turns each f > 0 into f >= e, for a new coordinate e between 0 and a margin. */
static const qe_constraints *with_margin(qe_job *job, const qe_constraints *polyhedron, uint32_t e)
{
    qe_constraints *closed = qe_constraints_new(job);
    QE_EACH (const qe_constraint, c, polyhedron)
        qe_constraints_push(
            job, closed,
            c->signs == QE_POSITIVE ? with_summand(job, c, QE_NONNEGATIVE, e, QE_MINUS_ONE) : c);
    qe_constraint *margin = qe_constraint_draft(job, 0, QE_POSITIVE);
    qe_constraints_push(job, closed, with_summand(job, margin, QE_NONNEGATIVE, e, QE_ONE));
    fmpq_set_si(&margin->constant, 1, UINT64_C(1) << MARGIN_BITS);
    qe_constraints_push(job, closed, with_summand(job, margin, QE_NONNEGATIVE, e, QE_MINUS_ONE));
    return closed;
}

/* A point is in the projection if it is in the closed one with some e > 0. */
const qe_constraints *qe_project_by_hull(qe_job *job, const qe_constraints *polyhedron,
                                         qe_range bound)
{
    bool is_closed = true;
    QE_EACH (const qe_constraint, c, polyhedron)
        is_closed &= c->signs != QE_POSITIVE;
    if (is_closed)
        return closed_projection(job, polyhedron, bound);
    uint32_t e = qe_constraints_dimension(polyhedron);
    bound.end = FLINT_MIN(bound.end, e);
    const qe_constraint *positive =
        with_summand(job, qe_constraint_draft(job, 0, QE_POSITIVE), QE_POSITIVE, e, QE_ONE);
    const qe_constraints *closed = closed_projection(job, with_margin(job, polyhedron, e), bound);
    qe_constraints *open = qe_constraints_new(job);
    QE_EACH (const qe_constraint, c, closed) {
        int sign = fmpz_sgn(qe_coefficient_of(c, e));
        if (sign <= 0) /* only e >= 0 bounds e from below */
            qe_constraints_push(job, open, sign < 0 ? qe_cancelled(job, c, positive, e) : c);
    }
    return qe_without_redundant(job, qe_constraints_new(job), open);
}
