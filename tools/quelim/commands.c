#include "commands.h"

#include <string.h>

static qe_status eliminate(result *out, const qe_formula *problem, qe_syntax syntax)
{
    qe_formula *answer = NULL;
    qe_status status = qe_eliminate(&answer, problem);
    if (status == QE_OK)
        status = qe_formula_print(&out->text, answer, syntax);
    out->certainty = qe_formula_certainty(answer);
    qe_formula_free(answer);
    return status;
}

static qe_status groebner(result *out, const qe_formula *problem, qe_syntax syntax)
{
    qe_poly_list *basis = NULL;
    qe_status status = qe_formula_groebner(&basis, problem);
    if (status == QE_OK)
        status = qe_poly_list_print(&out->text, basis, syntax);
    out->certainty = qe_poly_list_certainty(basis);
    qe_poly_list_free(basis);
    return status;
}

const command ELIMINATE = {NULL, eliminate};

const command *find_command(const char *name)
{
    static const command COMMANDS[] = {{"groebner", groebner}};
    for (size_t i = 0; i < sizeof COMMANDS / sizeof COMMANDS[0]; i++)
        if (strcmp(name, COMMANDS[i].name) == 0)
            return &COMMANDS[i];
    return NULL;
}
