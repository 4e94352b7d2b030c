/* Cells, dimensions and radicals, and the lists that formulas come in. */
#include "api/handles.h"
#include "closed/heintz/cells.h"
#include "driver/driver.h"

struct qe_formula_list {
    qe_handle handle;
    const qe_nodes *nodes;
    qe_certainty certainty;
};

qe_formula_list *qe_formula_list_handle(qe_job *job, const qe_nodes *nodes, qe_certainty certainty)
{
    qe_formula_list *list = qe_handle_new(job, sizeof *list, nodes, NULL);
    list->nodes = nodes;
    list->certainty = certainty;
    return list;
}

size_t qe_formula_list_length(const qe_formula_list *list)
{
    return list != NULL ? list->nodes->length : 0;
}

qe_status qe_formula_list_get(qe_formula **formula, const qe_formula_list *list, size_t index)
{
    QE_BEGIN_FOR(formula, job, QE_CONTEXT_OF(list));
    qe_check_index(job, index, list->nodes->length);
    *formula = qe_formula_handle(job, list->nodes->items[index], list->certainty);
    return qe_job_end(job);
}

qe_certainty qe_formula_list_certainty(const qe_formula_list *list)
{
    return list != NULL ? list->certainty : QE_PROBABLE;
}

qe_status qe_formula_list_print(char **text, const qe_formula_list *list, qe_syntax syntax)
{
    QE_BEGIN_FOR(text, job, QE_CONTEXT_OF(list));
    qe_page page =
        qe_checked_page(job, syntax, qe_all_variables(job, list->nodes), list->certainty);
    QE_EACH (const qe_node, node, list->nodes) {
        page.writer->formula(job, &page, node);
        qe_text_add(job, page.out, "\n");
    }
    *text = qe_exported_page(&page);
    return qe_job_end(job);
}

void qe_formula_list_free(qe_formula_list *list)
{
    qe_handle_free(list);
}

static const qe_nodes_list *checked_cells(qe_job *job, const qe_formula *formula)
{
    if (formula->node->has_quantifier)
        qe_fail(job, QE_ERROR_ARGUMENT,
                "cells need a formula without quantifiers; eliminate them first");
    return qe_formula_cells(job, formula->node);
}

qe_status qe_cells(qe_formula_list **cells, const qe_formula *formula)
{
    QE_BEGIN_FOR(cells, job, QE_CONTEXT_OF(formula));
    qe_nodes *conjunctions = qe_nodes_new(job);
    QE_EACH (const qe_nodes, atoms, checked_cells(job, formula))
        qe_nodes_push(job, conjunctions, qe_node_connective(job, QE_KIND_AND, atoms));
    *cells = qe_formula_list_handle(job, conjunctions, qe_certainty_after(job, formula->certainty));
    return qe_job_end(job);
}

qe_status qe_disjunctive_form(qe_formula **disjunction, const qe_formula *formula)
{
    QE_BEGIN_FOR(disjunction, job, QE_CONTEXT_OF(formula));
    const qe_nodes_list *cells = checked_cells(job, formula);
    const qe_node *node = qe_union_of_cells(job, cells, qe_normal_form(job, formula->node), false);
    *disjunction = qe_formula_handle(job, node, qe_certainty_after(job, formula->certainty));
    return qe_job_end(job);
}

qe_status qe_dimension(int64_t *dimension, qe_certainty *certainty, const qe_formula *formula)
{
    qe_set_certainty(certainty, QE_PROBABLE);
    QE_BEGIN_FOR(dimension, job, QE_CONTEXT_OF(formula));
    qe_check_real(job, false);
    qe_opened set = qe_open_exists(job, formula->node);
    *dimension = qe_set_dimension(job, &set);
    qe_set_certainty(certainty, qe_certainty_after(job, formula->certainty));
    return qe_job_end(job);
}

qe_status qe_radical_contains(int *truth, qe_certainty *certainty, const qe_poly *const *generators,
                              size_t count, const qe_poly *poly)
{
    qe_set_certainty(certainty, QE_PROBABLE);
    QE_BEGIN_FOR(truth, job, QE_CONTEXT_OF(poly));
    qe_check_real(job, false);
    const qe_node *zero =
        qe_literals(job, QE_KIND_AND, qe_checked_polys(job, generators, count), QE_RELATION_EQ);
    const qe_node *witness = qe_and(job, zero, qe_literal(job, poly->value, QE_RELATION_NE));
    *truth =
        qe_eliminate_all(job, qe_quantify(job, QE_KIND_EXISTS, witness->free, witness))->kind ==
        QE_KIND_FALSE;
    qe_set_certainty(certainty, qe_certainty_after(job, QE_PROVED));
    return qe_job_end(job);
}
