/* Cells, dimensions and membership of radicals, and lists of formulas. */
#include "api/handles.h"
#include "closed/heintz/cells.h"
#include "driver/driver.h"
#include "driver/logic.h"

struct qe_formula_list {
    qe_handle handle;
    const qe_nodes *nodes;
    qe_certainty certainty;
};

qe_formula_list *qe_formula_list_handle(qe_job *job, const qe_nodes *nodes, qe_certainty certainty)
{
    return QE_HANDLE(job, qe_formula_list, 1, nodes, certainty);
}

QE_DEFINE_FREE(qe_formula_list_free, qe_formula_list);
QE_DEFINE_COUNT(qe_formula_list_length, qe_formula_list, nodes->length);
QE_DEFINE_CERTAINTY(qe_formula_list_certainty, qe_formula_list);

qe_status qe_formula_list_get(qe_formula **formula, const qe_formula_list *list, size_t index)
{
    QE_CALL(formula, list,
            qe_formula_handle(job, QE_ITEM(job, list->nodes, index), list->certainty));
}

qe_status qe_formula_list_print(char **text, const qe_formula_list *list, qe_syntax syntax)
{
    QE_BEGIN_FOR(text, list);
    qe_page page =
        qe_checked_page(job, syntax, qe_all_variables(job, list->nodes), list->certainty);
    QE_EACH (const qe_node, node, list->nodes) {
        page.writer->formula(job, &page, node);
        qe_text_add(job, page.out, "\n");
    }
    QE_RETURN(text, qe_export(page.out));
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
    QE_BEGIN_FOR(cells, formula);
    qe_nodes *conjunctions = qe_nodes_new(job);
    QE_EACH (const qe_nodes, atoms, checked_cells(job, formula))
        qe_nodes_push(job, conjunctions, qe_node_connective(job, QE_KIND_AND, atoms));
    QE_RETURN(cells, qe_formula_list_handle(job, conjunctions,
                                            qe_certainty_after(job, formula->certainty)));
}

qe_status qe_disjunctive_form(qe_formula **disjunction, const qe_formula *formula)
{
    QE_BEGIN_FOR(disjunction, formula);
    const qe_nodes_list *cells = checked_cells(job, formula);
    const qe_node *node = qe_union_of_cells(job, cells, qe_normal_form(job, formula->node), false);
    QE_RETURN(disjunction, qe_answer_handle(job, node, formula));
}

qe_status qe_dimension(int64_t *dimension, qe_certainty *certainty, const qe_formula *formula)
{
    QE_SET(certainty, QE_PROBABLE);
    QE_BEGIN_FOR(dimension, formula);
    qe_check_real(job, false);
    qe_opened set = qe_open_exists(job, formula->node);
    *dimension = qe_set_dimension(job, &set);
    QE_SET(certainty, qe_certainty_after(job, formula->certainty));
    return qe_job_end(job);
}

qe_status qe_radical_contains(int *truth, qe_certainty *certainty, const qe_poly *const *generators,
                              size_t count, const qe_poly *poly)
{
    QE_SET(certainty, QE_PROBABLE);
    QE_BEGIN_FOR(truth, poly);
    qe_check_real(job, false);
    *truth = qe_is_in_radical(job, qe_checked_polys(job, generators, count), poly->value);
    QE_SET(certainty, qe_certainty_after(job, QE_PROVED));
    return qe_job_end(job);
}
