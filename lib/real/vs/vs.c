/* Chooses a variable and its test points, and substitutes them. If a formula holds somewhere on a
 * line, its first interval begins at infinity, or at or just after a root of an atom. */
#include "real/vs/vs.h"

#include "formula/rewrite.h"
#include "poly/terms.h"
#include "poly/univariate.h"
#include "real/method.h"
#include "simplify/real.h"

/* Estimates of how much a plan makes the formula grow. The cheapest plan is taken. */
enum {
    INFINITY_COST = 200,   /* it needs only the coefficients */
    LINEAR_COST = 1000,    /* each atom stays one atom */
    QUADRATIC_COST = 3000, /* each atom becomes up to four */
    EPSILON_COST = 200,    /* a point beside a root also needs derivatives */
    DEGENERATE_COST = 500, /* a further case, in which the variable remains */
    GOOD_ENOUGH = 2000,    /* an equation with one linear root, which bounds will hardly beat */
};

/* The test points of one variable: an elimination set. */
typedef struct {
    const qe_var *var;
    qe_facts known; /* what the test points may assume, while they are made */
    int side;       /* 1 to come from below, -1 from above */
    qe_test_point_list *points;
    qe_map *by_poly; /* lists of those, while they are made */
    bool is_too_high;
    const qe_node *equation;   /* if the points are just the roots of this conjunct */
    const qe_node *degenerate; /* where all the coefficients of that equation vanish */
} plan;

static qe_test_point_list *points_of(qe_job *job, const plan *p, const qe_mpoly *poly)
{
    if (poly == NULL) /* there is one point at infinity */
        return qe_test_point_list_new(job);
    qe_test_point_list *points = qe_map_get(job, p->by_poly, poly, poly->hash);
    if (points == NULL)
        qe_map_put(job, p->by_poly, poly, poly->hash, points = qe_test_point_list_new(job));
    return points;
}

static void add_point(qe_job *job, plan *p, qe_test_point point)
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
static void add_roots(qe_job *job, plan *p, const qe_mpoly *f, qe_signs slopes, int offset)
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
    plan *p = (plan *)data;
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

static uint64_t cost_of(const plan *p)
{
    if (p->is_too_high)
        return UINT64_MAX;
    uint64_t cost =
        p->degenerate != NULL && p->degenerate->kind != QE_KIND_FALSE ? DEGENERATE_COST : 0;
    QE_EACH (const qe_test_point, point, p->points)
        cost += point->poly == NULL ? INFINITY_COST : root_cost(point);
    return cost;
}

static plan by_bounds(qe_job *job, plan p, const qe_node *node, int side)
{
    p.side = side;
    p.points = qe_test_point_list_new(job);
    p.by_poly = qe_map_new(job, qe_mpoly_key_equal);
    add_point(job, &p, (qe_test_point){NULL, qe_node_truth(job, true), 0, -side});
    qe_rewrite(job, node, p.var, add_bounds, &p);
    return p;
}

/* A conjunct that is an equation, or a disjunction of them, leaves only its roots. */
static plan by_equation(qe_job *job, plan p, const qe_node *conjunct)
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

static plan cheaper(plan a, plan b)
{
    return cost_of(&b) < cost_of(&a) ? b : a;
}

static bool has_equation(const qe_node *conjunct)
{
    const qe_node *first = conjunct->kind == QE_KIND_OR ? conjunct->operands->items[0] : conjunct;
    return qe_node_is_atom(first, QE_RELATION_EQ);
}

/* The cheapest of `best` and the plans for one variable, by its bounds or else by its equations. */
static plan improved(qe_job *job, plan best, const qe_var *var, bool uses_bounds,
                     const qe_node *node, const qe_nodes *assumed)
{
    qe_nodes *known = qe_nodes_copy(job, assumed), *equations = qe_nodes_new(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND))
        if (!qe_vars_contain(part->free, var))
            qe_nodes_push(job, known, part);
        else if (!uses_bounds && has_equation(part))
            qe_nodes_push(job, equations, part);
    if (!uses_bounds && equations->length == 0)
        return best;
    plan blank = {.var = var, .known = qe_facts_of(job, known)};
    for (int side = 1; uses_bounds && side >= -1; side -= 2)
        best = cheaper(best, by_bounds(job, blank, node, side));
    QE_EACH (const qe_node, equation, equations)
        best = cheaper(best, by_equation(job, blank, equation));
    return best;
}

