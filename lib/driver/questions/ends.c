/* The intervals of solutions when all their ends are roots of degree at most 2. For each pair of
 * possible ends, virtual substitution says when the solutions run from just the one to just the
 * other. That needs no decomposition, so any number of other variables will do. */
#include "driver/questions/questions.h"
#include "poly/univariate.h"
#include "real/model.h"
#include "real/vs/vs.h"
#include "simplify/real.h"

enum { PRUNING_ALLOWANCE = 3000000 };

typedef struct {
    qe_test_point point;
    const qe_node *holds[3]; /* the formula just below it, at it, and just above it */
    const qe_node *sides[3]; /* says that the unknown is below it, at it, or above it */
    const qe_node *is_named; /* it exists, and no earlier end is the same number */
} root;

QE_DEFINE_LIST(root_list, const root);

typedef struct {
    const qe_node *node;
    const qe_var *x;
    const qe_nodes *facts; /* the conjuncts without the unknown */
    root_list *ends;
} line;

static const qe_node *at(qe_job *job, const line *l, const qe_node *node, qe_test_point point,
                         int offset)
{
    point.offset = offset;
    const qe_nodes *known =
        qe_nodes_join(job, l->facts, qe_node_parts(job, point.guard, QE_KIND_AND));
    return qe_tidy(job, qe_at_test_point(job, node, l->x, &point), known);
}

static const qe_node *all_of(qe_job *job, const qe_node *a, const qe_node *b, const qe_node *c)
{
    return qe_and(job, a, qe_and(job, b, c));
}

/* NULL if a little work shows that it never holds. */
static const qe_node *if_possible(qe_job *job, const line *l, const qe_node *node)
{
    node = qe_tidy(job, node, l->facts);
    const qe_node *whole = qe_junction(job, QE_KIND_AND, qe_nodes_with(job, l->facts, node));
    return qe_node_is_false(whole) || qe_is_soon_refuted(job, whole, PRUNING_ALLOWANCE) ? NULL
                                                                                        : node;
}

/* With f = a*x^2 + ..., 2*a times the distance from a root is f' - slope * sqrt(D). And f'^2 - D is
 * 4*a*f. */
static void find_sides(qe_job *job, const qe_var *x, root *e)
{
    const qe_mpoly *f = e->point.poly, *lead = qe_mpoly_leading(job, f, x),
                   *slope = qe_mpoly_derivative(job, f, x, 1);
    e->sides[1] = qe_literal(job, f, QE_RELATION_EQ);
    const qe_node *up = qe_literal(job, f, QE_RELATION_GT);
    if (e->point.slope != 0) {
        e->sides[1] =
            qe_and(job, e->sides[1], qe_signed_literal(job, slope, qe_only(e->point.slope)));
        up = (e->point.slope > 0 ? qe_and : qe_or)(
            job, qe_literal(job, slope, QE_RELATION_GT),
            qe_product_literal(job, lead, f, qe_only(e->point.slope)));
    }
    const qe_node *down = qe_not(job, qe_or(job, up, e->sides[1])),
                  *rises = qe_literal(job, lead, QE_RELATION_GT);
    e->sides[2] = qe_or(job, qe_and(job, rises, up), qe_and(job, qe_not(job, rises), down));
    e->sides[0] = qe_or(job, qe_and(job, rises, down), qe_and(job, qe_not(job, rises), up));
}

/* Adds a root, unless the formula cannot change there. */
static void add_end(qe_job *job, const line *l, const qe_mpoly *p, const qe_node *guard, int slope)
{
    if (if_possible(job, l, guard) == NULL)
        return;
    root *e = QE_NEW(job, root, NULL);
    e->point = (qe_test_point){.poly = p, .guard = guard, .slope = slope};
    for (int offset = -1; offset <= 1; offset++)
        e->holds[offset + 1] = at(job, l, l->node, e->point, offset);
    e->is_named = guard;
    QE_EACH (const root, earlier, l->ends)
        e->is_named = qe_and(job, e->is_named,
                             qe_not(job, qe_and(job, earlier->point.guard,
                                                at(job, l, earlier->sides[1], e->point, 0))));
    const qe_node *somewhere = qe_or(job, e->holds[0], qe_or(job, e->holds[1], e->holds[2])),
                  *everywhere = all_of(job, e->holds[0], e->holds[1], e->holds[2]);
    if (if_possible(job, l, all_of(job, e->is_named, somewhere, qe_not(job, everywhere))) == NULL)
        return;
    find_sides(job, l->x, e);
    root_list_push(job, l->ends, e);
}

static void add_ends(qe_job *job, const line *l, const qe_mpoly *p)
{
    for (const qe_node *guard = qe_node_truth(job, true); qe_vars_contain(p->vars, l->x);
         p = qe_mpoly_reductum(job, p, l->x)) {
        const qe_node *has_lead = qe_literal(job, qe_mpoly_leading(job, p, l->x), QE_RELATION_NE),
                      *own = qe_and(job, guard, has_lead);
        guard = qe_and(job, guard, qe_not(job, has_lead));
        if (qe_mpoly_degree_in(p, l->x) == 1) {
            add_end(job, l, p, own, 0);
            continue;
        }
        const qe_mpoly *discriminant = qe_quadratic_discriminant(job, p, l->x);
        for (int slope = -1; slope <= 1; slope += 2)
            add_end(job, l, p, qe_and(job, own, qe_literal(job, discriminant, QE_RELATION_GT)),
                    slope);
        add_end(job, l, qe_mpoly_derivative(job, p, l->x, 1),
                qe_and(job, own, qe_literal(job, discriminant, QE_RELATION_EQ)), 0);
    }
}

