/* Decides satisfiability by sat/, with Groebner bases as its theory. A Boolean variable says that a
 * polynomial vanishes, and the true ones define a variety. As at a generic point of that, all other
 * polynomials are taken to be non-zero, and the search branches only where that fails a clause. */
#include "ideal/satisfy.h"

#include "base/sort.h"
#include "formula/clauses.h"
#include "formula/groups.h"
#include "ideal/ideal.h"
#include "sat/sat.h"

/* The variety of the first so many equations, which end at a place on the trail. */
typedef struct {
    const qe_basis *basis;
    size_t equations, end;
} variety;

QE_DEFINE_LIST(variety_list, variety);

typedef struct {
    qe_sat *sat;
    qe_encoder *encoder;
    qe_map *literals;        /* for each polynomial, the literal that says it vanishes */
    qe_mpolys *polys;        /* for each Boolean variable; NULL for a gate */
    qe_index_bag *equations; /* the true literals that have enlarged the ideal */
    variety_list *varieties; /* each within the one before; the first is the caller's */
    const qe_node *node;
    bool has_looked; /* for the polynomials that vanish on the caller's variety */
} search;

static const qe_mpoly *poly_of(const search *s, qe_lit literal)
{
    return s->polys->items[qe_variable_of(literal)];
}

/* ---- Clauses ---- */

static qe_lit add_variable(qe_job *job, const search *s, const qe_mpoly *p)
{
    qe_mpolys_push(job, s->polys, p);
    return qe_sat_add_variable(job, s->sat);
}

static qe_lit literal_of_atom(qe_job *job, void *data, const qe_node *atom)
{
    const search *s = data;
    qe_lit *literal = qe_map_get(job, s->literals, atom->poly, atom->poly->hash);
    if (literal == NULL) {
        literal = QE_NEW(job, qe_lit, NULL);
        *literal = add_variable(job, s, atom->poly);
        qe_map_put(job, s->literals, atom->poly, atom->poly->hash, literal);
    }
    return *literal ^ (atom->relation == QE_RELATION_NE);
}

static qe_lit new_gate(qe_job *job, void *s)
{
    return add_variable(job, s, NULL);
}

static void add_clause(qe_job *job, void *s, const qe_lit *literals, size_t count)
{
    qe_sat_add_clause(job, ((search *)s)->sat, qe_clause_new(job, literals, count));
}

/* Adds the negations of the equations that are linked to some variables. The others define a
 * non-empty factor of the variety, so they have no bearing on what holds in these variables. */
static void blame_equations(qe_job *job, const search *s, qe_index_bag *lemma, const qe_vars *vars)
{
    bool are_all_linked = s->varieties->items[0]->basis->length > 0;
    bool *is_blamed = QE_NEW_ARRAY(job, bool, s->equations->length);
    for (size_t before = SIZE_MAX; before != lemma->length;) {
        before = lemma->length;
        qe_spend(job, 30 * s->equations->length);
        for (size_t i = 0; i < s->equations->length; i++) {
            const qe_vars *own = poly_of(s, s->equations->items[i])->vars;
            if (is_blamed[i] || !(are_all_linked || qe_vars_meet(vars, own)))
                continue;
            is_blamed[i] = true;
            vars = qe_vars_union(job, vars, own);
            QE_BAG_ADD(job, *lemma, qe_negated(s->equations->items[i]));
        }
    }
}

static qe_mpolys *polys_of(qe_job *job, const search *s, const qe_lit *literals, size_t count)
{
    qe_mpolys *polys = qe_mpolys_new(job);
    for (size_t i = 0; i < count; i++)
        qe_mpolys_push(job, polys, poly_of(s, literals[i]));
    return polys;
}

/* The clause that says: on the present variety, one of some polynomials vanishes. */
static qe_clause *one_vanishes(qe_job *job, const search *s, const qe_lit *literals, size_t count)
{
    qe_index_bag *lemma = qe_index_bag_new(job);
    for (size_t i = 0; i < count; i++)
        QE_BAG_ADD(job, *lemma, literals[i]);
    blame_equations(job, s, lemma, qe_mpolys_vars(job, polys_of(job, s, literals, count)));
    return qe_clause_new(job, lemma->items, lemma->length);
}

