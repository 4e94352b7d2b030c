/* Chooses a variable and its test points. If a formula holds somewhere on a line, its first
 * interval begins at infinity, or at or just after a root of an atom. */
#include "real/vs/plan.h"

#include "base/sort.h"
#include "formula/rewrite.h"
#include "poly/terms.h"
#include "poly/univariate.h"
#include "simplify/real.h"

/* Estimates of how much a plan makes the formula grow. The cheapest plan is taken. */
enum {
    INFINITY_COST = 200,   /* it needs only the coefficients */
    LINEAR_COST = 1000,    /* each atom stays one atom */
    QUADRATIC_COST = 3000, /* each atom becomes up to four */
    EPSILON_COST = 200,    /* a point beside a root also needs derivatives */
    DEGENERATE_COST = 500, /* a further case, in which the variable remains */
};

/* A plan in the making. */
typedef struct {
    const qe_var *var;
    qe_facts known; /* what the test points may assume */
    int side;       /* 1 to come from below, -1 from above */
    qe_test_point_list *points;
    qe_map *by_poly; /* lists of those */
    bool is_too_high;
    const qe_node *objective; /* an inequality whose roots are not needed, or NULL */
    const qe_node *equation, *degenerate;
} draft;

static qe_test_point_list *points_of(qe_job *job, const draft *p, const qe_mpoly *poly)
{
    if (poly == NULL) /* there is one point at infinity */
        return qe_test_point_list_new(job);
    qe_test_point_list *points = qe_map_get(job, p->by_poly, poly, poly->hash);
    if (points == NULL)
        qe_map_put(job, p->by_poly, poly, poly->hash, points = qe_test_point_list_new(job));
    return points;
}

static void add_point(qe_job *job, draft *p, qe_test_point point)
{
    point.guard = qe_tidy_under(job, point.guard, &p->known);
    if (point.guard->kind == QE_KIND_FALSE)
        return;
    qe_test_point_list *alike = points_of(job, p, point.poly);
    QE_EACH (qe_test_point, old, alike)
        if (old->slope == point.slope && old->offset == point.offset) {
            QE_ASSIGN(old->guard, qe_or(job, old->guard, point.guard));
            return;
        }
    qe_test_point *copy = QE_RECORD(job, qe_test_point, 2);
    *copy =
        (qe_test_point){qe_retain(point.poly), qe_retain(point.guard), point.slope, point.offset};
    qe_test_point_list_push(job, p->points, copy);
    qe_test_point_list_push(job, alike, copy);
}

/* Adds the roots of `f` at which it has one of those slopes. */
static void add_roots(qe_job *job, draft *p, const qe_mpoly *f, qe_signs slopes, int offset)
{
    const qe_node *guard = qe_node_truth(job, true);
    if (qe_mpoly_degree_in(f, p->var) == 2) {
        const qe_mpoly *lead = qe_mpoly_leading(job, f, p->var);
        const qe_node *real =
            qe_and(job, qe_literal(job, lead, QE_RELATION_NE),
                   qe_literal(job, qe_quadratic_discriminant(job, f, p->var), QE_RELATION_GE));
        for (int slope = -1; slope <= 1; slope += 2)
            if (slopes & qe_only(slope))
                add_point(job, p, (qe_test_point){f, real, slope, offset});
        guard = qe_literal(job, lead, QE_RELATION_EQ);
        f = qe_mpoly_reductum(job, f, p->var);
    }
    const qe_mpoly *slope = qe_mpoly_coefficient(job, f, p->var, 1);
    guard = qe_and(job, guard, qe_signed_literal(job, slope, slopes));
    add_point(job, p, (qe_test_point){f, guard, 0, offset});
}