static const qe_restriction *bound_at(qe_job *job, const line *l, const root *e,
                                      qe_relation relation)
{
    const qe_mpoly *p = e->point.poly;
    return qe_bounded_by(job, l->x, relation,
                         e->point.slope == 0 ? qe_linear_root(job, p, l->x)
                                             : qe_quadratic_root(job, p, l->x, e->point.slope),
                         p);
}

/* One way for an interval to begin, or to stop. */
typedef struct {
    const root *end; /* NULL for infinity */
    const qe_node *condition;
    const qe_restrictions *bound;
} border;

QE_DEFINE_LIST(border_list, const border);

static void add_border(qe_job *job, const line *l, border_list *borders, border b)
{
    b.condition = if_possible(job, l, b.condition);
    if (b.condition != NULL) {
        border *copy = QE_NEW(job, border, NULL);
        *copy = b;
        border_list_push(job, borders, copy);
    }
}

/* The borders on the left of intervals if `side` is -1, and on the right if it is 1. */
static const border_list *borders_on(qe_job *job, const line *l, int side)
{
    border_list *borders = border_list_new(job);
    qe_test_point infinity = {.guard = qe_node_truth(job, true)};
    add_border(job, l, borders,
               (border){NULL, at(job, l, l->node, infinity, side), qe_restrictions_new(job)});
    QE_EACH (const root, e, l->ends) {
        const qe_node *inside = qe_and(job, e->is_named, e->holds[1 - side]);
        add_border(
            job, l, borders,
            (border){e, qe_and(job, inside, qe_not(job, e->holds[1])),
                     qe_restrictions_of(
                         job, bound_at(job, l, e, side < 0 ? QE_RELATION_GT : QE_RELATION_LT))});
        add_border(
            job, l, borders,
            (border){e, all_of(job, inside, e->holds[1], qe_not(job, e->holds[1 + side])),
                     qe_restrictions_of(
                         job, bound_at(job, l, e, side < 0 ? QE_RELATION_GE : QE_RELATION_LE))});
    }
    return borders;
}

/* Says that `a` is on that side of `b`. Infinity is always on its own side. */
static const qe_node *is_beside(qe_job *job, const line *l, const root *a, int side, const root *b)
{
    return a == NULL || b == NULL || a == b ? qe_node_truth(job, a == NULL || b == NULL)
                                            : at(job, l, b->sides[1 + side], a->point, 0);
}

/* An interval stops at the first right border past its left one. */
static const qe_node *runs_between(qe_job *job, const line *l, const border *from, const border *to,
                                   const border_list *rights)
{
    const qe_node *runs = if_possible(
        job, l,
        all_of(job, from->condition, to->condition, is_beside(job, l, to->end, 1, from->end)));
    QE_EACH (const border, other, rights)
        if (runs != NULL && other->end != NULL && other->end != to->end) {
            const qe_node *cuts =
                all_of(job, other->condition, is_beside(job, l, other->end, 1, from->end),
                       is_beside(job, l, other->end, -1, to->end));
            if (if_possible(job, l, qe_and(job, runs, cuts)) != NULL)
                runs = qe_and(job, runs, qe_not(job, cuts));
        }
    return runs;
}

void qe_add_fibres_by_ends(qe_job *job, qe_case_list *cases, const qe_node *node, const qe_var *x,
                           const qe_mpolys *polys)
{
    qe_nodes *facts = qe_nodes_new(job), *own = qe_nodes_new(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND))
        qe_nodes_push(job, qe_vars_contain(part->free, x) ? own : facts, part);
    line l = {qe_junction(job, QE_KIND_AND, own), x, facts, root_list_new(job)};
    const qe_node *known = qe_junction(job, QE_KIND_AND, facts);
    QE_EACH (const qe_mpoly, p, qe_mpolys_sorted(job, polys, qe_mpoly_compare))
        add_ends(job, &l, p);
    const border_list *rights = borders_on(job, &l, 1);
    QE_EACH (const border, from, borders_on(job, &l, -1))
        QE_EACH (const border, to, rights) {
            const qe_node *runs = runs_between(job, &l, from, to, rights);
            if (runs != NULL)
                qe_add_solutions(job, cases, qe_and(job, known, runs),
                                 qe_restrictions_join(job, from->bound, to->bound),
                                 QE_INFINITELY_MANY);
        }
    QE_EACH (const root, e, l.ends) {
        const qe_node *alone = qe_not(job, qe_or(job, e->holds[0], e->holds[2]));
        qe_add_solutions(job, cases,
                         qe_and(job, known, all_of(job, e->is_named, e->holds[1], alone)),
                         qe_restrictions_of(job, bound_at(job, &l, e, QE_RELATION_EQ)), 1);
    }
}