/* ---- Propagation ---- */

/* Makes true the literals whose polynomials are in the ideal. */
static void imply_members(qe_job *job, const search *s)
{
    qe_index_bag *doubtful = qe_index_bag_new(job);
    qe_spend(job, 10 * s->polys->length);
    for (qe_lit literal = 0; literal < 2 * s->polys->length; literal += 2)
        if (poly_of(s, literal) != NULL && !qe_sat_is_true(s->sat, literal))
            QE_BAG_ADD(job, *doubtful, literal);
    variety *v = variety_list_last(s->varieties);
    const bool *vanishes =
        qe_basis_contains_each(job, v->basis, polys_of(job, s, doubtful->items, doubtful->length));
    for (size_t i = 0; i < doubtful->length && s->sat->conflict == NULL; i++) {
        qe_lit literal = doubtful->items[i];
        if (vanishes[i] && qe_sat_is_open(s->sat, literal))
            qe_sat_imply(s->sat, literal, one_vanishes(job, s, &literal, 1));
        else if (vanishes[i])
            qe_sat_set_conflict(s->sat, one_vanishes(job, s, &literal, 1));
    }
    v->end = s->sat->trail.length;
}

static void add_variety(qe_job *job, const search *s, const qe_basis *basis)
{
    variety *v = QE_RECORD(job, variety, 1);
    *v = (variety){qe_retain(basis), s->equations->length, s->sat->trail.length};
    variety_list_push(job, s->varieties, v);
}

static void propagate(qe_job *job, void *data)
{
    search *s = data;
    const variety *old = variety_list_last(s->varieties);
    qe_mpolys *fresh = qe_mpolys_new(job);
    for (size_t i = old->end; i < s->sat->trail.length; i++) {
        qe_lit literal = s->sat->trail.items[i];
        if (!qe_is_negative(literal) && poly_of(s, literal) != NULL) {
            QE_BAG_ADD(job, *s->equations, literal);
            qe_mpolys_push(job, fresh, poly_of(s, literal));
        }
    }
    if (fresh->length == 0 && s->has_looked)
        return;
    s->has_looked = true;
    const qe_basis *basis = qe_basis_extended(job, old->basis, fresh);
    add_variety(job, s, basis);
    if (qe_basis_is_unit(basis)) {
        qe_index_bag *lemma = qe_index_bag_new(job);
        blame_equations(job, s, lemma, qe_mpolys_vars(job, fresh));
        qe_sat_set_conflict(s->sat, qe_clause_new(job, lemma->items, lemma->length));
    } else if (basis->length > 0) {
        imply_members(job, s);
    }
}

static void backtrack(qe_job *job, void *data, size_t kept)
{
    (void)job;
    const search *s = data;
    while (variety_list_last(s->varieties)->end > kept)
        variety_list_pop(s->varieties);
    s->equations->length = variety_list_last(s->varieties)->equations;
}

/* ---- Decisions ---- */

/* Whether a literal holds if all the open variables are false. */
static bool holds_generically(const qe_sat *sat, qe_lit literal)
{
    return qe_sat_is_open(sat, literal) ? qe_is_negative(literal) : qe_sat_is_true(sat, literal);
}

static bool is_better_choice(const qe_sat *sat, qe_lit a, qe_lit b)
{
    double x = qe_sat_activity(sat, a), y = qe_sat_activity(sat, b);
    return x != y ? x > y : a < b;
}

/* A literal of the shortest clause that fails generically, or QE_NO_LIT. */
static qe_lit next_case(qe_job *job, const qe_sat *sat)
{
    qe_lit choice = QE_NO_LIT;
    size_t fewest = SIZE_MAX;
    QE_EACH (const qe_clause, clause, sat->clauses) {
        qe_lit best = QE_NO_LIT;
        size_t open = 0, i = 0;
        for (; i < clause->length && !holds_generically(sat, clause->items[i]); i++)
            if (qe_sat_is_open(sat, clause->items[i]) &&
                (open++ == 0 || is_better_choice(sat, clause->items[i], best)))
                best = clause->items[i];
        qe_spend(job, 10 + 5 * i);
        if (i == clause->length &&
            (open < fewest || (open == fewest && is_better_choice(sat, best, choice)))) {
            choice = best;
            fewest = open;
        }
    }
    return choice;
}

