/* Numbers the monomials, and translates by that numbering. */
#include "linear/coordinates.h"

#include "formula/rewrite.h"

qe_coordinates *qe_coordinates_new(qe_job *job)
{
    qe_coordinates *space = QE_RECORD(job, qe_coordinates, 3);
    space->monomials = qe_retain(qe_mpolys_new(job));
    space->of_variables = qe_retain(qe_map_new(job, qe_var_key_equal));
    space->of_products = qe_retain(qe_map_new(job, qe_mpoly_key_equal));
    return space;
}

static const uint32_t *numbered(qe_job *job, qe_coordinates *space, const qe_mpoly *monomial)
{
    uint32_t *number = QE_NEW(job, uint32_t, NULL);
    *number = (uint32_t)space->monomials->length;
    qe_mpolys_push(job, space->monomials, monomial);
    return number;
}

uint32_t qe_coordinate_of(qe_job *job, qe_coordinates *space, const qe_var *var)
{
    const uint32_t *number = qe_map_get(job, space->of_variables, var, var->hash);
    if (number == NULL) {
        number = numbered(job, space, qe_mpoly_var(job, job->field, var));
        qe_map_put(job, space->of_variables, var, var->hash, number);
    }
    return *number;
}

qe_range qe_add_coordinates(qe_job *job, qe_coordinates *space, const qe_vars *vars)
{
    qe_range range = {(uint32_t)space->monomials->length, 0};
    QE_EACH (const qe_var, var, vars)
        qe_coordinate_of(job, space, var);
    range.end = (uint32_t)space->monomials->length;
    QE_ASSERT(range.end - range.first == vars->length);
    return range;
}

uint32_t qe_coordinate_of_monomial(qe_job *job, qe_coordinates *space, const qe_mpoly *monomial)
{
    if (monomial->degree == 1)
        return qe_coordinate_of(job, space, monomial->vars->items[0]);
    const uint32_t *number = qe_map_get(job, space->of_products, monomial, monomial->hash);
    if (number == NULL) {
        number = numbered(job, space, monomial);
        qe_map_put(job, space->of_products, monomial, monomial->hash, number);
    }
    return *number;
}

/* The coordinate of a polynomial's term, or QE_NO_INDEX for its constant. */
static uint32_t coordinate_of_term(qe_job *job, qe_coordinates *space, const qe_mpoly *p, size_t i)
{
    if (p->degree <= 1) /* then the terms are in the order of the variables */
        return i < p->vars->length ? qe_coordinate_of(job, space, p->vars->items[i]) : QE_NO_INDEX;
    ulong *exponents = qe_exponents_new(job, p->field, p->vars);
    fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, (slong)i, p->ring);
    const qe_mpoly *monomial = qe_mpoly_monomial(job, p->field, p->vars, exponents);
    return monomial->degree > 0 ? qe_coordinate_of_monomial(job, space, monomial) : QE_NO_INDEX;
}

const qe_constraint *qe_constraint_of(qe_job *job, qe_coordinates *space, const qe_mpoly *p,
                                      qe_signs signs)
{
    qe_constraint *draft = qe_constraint_draft(job, qe_mpoly_length(p), signs);
    qe_scope scope = qe_scope_open(job);
    for (size_t i = 0; i < qe_mpoly_length(p); i++, qe_scope_close(job, scope)) {
        uint32_t coordinate = coordinate_of_term(job, space, p, i);
        if (coordinate == QE_NO_INDEX)
            fmpz_set(&draft->constant.num, p->numerator->coeffs + i);
        else
            qe_constraint_add(draft, coordinate, p->numerator->coeffs + i);
    }
    return qe_constraint_finish(job, draft);
}

static const qe_node *atom_of(qe_job *job, const qe_coordinates *space, const qe_constraint *c)
{
    qe_scope scope = qe_scope_open(job);
    qe_mpolys *terms = qe_mpolys_of(job, qe_mpoly_rational(job, job->field, &c->constant));
    for (const qe_summand *s = c->summands; s < c->summands + c->length; s++)
        qe_mpolys_push(job, terms,
                       qe_mpoly_mul(job, qe_mpoly_integer(job, job->field, &s->coefficient),
                                    space->monomials->items[s->coordinate]));
    return qe_scope_keep(job, scope,
                         qe_signed_literal(job, qe_mpoly_sum(job, job->field, terms), c->signs));
}

const qe_node *qe_polyhedron_formula(qe_job *job, const qe_coordinates *space,
                                     const qe_constraints *constraints)
{
    qe_nodes *atoms = qe_nodes_new(job);
    QE_EACH (const qe_constraint, c, constraints)
        qe_nodes_push(job, atoms, atom_of(job, space, c));
    return qe_junction(job, QE_KIND_AND, atoms);
}

bool qe_is_convex(qe_job *job, const qe_node *node)
{
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND))
        if (!qe_is_convex_atom(part))
            return false;
    return true;
}

bool qe_is_linear_formula(qe_job *job, const qe_node *node)
{
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, node))
        if (p->degree > 1)
            return false;
    return true;
}

static bool has_product_with(qe_job *job, const qe_mpoly *p, const qe_vars *vars)
{
    ulong *exponents = qe_exponents_new(job, p->field, p->vars);
    for (size_t i = 0; i < qe_mpoly_length(p); i++) {
        qe_spend(job, 20 * p->vars->length);
        fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, (slong)i, p->ring);
        ulong degree = 0;
        bool meets = false;
        for (size_t j = 0; j < p->vars->length; j++) {
            degree += exponents[j];
            meets |= exponents[j] > 0 && qe_vars_contain(vars, p->vars->items[j]);
        }
        if (meets && degree > 1)
            return true;
    }
    return false;
}

bool qe_is_linear_in(qe_job *job, const qe_node *node, const qe_vars *vars)
{
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, node))
        if (p->degree > 1 && has_product_with(job, p, vars))
            return false;
    return true;
}