/* Adds the roots at which an atom can become true, coming from the side of the plan. */
static const qe_node *add_bounds(qe_job *job, const qe_node *atom, const void *data)
{
    draft *p = (draft *)data;
    if (p->objective != NULL && qe_mpoly_equal(atom->poly, p->objective->poly))
        return atom;
    const qe_factors *factors = qe_real_factors(job, atom->poly, false);
    qe_signs signs = qe_atom_signs(atom);
    bool is_weak = (signs & QE_ZERO) != 0;
    qe_signs slopes = (is_weak ? qe_mirrored(~signs) : signs) & QE_NONZERO;
    slopes = p->side < 0 ? qe_mirrored(slopes) : slopes;
    QE_EACH (const qe_mpoly, f, factors->all) {
        uint64_t degree = qe_mpoly_degree_in(f, p->var);
        p->is_too_high |= degree > 2;
        if (degree > 0 && !p->is_too_high)
            add_roots(job, p, f, qe_mpoly_equal(f, atom->poly) ? slopes : QE_NONZERO,
                      is_weak ? 0 : p->side);
    }
    return atom;
}

/* The sizes of the guard and the polynomial are capped, so that they mostly break ties. */
static uint64_t root_cost(const qe_test_point *t)
{
    return (t->slope != 0 ? QUADRATIC_COST : LINEAR_COST) + (t->offset != 0 ? EPSILON_COST : 0) +
           10 * FLINT_MIN(t->guard->size, 50) + FLINT_MIN(qe_mpoly_length(t->poly), 100);
}

static uint64_t cost_of(const draft *p)
{
    if (p->is_too_high)
        return UINT64_MAX;
    uint64_t cost =
        p->degenerate != NULL && p->degenerate->kind != QE_KIND_FALSE ? DEGENERATE_COST : 0;
    QE_EACH (const qe_test_point, point, p->points)
        cost += point->poly == NULL ? INFINITY_COST : root_cost(point);
    return cost;
}

static draft by_bounds(qe_job *job, draft p, const qe_node *node, int side)
{
    p.side = side;
    p.points = qe_test_point_list_new(job);
    p.by_poly = qe_map_new(job, qe_mpoly_key_equal);
    add_point(job, &p, (qe_test_point){NULL, qe_node_truth(job, true), 0, -side});
    qe_rewrite(job, node, p.var, add_bounds, &p);
    return p;
}

typedef struct {
    const qe_var *var;
    const qe_node *atom; /* one of the highest degree in the variable */
    bool is_alone;       /* any other of that degree is an inequality like it */
} highest;

static const qe_node *note_highest(qe_job *job, const qe_node *atom, const void *data)
{
    (void)job;
    highest *h = (highest *)data;
    uint64_t degree = qe_mpoly_degree_in(atom->poly, h->var);
    uint64_t most = h->atom != NULL ? qe_mpoly_degree_in(h->atom->poly, h->var) : 0;
    qe_signs side = qe_atom_signs(atom) & QE_NONZERO;
    if (degree > most) {
        h->atom = atom;
        h->is_alone = side != 0 && side != QE_NONZERO;
    } else if (degree == most) {
        h->is_alone &= qe_node_equal(job, atom, h->atom);
    }
    return atom;
}

/* An inequality p < 0 holds somewhere on an interval just if it holds at or near an end, or at a
 * local minimum of p. So the roots of its derivative can replace its own, at the price of the other
 * atoms' bounds on both sides. */
static draft by_extremes(qe_job *job, draft p, const qe_node *node)
{
    highest h = {.var = p.var};
    qe_rewrite(job, node, p.var, note_highest, &h);
    p.is_too_high = !h.is_alone || qe_mpoly_degree_in(h.atom->poly, p.var) < 2;
    if (p.is_too_high)
        return p;
    p.objective = h.atom;
    p = by_bounds(job, p, node, -1);
    p.side = 1;
    add_point(job, &p, (qe_test_point){NULL, qe_node_truth(job, true), 0, -1});
    qe_rewrite(job, node, p.var, add_bounds, &p);
    qe_signs turned = qe_mirrored(qe_atom_signs(h.atom)) | QE_ZERO;
    add_bounds(
        job, qe_signed_literal(job, qe_mpoly_derivative(job, h.atom->poly, p.var, 1), turned), &p);
    return p;
}