/* Whether a formula holds generically. If so, it adds the literals of the polynomials that must be
 * non-zero for that. */
static bool gather_implicant(qe_job *job, search *s, qe_index_bag *nonzero, const qe_node *node)
{
    qe_descend(job);
    if (node->kind == QE_KIND_ATOM) {
        qe_lit literal = qe_encode(job, s->encoder, node);
        bool holds = holds_generically(s->sat, literal);
        if (holds && qe_is_negative(literal))
            QE_BAG_ADD(job, *nonzero, qe_negated(literal));
        return holds;
    }
    size_t before = nonzero->length;
    bool is_or = node->kind == QE_KIND_OR;
    QE_EACH (const qe_node, operand, node->operands)
        if (gather_implicant(job, s, nonzero, operand) == is_or) {
            nonzero->length = is_or ? nonzero->length : before;
            return is_or;
        }
    return !is_or;
}

static bool has_point(qe_job *job, const search *s, const qe_index_bag *nonzero)
{
    return qe_has_point(job, variety_list_last(s->varieties)->basis,
                        polys_of(job, s, nonzero->items, nonzero->length));
}

/* A reducible variety may be covered by the zeros of polynomials that are not in its ideal. */
static bool is_generic_model(qe_job *job, search *s)
{
    qe_index_bag *nonzero = qe_index_bag_new(job), *required = qe_index_bag_new(job);
    gather_implicant(job, s, nonzero, s->node);
    nonzero->length = qe_sort_distinct(nonzero->items, nonzero->length);
    if (has_point(job, s, nonzero))
        return true;
    for (size_t i = 0; i < nonzero->length; i++)
        if (qe_sat_is_false(s->sat, nonzero->items[i]))
            QE_BAG_ADD(job, *required, nonzero->items[i]);
    if (required->length == nonzero->length || !has_point(job, s, required))
        nonzero = required;
    qe_sat_add_clause(job, s->sat, one_vanishes(job, s, nonzero->items, nonzero->length));
    return false;
}

static bool decide(qe_job *job, void *data)
{
    search *s = data;
    qe_lit literal = next_case(job, s->sat);
    if (literal == QE_NO_LIT)
        return !is_generic_model(job, s);
    qe_sat_decide(job, s->sat, literal);
    return true;
}

bool qe_satisfiable_on(qe_job *job, const qe_basis *basis, const qe_node *node)
{
    static const qe_sat_theory IDEALS = {decide, propagate, backtrack, .has_costly_lemmas = true};
    static const qe_clause_sink SINK = {literal_of_atom, new_gate, add_clause, false};
    qe_scope scope = qe_scope_open(job);
    search s = {.literals = qe_map_new(job, qe_mpoly_key_equal),
                .polys = qe_mpolys_new(job),
                .equations = qe_index_bag_new(job),
                .varieties = variety_list_new(job),
                .node = node};
    s.sat = qe_sat_new(job, &IDEALS, &s);
    s.encoder = qe_encoder_new(job, &SINK, &s);
    add_variety(job, &s, basis);
    qe_encode_assertion(job, s.encoder, node);
    bool found = qe_sat_solve(job, s.sat, NULL, 0);
    qe_scope_close(job, scope);
    return found;
}

bool qe_satisfiable(qe_job *job, const qe_field *field, const qe_node *node)
{
    qe_scope scope = qe_scope_open(job);
    bool found = true;
    const qe_nodes *parts = qe_node_parts(job, node, QE_KIND_AND);
    QE_EACH (const qe_nodes, group, qe_independent_groups(job, parts, node->free)) {
        const qe_node *part = qe_node_connective(job, QE_KIND_AND, group);
        const qe_ordering *order = qe_ordering_graded(job, part->free);
        const qe_basis *space = qe_basis_new(job, field, order, qe_mpolys_new(job));
        found = qe_satisfiable_on(job, qe_basis_untraced(job, space), part);
        if (!found)
            break;
    }
    qe_scope_close(job, scope);
    return found;
}
