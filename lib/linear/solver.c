/* A linear solver's life, and what can be read from it after a search. */
#include "linear/atoms.h"

static void destroy(void *object)
{
    qe_linear_solver *s = object;
    for (size_t i = 0; i < s->bounded.length; i++)
        qe_release(s->bounded.items[i].ladder.items);
    void *parts[] = {s->objects,       s->conditions.items, s->parameters.items, s->meanings.items,
                     s->bounded.items, s->replaced.items,   s->draft.items};
    qe_release_all(parts, sizeof parts / sizeof *parts);
}

static void *kept(qe_job *job, const qe_linear_solver *s, void *object)
{
    qe_objects_push(job, s->objects, object);
    return object;
}

qe_linear_solver *qe_linear_solver_new(qe_job *job, qe_coordinates *space, qe_range unknowns)
{
    qe_linear_solver *s = QE_NEW(job, qe_linear_solver, destroy);
    s->objects = qe_retain(qe_objects_new(job));
    s->space = kept(job, s, space);
    s->unknowns = unknowns;
    s->sat = kept(job, s, qe_sat_new(job, &qe_linear_theory, s));
    s->simplex = kept(job, s, qe_simplex_new(job));
    s->encoder = kept(job, s, qe_encoder_new(job, &qe_linear_sink, s));
    s->slacks = kept(job, s, qe_map_new(job, qe_have_same_direction));
    s->known_conditions = kept(job, s, qe_map_new(job, qe_constraint_equal));
    qe_lit truth = qe_encode(job, s->encoder, qe_node_truth(job, true));
    qe_simplex_bound *one = kept(job, s, qe_simplex_bound_new(job, truth));
    fmpq_one(&one->value.real);
    qe_simplex_add_one(job, s->simplex, one);
    return s;
}

void qe_linear_assert(qe_job *job, qe_linear_solver *s, const qe_node *node)
{
    qe_sat_backtrack(job, s->sat, 0);
    qe_encode_assertion(job, s->encoder, node);
}

void qe_linear_require(qe_job *job, qe_linear_solver *s, const qe_constraint *c)
{
    qe_sat_backtrack(job, s->sat, 0);
    qe_encode_clause(job, s->encoder, (qe_lit[]){qe_constraint_literal(job, s, c)}, 1);
}

void qe_linear_exclude(qe_job *job, qe_linear_solver *s, const qe_constraints *polyhedron)
{
    qe_sat_backtrack(job, s->sat, 0);
    qe_lit *literals = QE_NEW_ARRAY(job, qe_lit, polyhedron->length);
    for (size_t i = 0; i < polyhedron->length; i++)
        literals[i] = qe_negated(qe_constraint_literal(job, s, polyhedron->items[i]));
    qe_encode_clause(job, s->encoder, literals, polyhedron->length);
}

qe_lit qe_linear_literal(qe_job *job, qe_linear_solver *s, const qe_node *node)
{
    qe_sat_backtrack(job, s->sat, 0);
    return qe_encode(job, s->encoder, node);
}

bool qe_linear_solve(qe_job *job, qe_linear_solver *s, const qe_index_bag *assumptions,
                     const qe_rationals *parameters)
{
    s->parameter_values = parameters;
    if (assumptions == NULL)
        return qe_sat_solve(job, s->sat, NULL, 0);
    return qe_sat_solve(job, s->sat, assumptions->items, assumptions->length);
}

void qe_linear_read_model(qe_job *job, const qe_linear_solver *s, qe_rationals *point)
{
    qe_simplex_read_point(job, s->simplex, point);
}

const qe_index_bag *qe_linear_core(const qe_linear_solver *s)
{
    return &s->sat->core;
}

const qe_constraints *qe_linear_obstruction(qe_job *job, const qe_linear_solver *s)
{
    qe_constraints *polyhedron = qe_constraints_new(job);
    for (size_t i = 0; i < s->sat->core.length; i++) {
        qe_lit literal = s->sat->core.items[i];
        const qe_constraint *c = qe_meaning_of(s, literal)->condition;
        qe_constraints_push(
            job, polyhedron,
            qe_is_negative(literal) ? qe_constraint_with(job, c, QE_ANY_SIGN ^ c->signs) : c);
    }
    return polyhedron;
}

/* ---- Implicants ---- */

typedef struct {
    qe_linear_solver *solver;
    qe_map *covered; /* the nodes that the constraints imply */
    qe_constraints *constraints;
} implicant;

/* The smallest operand that holds, or better one that is covered already. */
static const qe_node *best_option(qe_job *job, const implicant *im, const qe_node *disjunction)
{
    const qe_node *best = NULL;
    QE_EACH (const qe_node, option, disjunction->operands) {
        if (!qe_sat_is_true(im->solver->sat, qe_encode(job, im->solver->encoder, option)))
            continue;
        if (qe_map_get(job, im->covered, option, option->hash) != NULL)
            return option;
        best = best == NULL || option->size < best->size ? option : best;
    }
    return best;
}

static const qe_constraint *holding_side(qe_job *job, qe_linear_solver *s, const qe_node *atom)
{
    if (qe_is_convex_atom(atom))
        return qe_constraint_of(job, s->space, atom->poly, qe_atom_signs(atom));
    const qe_constraint *above = qe_constraint_of(job, s->space, atom->poly, QE_POSITIVE);
    return qe_sat_is_true(s->sat, qe_constraint_literal(job, s, above))
               ? above
               : qe_constraint_with(job, above, QE_NEGATIVE);
}

static void cover(qe_job *job, const implicant *im, const qe_node *node)
{
    qe_descend(job);
    qe_spend(job, 40);
    if (!qe_map_add(job, im->covered, node, node->hash))
        return;
    if (node->kind == QE_KIND_ATOM)
        qe_constraints_push(job, im->constraints, holding_side(job, im->solver, node));
    else if (node->kind == QE_KIND_OR)
        cover(job, im, best_option(job, im, node));
    else
        QE_EACH (const qe_node, operand, qe_atoms_first(job, node))
            cover(job, im, operand);
}

qe_constraints *qe_linear_implicant(qe_job *job, qe_linear_solver *s, const qe_node *node)
{
    qe_scope scope = qe_scope_open(job);
    implicant im = {s, qe_map_new(job, qe_node_equal), qe_constraints_new(job)};
    cover(job, &im, node);
    return qe_scope_keep(job, scope, im.constraints);
}