static plan best_plan(qe_job *job, const qe_vars *bound, const qe_node *node,
                      const qe_nodes *assumed)
{
    const qe_vars *vars = qe_vars_within(job, bound, node->free);
    qe_scope scope = qe_scope_open(job);
    plan best = {.is_too_high = true};
    for (int uses_bounds = 0; uses_bounds <= 1 && cost_of(&best) > GOOD_ENOUGH; uses_bounds++)
        QE_EACH (const qe_var, var, vars) {
            best = improved(job, best, var, uses_bounds, node, assumed);
            qe_scope_keep(job, scope, qe_objects_pair(job, best.points, best.degenerate));
        }
    return best;
}

typedef struct {
    const qe_var *var;
    ulong stride;
} deflation;

static const qe_node *deflate(qe_job *job, const qe_node *atom, const void *data)
{
    const deflation *d = data;
    const qe_terms *terms = qe_mpoly_terms_in(job, atom->poly, d->var);
    qe_mpolys *powers = qe_mpolys_new(job);
    for (size_t i = 0; i < terms->coefficients->length; i++)
        qe_mpolys_push(job, powers,
                       qe_mpoly_pow(job, qe_mpoly_var(job, job->field, d->var),
                                    terms->exponents[i] / d->stride));
    return qe_literal(job, qe_mpoly_dot(job, job->field, terms->coefficients, powers),
                      atom->relation);
}

/* If a variable occurs only as a power, that power can take its place. */
static const qe_node *with_lower_degree(qe_job *job, const qe_node *node, const qe_var *var)
{
    ulong stride = 0;
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, node)) {
        if (stride == 1 || !qe_vars_contain(p->vars, var))
            continue;
        const qe_terms *terms = qe_mpoly_terms_in(job, p, var);
        for (size_t i = 0; i < terms->coefficients->length; i++)
            stride = n_gcd(stride, terms->exponents[i]);
    }
    if (stride <= 1)
        return node;
    node = qe_rewrite(job, node, var, deflate, &(deflation){var, stride});
    return stride % 2 == 1
               ? node
               : qe_and(job, node,
                        qe_literal(job, qe_mpoly_var(job, job->field, var), QE_RELATION_GE));
}

static const qe_node *without_conjunct(qe_job *job, const qe_node *node, const qe_node *conjunct)
{
    qe_nodes *rest = qe_nodes_new(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND))
        if (part != conjunct)
            qe_nodes_push(job, rest, part);
    return qe_node_connective(job, QE_KIND_AND, rest);
}

const qe_node *qe_virtual_step(qe_job *job, const qe_vars *bound, const qe_node *node,
                               const qe_nodes *assumed)
{
    const qe_node *simple = qe_tidy(job, node, assumed);
    if (simple->size < node->size)
        return simple;
    QE_EACH (const qe_var, var, bound) {
        const qe_node *lower = with_lower_degree(job, node, var);
        if (lower != node)
            return qe_tidy(job, lower, assumed);
    }
    plan p = best_plan(job, bound, node, assumed);
    if (p.is_too_high)
        return NULL;
    qe_nodes *cases = qe_nodes_new(job);
    node = without_conjunct(job, node, p.equation);
    if (p.equation != NULL)
        qe_nodes_push(job, cases, qe_tidy(job, qe_and(job, p.degenerate, node), assumed));
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_test_point, point, p.points) {
        qe_count(job, QE_COUNT_CASES);
        const qe_node *there = qe_and(job, point->guard, qe_at_test_point(job, node, p.var, point));
        qe_nodes_push(job, cases, qe_tidy(job, there, assumed));
        qe_scope_close(job, scope);
        if (qe_nodes_last(cases)->kind == QE_KIND_TRUE)
            break;
    }
    return qe_junction(job, QE_KIND_OR, cases);
}

static const qe_node *project(qe_job *job, const qe_block *b)
{
    const qe_node *answer = qe_virtual_step(job, b->bound, b->node, b->assumed);
    if (answer == NULL)
        qe_fail(job, QE_ERROR_UNSUPPORTED,
                "the method vs met a case where every bound variable has a degree above 2; use "
                "auto, cad or bkr");
    return answer;
}

const qe_real_method qe_vs_method = {.project = project};
