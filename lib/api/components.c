/* The handles of components and of their generic points; closures and radicals. */
#include "api/handles.h"
#include "driver/ideals.h"
#include "formula/normal.h"

struct qe_components {
    qe_handle handle;
    const qe_component_list *all;
    const qe_ordering *order;
    qe_certainty certainty;
};

struct qe_parametrisation {
    qe_handle handle;
    const qe_generic_point *point;
};

qe_status qe_components_new(qe_components **components, const qe_formula *formula)
{
    QE_BEGIN_FOR(components, formula);
    qe_check_real(job, false);
    qe_opened set = qe_open_exists(job, formula->node);
    const qe_ordering *order = qe_ordering_graded(job, set.vars);
    const qe_component_list *all = qe_components_of(job, order, set.body);
    qe_certainty certainty = qe_certainty_after(job, formula->certainty);
    QE_RETURN(components, QE_HANDLE(job, qe_components, 2, all, order, certainty));
}

QE_DEFINE_FREE(qe_components_free, qe_components);
QE_DEFINE_COUNT(qe_components_count, qe_components, all->length);
QE_DEFINE_COUNT(qe_components_variable_count, qe_components, order->vars->length);
QE_DEFINE_NAME(qe_components_variable_name, qe_components, order->vars);
QE_DEFINE_CERTAINTY(qe_components_certainty, qe_components);

uint64_t qe_components_dimension(const qe_components *components, size_t index)
{
    return index < qe_components_count(components) ? components->all->items[index]->dimension : 0;
}

uint64_t qe_components_degree(const qe_components *components, size_t index)
{
    return index < qe_components_count(components) ? components->all->items[index]->degree : 0;
}

qe_status qe_components_equations(qe_poly_list **equations, const qe_components *components,
                                  size_t index)
{
    QE_BEGIN_FOR(equations, components);
    const qe_mpolys *polys = QE_ITEM(job, components->all, index)->equations;
    QE_RETURN(equations, qe_poly_list_handle(job, polys, components->order, components->certainty));
}

qe_status qe_components_formulas(qe_formula_list **formulas, const qe_components *components)
{
    QE_BEGIN_FOR(formulas, components);
    qe_nodes *nodes = qe_nodes_new(job);
    QE_EACH (const qe_component, c, components->all)
        qe_nodes_push(job, nodes, qe_literals(job, QE_KIND_AND, c->equations, QE_RELATION_EQ));
    QE_RETURN(formulas, qe_formula_list_handle(job, nodes, components->certainty));
}

qe_status qe_components_absolute(qe_formula_list **classes, const qe_components *components)
{
    QE_BEGIN_FOR(classes, components);
    qe_nodes *nodes = qe_nodes_new(job);
    QE_EACH (const qe_component, c, components->all)
        qe_nodes_push(job, nodes, qe_conjugates_of(job, components->order, c));
    QE_RETURN(classes,
              qe_formula_list_handle(job, nodes, qe_certainty_after(job, components->certainty)));
}

qe_status qe_components_generic_point(qe_parametrisation **point, const qe_components *components,
                                      size_t index)
{
    QE_BEGIN_FOR(point, components);
    const qe_component *c = QE_ITEM(job, components->all, index);
    QE_RETURN(point,
              QE_HANDLE(job, qe_parametrisation, 1, qe_parametrise(job, components->order, c)));
}

QE_DEFINE_FREE(qe_parametrisation_free, qe_parametrisation);
QE_DEFINE_NAME(qe_parametrisation_parameter, qe_parametrisation, point->free);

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
    QE_CALL(modulus, point, qe_poly_handle(job, point->point->modulus));
}

qe_status qe_parametrisation_numerator(qe_poly **numerator, const qe_parametrisation *point,
                                       size_t variable)
{
    QE_CALL(numerator, point,
            qe_poly_handle(job, QE_ITEM(job, point->point->numerators, variable)));
}

qe_status qe_parametrisation_denominator(qe_poly **denominator, const qe_parametrisation *point)
{
    QE_CALL(denominator, point, qe_poly_handle(job, point->point->denominator));
}

qe_status qe_radical(qe_poly_list **basis, const qe_formula *formula)
{
    QE_BEGIN_FOR(basis, formula);
    qe_check_real(job, false);
    qe_opened set = qe_open_exists(job, formula->node);
    const qe_ordering *order = qe_ordering_graded(job, set.vars);
    const qe_mpolys *members = qe_radical_of(job, order, set.body);
    QE_RETURN(basis, qe_poly_list_handle(job, members, order,
                                         qe_certainty_after(job, formula->certainty)));
}

qe_status qe_closure(qe_formula **closure, const qe_formula *formula)
{
    QE_BEGIN_FOR(closure, formula);
    qe_check_real(job, false);
    QE_RETURN(closure, qe_answer_handle(job, qe_closure_formula(job, formula->node), formula));
}
