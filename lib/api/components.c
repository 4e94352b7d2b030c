/* Components, closures and radicals. */
#include "api/handles.h"
#include "driver/driver.h"
#include "ideal/closure.h"
#include "ideal/ideal.h"
#include "ideal/primes.h"
#include "modular/primes.h"

typedef struct {
    const qe_mpolys *equations;
    uint64_t dimension, degree;
} component;

QE_DEFINE_LIST(component_list, const component);

struct qe_components {
    qe_handle handle;
    const component_list *all; /* of component */
    const qe_ordering *order;
    qe_certainty certainty;
};

struct qe_parametrisation {
    qe_handle handle;
    const qe_generic_point *point;
};

typedef struct {
    const qe_node *node;
    const qe_ordering *order;
} set;

static const qe_basis_list *primes_of(qe_job *job, const set *s)
{
    return qe_closure_primes(job, job->field, s->order, qe_quantifier_free(job, s->node));
}

static const void *compute(qe_job *job, qe_task *task, const qe_formula *formula, set *s)
{
    qe_check_real(job, false);
    qe_opened opened = qe_open_exists(job, formula->node);
    *s = (set){opened.body, qe_ordering_graded(job, opened.vars)};
    qe_seed_by_order(job, opened.vars);
    return qe_run_seeded(job, task, s->node, s);
}

static const void *describe(qe_job *job, const void *argument)
{
    component_list *all = component_list_new(job);
    QE_EACH (const qe_basis, prime, primes_of(job, argument)) {
        component *c = QE_RECORD(job, component, 1);
        c->equations = qe_retain(qe_basis_members(job, prime));
        c->dimension = qe_most_independent_variables(job, prime)->length;
        c->degree = qe_variety_degree(job, prime);
        component_list_push(job, all, c);
    }
    return all;
}

qe_status qe_components_new(qe_components **components, const qe_formula *formula)
{
    QE_BEGIN_FOR(components, job, QE_CONTEXT_OF(formula));
    set s;
    const component_list *all = compute(job, describe, formula, &s);
    *components = qe_handle_new(job, sizeof **components, all, s.order);
    **components = (qe_components){(*components)->handle, all, s.order,
                                   qe_certainty_after(job, formula->certainty)};
    return qe_job_end(job);
}

void qe_components_free(qe_components *components)
{
    qe_handle_free(components);
}

size_t qe_components_count(const qe_components *components)
{
    return components != NULL ? components->all->length : 0;
}

qe_certainty qe_components_certainty(const qe_components *components)
{
    return components != NULL ? components->certainty : QE_PROBABLE;
}

size_t qe_components_variable_count(const qe_components *components)
{
    return components != NULL ? components->order->vars->length : 0;
}

const char *qe_components_variable_name(const qe_components *components, size_t index)
{
    return components != NULL ? qe_name_at(components->order->vars, index) : NULL;
}

static const component *component_at(const qe_components *components, size_t index)
{
    static const component NONE = {0};
    return index < qe_components_count(components) ? components->all->items[index] : &NONE;
}

uint64_t qe_components_dimension(const qe_components *components, size_t index)
{
    return component_at(components, index)->dimension;
}

uint64_t qe_components_degree(const qe_components *components, size_t index)
{
    return component_at(components, index)->degree;
}

static const qe_mpolys *checked_equations(qe_job *job, const qe_components *components,
                                          size_t index)
{
    qe_check_index(job, index, components->all->length);
    return component_at(components, index)->equations;
}

qe_status qe_components_equations(qe_poly_list **equations, const qe_components *components,
                                  size_t index)
{
    QE_BEGIN_FOR(equations, job, QE_CONTEXT_OF(components));
    *equations = qe_poly_list_handle(job, checked_equations(job, components, index),
                                     components->order, components->certainty);
    return qe_job_end(job);
}