/* A conjunct that is an equation, or a disjunction of them, leaves only its roots. */
static draft by_equation(qe_job *job, draft p, const qe_node *conjunct)
{
    p.points = qe_test_point_list_new(job);
    p.by_poly = qe_map_new(job, qe_mpoly_key_equal);
    p.equation = conjunct;
    p.degenerate = qe_node_truth(job, false);
    QE_EACH (const qe_node, option, qe_node_parts(job, conjunct, QE_KIND_OR)) {
        p.is_too_high |= !qe_node_is_atom(option, QE_RELATION_EQ);
        if (p.is_too_high)
            return p;
        add_bounds(job, option, &p);
        const qe_mpolys *coefficients = qe_mpoly_terms_in(job, option->poly, p.var)->coefficients;
        p.degenerate =
            qe_or(job, p.degenerate, qe_literals(job, QE_KIND_AND, coefficients, QE_RELATION_EQ));
    }
    p.degenerate = qe_tidy_under(job, p.degenerate, &p.known);
    return p;
}

static const qe_plan *cheaper(qe_job *job, const qe_plan *best, draft d)
{
    uint64_t cost = cost_of(&d);
    if (cost >= (best != NULL ? best->cost : UINT64_MAX))
        return best;
    qe_plan *plan = QE_RECORD(job, qe_plan, 4);
    *plan = (qe_plan){qe_retain(d.var), qe_retain(d.points), qe_retain(d.equation),
                      qe_retain(d.degenerate), cost};
    return plan;
}

static bool has_equation(const qe_node *conjunct)
{
    const qe_node *first = conjunct->kind == QE_KIND_OR ? conjunct->operands->items[0] : conjunct;
    return qe_node_is_atom(first, QE_RELATION_EQ);
}

static draft blank_draft(qe_job *job, const qe_block *b, const qe_var *var)
{
    qe_nodes *known = qe_nodes_copy(job, b->assumed);
    QE_EACH (const qe_node, part, qe_node_parts(job, b->node, QE_KIND_AND))
        if (!qe_vars_contain(part->free, var))
            qe_nodes_push(job, known, part);
    return (draft){.var = var, .known = qe_facts_of(job, known)};
}

const qe_plan_list *qe_plans_by_equations(qe_job *job, const qe_block *b, const qe_var *var)
{
    qe_scope scope = qe_scope_open(job);
    qe_plan_list *plans = qe_plan_list_new(job);
    draft blank = {0};
    QE_EACH (const qe_node, part, qe_node_parts(job, b->node, QE_KIND_AND)) {
        if (!qe_vars_contain(part->free, var) || !has_equation(part))
            continue;
        blank = blank.var != NULL ? blank : blank_draft(job, b, var);
        const qe_plan *plan = cheaper(job, NULL, by_equation(job, blank, part));
        if (plan != NULL)
            qe_plan_list_push(job, plans, plan);
    }
    return qe_scope_keep(job, scope, qe_plan_list_sorted(job, plans, qe_plan_compare));
}

int qe_plan_compare(const void *a, const void *b)
{
    return QE_COMPARE(((const qe_plan *)a)->cost, ((const qe_plan *)b)->cost);
}

const qe_plan *qe_best_plan(qe_job *job, const qe_block *b, bool uses_extremes)
{
    const qe_vars *vars = qe_vars_within(job, b->bound, b->node->free);
    qe_scope scope = qe_scope_open(job);
    const qe_plan *best = NULL;
    QE_EACH (const qe_var, var, vars) {
        const qe_plan *own = qe_plans_by_equations(job, b, var)->items[0];
        best = qe_scope_keep(job, scope,
                             own != NULL && (best == NULL || own->cost < best->cost) ? own : best);
    }
    if (qe_is_linear_plan(best))
        return best;
    QE_EACH (const qe_var, var, vars) {
        draft blank = blank_draft(job, b, var);
        for (int side = 1; side >= -1; side -= 2)
            best = cheaper(job, best, by_bounds(job, blank, b->node, side));
        if (uses_extremes)
            best = cheaper(job, best, by_extremes(job, blank, b->node));
        best = qe_scope_keep(job, scope, best);
    }
    return best;
}

bool qe_is_linear_plan(const qe_plan *plan)
{
    return plan != NULL && plan->equation != NULL && plan->cost <= 2 * (uint64_t)LINEAR_COST;
}
