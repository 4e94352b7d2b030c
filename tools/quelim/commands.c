#include "commands.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "questions.h"
#include "watch.h"

enum { LINES_AT_ONCE = 32 };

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
    size_t length = qe_poly_list_length(basis),
           step = in->given->syntax == QE_SYNTAX_JSON ? length + 1 : LINES_AT_ONCE;
    if (status == QE_OK)
        watch_end();
    /* The text of a basis can be larger than all else, so all but its last part goes out
     * at once. */
    for (size_t first = 0; status == QE_OK && first <= length; first += step) {
        qe_poly_list *part = NULL;
        if (out->text != NULL && fputs(out->text, stdout) < 0)
            break;
        qe_string_free(out->text);
        out->text = NULL;
        if ((status = qe_poly_list_slice(&part, basis, first, step)) == QE_OK)
            status = qe_poly_list_print(&out->text, part, in->given->syntax);
        qe_poly_list_free(part);
    }
    out->certainty = qe_poly_list_certainty(basis);
    qe_poly_list_free(basis);
    return status;
}

/* It lowers `certainty` if the points are only probable. */
static qe_status add_cell(FILE *out, qe_certainty *certainty, const task *in,
                          const qe_formula_list *list, size_t index)
{
    qe_formula *cell = NULL;
    qe_points *points = NULL;
    result lines = {0};
    qe_status status = qe_formula_list_get(&cell, list, index);
    if (status == QE_OK)
        status = qe_sample(&points, cell);
    if (qe_points_certainty(points) != QE_PROVED)
        *certainty = QE_PROBABLE;
    status = show_points(&lines.afterwards, in, status, points);
    status = show_formula(&lines, in, status, cell);
    if (status == QE_OK)
        (void)fprintf(out, "%s\n%s\n", lines.text, lines.afterwards);
    free_result(&lines);
    return status;
}

/* With --points, each cell is a paragraph: itself, and then its points. */
static qe_status cells(result *out, const task *in)
{
    qe_formula_list *list = NULL;
    qe_status status = qe_cells(&list, in->formulas[0]);
    if (!in->given->points)
        return show_formulas(out, in, status, list);
    size_t length = 0;
    FILE *text = open_memstream(&out->text, &length);
    out->is_own = true;
    out->certainty = qe_formula_list_certainty(list);
    for (size_t i = 0; text != NULL && status == QE_OK && i < qe_formula_list_length(list); i++)
        status = add_cell(text, &out->certainty, in, list, i);
    qe_formula_list_free(list);
    return text != NULL && fclose(text) == 0 ? status : QE_ERROR_MEMORY;
}

static qe_status reprint(result *out, const task *in)
{
    out->certainty = qe_formula_certainty(in->formulas[0]);
    return qe_formula_print(&out->text, in->formulas[0], in->given->syntax);
}

static qe_status components(result *out, const task *in)
{
    qe_components *found = NULL;
    qe_formula_list *list = NULL;
    qe_status status = qe_components_new(&found, in->formulas[0]);
    if (status == QE_OK)
        status =
            (in->given->absolute ? qe_components_absolute : qe_components_formulas)(&list, found);
    qe_components_free(found);
    return show_formulas(out, in, status, list);
}

static qe_status show_found(result *out, const task *in,
                            qe_status (*find)(qe_points **, const qe_formula *))
{
    qe_points *points = NULL;
    qe_status status = find(&points, in->formulas[0]);
    out->certainty = qe_points_certainty(points);
    if (status == QE_OK)
        status = show_readable_points(out, in, points);
    qe_points_free(points);
    return status;
}

static qe_status sample(result *out, const task *in)
{
    return show_found(out, in, qe_sample);
}

static qe_status model(result *out, const task *in)
{
    return show_found(out, in, qe_model);
}

static qe_status certificate(result *out, const task *in)
{
    qe_certificate *found = NULL;
    qe_status status = qe_certificate_new(&found, in->formulas[0]);
    if (status == QE_OK)
        status = qe_certificate_print(&out->text, found, in->given->syntax);
    out->certainty = QE_PROVED;
    qe_certificate_free(found);
    return status;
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

void free_result(const result *answer)
{
    if (answer->is_own)
        free(answer->text);
    else
        qe_string_free(answer->text);
    qe_string_free(answer->afterwards);
}

const command ELIMINATE = {"elimination", 1, eliminate, TAKES_ASSUMPTION};

const command *command_for(qe_request_kind kind)
{
    static const char *const NAMES[] = {[QE_REQUEST_SOLVE] = "solve",
                                        [QE_REQUEST_MODEL] = "model",
                                        [QE_REQUEST_MINIMIZE] = "minimize",
                                        [QE_REQUEST_MAXIMIZE] = "maximize"};
    return NAMES[kind] != NULL ? find_command(NAMES[kind]) : &ELIMINATE;
}

const command *find_command(const char *name)
{
    enum { QUESTION = TAKES_ASSUMPTION | TAKES_UNKNOWNS };
    static const command COMMANDS[] = {{"groebner", 1, groebner, 0},
                                       {"cells", 1, cells, 0},
                                       {"components", 1, components, 0},
                                       {"sample", 1, sample, TAKES_READABLE},
                                       {"model", 1, model, TAKES_READABLE},
                                       {"print", 1, reprint, 0},
                                       {"verify", 2, verify, 0},
                                       {"certificate", 1, certificate, 0},
                                       {"solve", 1, show_solutions, QUESTION},
                                       {"count", 1, show_counts, QUESTION},
                                       {"minimize", 1, show_minimum, QUESTION | TAKES_OBJECTIVE},
                                       {"maximize", 1, show_maximum, QUESTION | TAKES_OBJECTIVE},
                                       {"plot", 1, show_plot, QUESTION | TAKES_RANGE}};
    for (size_t i = 0; i < sizeof COMMANDS / sizeof COMMANDS[0]; i++)
        if (strcmp(name, COMMANDS[i].name) == 0)
            return &COMMANDS[i];
    return NULL;
}