qe_status qe_components_formulas(qe_formula_list **formulas, const qe_components *components)
{
    QE_BEGIN_FOR(formulas, job, QE_CONTEXT_OF(components));
    qe_nodes *nodes = qe_nodes_new(job);
    QE_EACH (const component, c, components->all)
        qe_nodes_push(job, nodes, qe_literals(job, QE_KIND_AND, c->equations, QE_RELATION_EQ));
    *formulas = qe_formula_list_handle(job, nodes, components->certainty);
    return qe_job_end(job);
}

static const void *generic_point(qe_job *job, const void *argument)
{
    const qe_ideal_input *prime = argument;
    const qe_var *root =
        qe_var_unused(job, "t", qe_vars_join(job, prime->order->vars, job->field->generators));
    return qe_generic_point_of(job, qe_basis_new(job, job->field, prime->order, prime->polys), root,
                               true);
}

qe_status qe_components_generic_point(qe_parametrisation **point, const qe_components *components,
                                      size_t index)
{
    QE_BEGIN_FOR(point, job, QE_CONTEXT_OF(components));
    const qe_generic_point *found = qe_compute_on(
        job, generic_point,
        (qe_ideal_input){components->order, checked_equations(job, components, index)});
    *point = qe_handle_new(job, sizeof **point, found, NULL);
    (*point)->point = found;
    return qe_job_end(job);
}

void qe_parametrisation_free(qe_parametrisation *point)
{
    qe_handle_free(point);
}

const char *qe_parametrisation_parameter(const qe_parametrisation *point, size_t index)
{
    return point != NULL ? qe_name_at(point->point->free, index) : NULL;
}

const char *qe_parametrisation_root(const qe_parametrisation *point)
{
    return point != NULL ? point->point->root->name : NULL;
}

uint64_t qe_parametrisation_power(const qe_parametrisation *point)
{
    return point != NULL ? point->point->power : 0;
}

qe_status qe_parametrisation_modulus(qe_poly **modulus, const qe_parametrisation *point)
{
    QE_BEGIN_FOR(modulus, job, QE_CONTEXT_OF(point));
    *modulus = qe_poly_handle(job, point->point->modulus, NULL);
    return qe_job_end(job);
}

qe_status qe_parametrisation_numerator(qe_poly **numerator, const qe_parametrisation *point,
                                       size_t variable)
{
    QE_BEGIN_FOR(numerator, job, QE_CONTEXT_OF(point));
    qe_check_index(job, variable, point->point->numerators->length);
    *numerator = qe_poly_handle(job, point->point->numerators->items[variable], NULL);
    return qe_job_end(job);
}

qe_status qe_parametrisation_denominator(qe_poly **denominator, const qe_parametrisation *point)
{
    QE_BEGIN_FOR(denominator, job, QE_CONTEXT_OF(point));
    *denominator = qe_poly_handle(job, point->point->denominator, NULL);
    return qe_job_end(job);
}

static const void *radical(qe_job *job, const void *argument)
{
    const set *s = argument;
    return qe_basis_monic_members(job,
                                  qe_intersection(job, job->field, s->order, primes_of(job, s)));
}

qe_status qe_radical(qe_poly_list **basis, const qe_formula *formula)
{
    QE_BEGIN_FOR(basis, job, QE_CONTEXT_OF(formula));
    set s;
    const qe_mpolys *members = compute(job, radical, formula, &s);
    *basis =
        qe_poly_list_handle(job, members, s.order, qe_certainty_after(job, formula->certainty));
    return qe_job_end(job);
}

qe_status qe_closure(qe_formula **closure, const qe_formula *formula)
{
    QE_BEGIN_FOR(closure, job, QE_CONTEXT_OF(formula));
    qe_check_real(job, false);
    set s = {formula->node, qe_ordering_graded(job, formula->node->free)};
    const qe_node *node =
        qe_literals(job, QE_KIND_AND, qe_run_seeded(job, radical, s.node, &s), QE_RELATION_EQ);
    *closure = qe_formula_handle(job, node, qe_certainty_after(job, formula->certainty));
    return qe_job_end(job);
}
