#include "commands.h"

#include <string.h>

/* Each of these prints a value, unless making it failed, and frees it. */

static qe_status show_formula(result *out, const task *in, qe_status status, qe_formula *formula)
{
    if (status == QE_OK)
        status = qe_formula_print(&out->text, formula, in->given->syntax);
    out->certainty = qe_formula_certainty(formula);
    qe_formula_free(formula);
    return status;
}

static qe_status show_formulas(result *out, const task *in, qe_status status, qe_formula_list *list)
{
    if (status == QE_OK)
        status = qe_formula_list_print(&out->text, list, in->given->syntax);
    out->certainty = qe_formula_list_certainty(list);
    qe_formula_list_free(list);
    return status;
}

static qe_status show_points(char **text, const task *in, qe_status status, qe_points *points)
{
    if (status == QE_OK)
        status = qe_points_print(text, points, in->given->syntax, in->given->digits);
    qe_points_free(points);
    return status;
}

/* Under an assumption, the canonical answer is the one that is false where that fails. */
static qe_status canonical(qe_formula **answer, const task *in)
{
    qe_formula *both = NULL;
    qe_status status =
        qe_formula_and(&both, in->context, (const qe_formula *[]){in->formulas[0], in->assumption},
                       in->assumption != NULL ? 2 : 1);
    if (status == QE_OK)
        status = qe_canonical(answer, both);
    qe_formula_free(both);
    return status;
}

static qe_status eliminate(result *out, const task *in)
{
    qe_formula *answer = NULL;
    qe_status status = in->given->canonical ? canonical(&answer, in)
                       : in->assumption != NULL
                           ? qe_eliminate_assuming(&answer, in->formulas[0], in->assumption)
                           : qe_eliminate(&answer, in->formulas[0]);
    return show_formula(out, in, status, answer);
}

static qe_status groebner(result *out, const task *in)
{
    qe_poly_list *basis = NULL;
    qe_status status = qe_formula_groebner(&basis, in->formulas[0]);
    if (status == QE_OK)
        status = qe_poly_list_print(&out->text, basis, in->given->syntax);
    out->certainty = qe_poly_list_certainty(basis);
    qe_poly_list_free(basis);
    return status;
}

static qe_status cells(result *out, const task *in)
{
    qe_formula_list *list = NULL;
    qe_status status = qe_cells(&list, in->formulas[0]);
    return show_formulas(out, in, status, list);
}

static qe_status components(result *out, const task *in)
{
    qe_components *found = NULL;
    qe_formula_list *list = NULL;
    qe_status status = qe_components_new(&found, in->formulas[0]);
    if (status == QE_OK)
        status = qe_components_formulas(&list, found);
    qe_components_free(found);
    return show_formulas(out, in, status, list);
}

static qe_status sample(result *out, const task *in)
{
    qe_points *points = NULL;
    qe_status status = qe_sample(&points, in->formulas[0]);
    out->certainty = qe_points_certainty(points);
    return show_points(&out->text, in, status, points);
}

static qe_status model(result *out, const task *in)
{
    qe_points *point = NULL;
    qe_status status = qe_model(&point, in->formulas[0]);
    out->certainty = qe_points_certainty(point);
    return show_points(&out->text, in, status, point);
}

static qe_status verify(result *out, const task *in)
{
    int holds = 0;
    qe_certainty certainty = QE_PROBABLE;
    qe_points *counterexample = NULL;
    qe_formula *verdict = NULL, *stated = NULL;
    qe_status status =
        qe_verify(&holds, &certainty, &counterexample, in->formulas[0], in->formulas[1]);
    status = show_points(&out->afterwards, in, status, counterexample);
    if (status == QE_OK)
        status = qe_formula_constant(&stated, in->context, holds);
    if (status == QE_OK)
        status = qe_formula_with_certainty(&verdict, stated, certainty);
    qe_formula_free(stated);
    return show_formula(out, in, status, verdict);
}

const command ELIMINATE = {"elimination", 1, eliminate};

const command *find_command(const char *name)
{
    static const command COMMANDS[] = {{"groebner", 1, groebner},     {"cells", 1, cells},
                                       {"components", 1, components}, {"sample", 1, sample},
                                       {"model", 1, model},           {"verify", 2, verify}};
    for (size_t i = 0; i < sizeof COMMANDS / sizeof COMMANDS[0]; i++)
        if (strcmp(name, COMMANDS[i].name) == 0)
            return &COMMANDS[i];
    return NULL;
}
