#include "commands.h"

#include <string.h>

static qe_status eliminate(result *out, const qe_formula *problem, const options *given)
{
    qe_formula *answer = NULL;
    qe_status status = qe_eliminate(&answer, problem);
    if (status == QE_OK)
        status = qe_formula_print(&out->text, answer, given->syntax);
    out->certainty = qe_formula_certainty(answer);
    qe_formula_free(answer);
    return status;
}

static qe_status groebner(result *out, const qe_formula *problem, const options *given)
{
    qe_poly_list *basis = NULL;
    qe_status status = qe_formula_groebner(&basis, problem);
    if (status == QE_OK)
        status = qe_poly_list_print(&out->text, basis, given->syntax);
    out->certainty = qe_poly_list_certainty(basis);
    qe_poly_list_free(basis);
    return status;
}

static qe_status cells(result *out, const qe_formula *problem, const options *given)
{
    qe_formula_list *list = NULL;
    qe_status status = qe_cells(&list, problem);
    if (status == QE_OK)
        status = qe_formula_list_print(&out->text, list, given->syntax);
    out->certainty = qe_formula_list_certainty(list);
    qe_formula_list_free(list);
    return status;
}

static qe_status sample(result *out, const qe_formula *problem, const options *given)
{
    qe_points *points = NULL;
    qe_status status = qe_sample(&points, problem);
    if (status == QE_OK)
        status = qe_points_print(&out->text, points, given->syntax, given->digits);
    out->certainty = qe_points_certainty(points);
    qe_points_free(points);
    return status;
}

const command ELIMINATE = {NULL, eliminate};

const command *find_command(const char *name)
{
    static const command COMMANDS[] = {
        {"groebner", groebner}, {"cells", cells}, {"sample", sample}};
    for (size_t i = 0; i < sizeof COMMANDS / sizeof COMMANDS[0]; i++)
        if (strcmp(name, COMMANDS[i].name) == 0)
            return &COMMANDS[i];
    return NULL;
}
