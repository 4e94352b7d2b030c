#include "questions.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_TERMS_TO_ANNOTATE = 12 };

/* The items of an option's value, which commas outside brackets separate. */
typedef struct {
    char *text;
    const char **items;
    size_t count;
} item_list;

static char *trimmed(char *item)
{
    item += strspn(item, " \t");
    for (size_t length = strlen(item); length > 0 && strchr(" \t", item[length - 1]) != NULL;)
        item[--length] = '\0';
    return item;
}

/* `text` may be NULL, for no items. False if there is no memory. */
static bool split(item_list *list, const char *text)
{
    if (text == NULL)
        return true;
    list->text = strdup(text);
    list->items = calloc(strlen(text) + 1, sizeof *list->items);
    if (list->text == NULL || list->items == NULL)
        return false;
    int depth = 0;
    for (char *start = list->text, *c = start; start != NULL; c++) {
        depth += (*c == '(' || *c == '[') - (*c == ')' || *c == ']');
        if (*c == '\0' || (*c == ',' && depth == 0)) {
            char *next = *c != '\0' ? c + 1 : NULL;
            *c = '\0';
            list->items[list->count++] = trimmed(start);
            start = next;
        }
    }
    return true;
}

static void free_items(const item_list *list)
{
    free(list->text);
    free((void *)list->items);
}

/* Those of --for, or else those that a pasted request names. */
static bool find_unknowns(item_list *list, const task *in)
{
    size_t count = qe_request_unknown_count(in->request);
    if (in->given->unknowns != NULL || count == 0)
        return split(list, in->given->unknowns);
    list->items = calloc(count, sizeof *list->items);
    for (; list->items != NULL && list->count < count; list->count++)
        list->items[list->count] = qe_request_unknown_name(in->request, list->count);
    return list->items != NULL;
}

typedef qe_status question(qe_cases **, const qe_formula *, const char *const *, size_t,
                           const qe_formula *);
typedef qe_status optimiser(qe_cases **, const qe_formula *, const qe_objective *,
                            const char *const *, size_t, const qe_formula *);

/* Just one of `ask` and `optimise` is given. */
static qe_status show_cases(result *out, const task *in, question *ask, optimiser *optimise)
{
    item_list unknowns = {0};
    qe_cases *cases = NULL;
    qe_status status =
        !find_unknowns(&unknowns, in) ? QE_ERROR_MEMORY
        : ask != NULL ? ask(&cases, in->formulas[0], unknowns.items, unknowns.count, in->assumption)
                      : optimise(&cases, in->formulas[0], in->objective, unknowns.items,
                                 unknowns.count, in->assumption);
    if (status == QE_OK)
        status = qe_cases_print(&out->text, cases, in->given->syntax, in->given->digits);
    out->certainty = qe_cases_certainty(cases);
    qe_cases_free(cases);
    free_items(&unknowns);
    return status;
}

qe_status show_solutions(result *out, const task *in)
{
    return show_cases(out, in, qe_solve, NULL);
}

qe_status show_counts(result *out, const task *in)
{
    return show_cases(out, in, qe_count_solutions, NULL);
}

qe_status show_minimum(result *out, const task *in)
{
    return show_cases(out, in, NULL, qe_minimize);
}

qe_status show_maximum(result *out, const task *in)
{
    return show_cases(out, in, NULL, qe_maximize);
}

/* ---- Pictures ---- */

bool is_range(const char *text)
{
    item_list list = {0};
    bool is_one = split(&list, text) && list.count <= 2;
    for (size_t i = 0; is_one && i < list.count; i++) {
        const char *equals = strchr(list.items[i], '=');
        is_one = equals != NULL && strchr(equals, ':') != NULL;
    }
    free_items(&list);
    return is_one;
}

/* Reads "a=-2:2", and cuts it down to the name. */
static qe_status read_range(qe_element **low, qe_element **high, qe_context *context, char *item)
{
    char *equals = strchr(item, '='), *colon = strchr(equals, ':');
    *equals = *colon = '\0';
    trimmed(item);
    qe_status status = qe_element_parse(low, context, equals + 1);
    return status == QE_OK ? qe_element_parse(high, context, colon + 1) : status;
}

/* Under an assumption, the set is drawn only where that holds. */
qe_status show_plot(result *out, const task *in)
{
    item_list axes = {0};
    qe_element *lows[2] = {NULL}, *highs[2] = {NULL};
    qe_formula *set = NULL;
    const char *range = in->given->range;
    qe_status status =
        split(&axes, range != NULL ? range : in->given->unknowns) ? QE_OK : QE_ERROR_MEMORY;
    for (size_t i = 0; status == QE_OK && range != NULL && i < axes.count; i++)
        status =
            read_range(&lows[i], &highs[i], in->context, axes.text + (axes.items[i] - axes.text));
    if (status == QE_OK)
        status = qe_formula_and(&set, in->context,
                                (const qe_formula *[]){in->formulas[0], in->assumption},
                                in->assumption != NULL ? 2 : 1);
    if (status == QE_OK)
        status = qe_plot(&out->text, &out->certainty, set, axes.items, axes.count,
                         range != NULL ? (const qe_element *const *)lows : NULL,
                         (const qe_element *const *)highs);
    for (size_t i = 0; i < 2; i++) {
        qe_element_free(lows[i]);
        qe_element_free(highs[i]);
    }
    qe_formula_free(set);
    free_items(&axes);
    return status;
}

/* ---- Points ---- */

/* Each line of `exact` with a root is followed, in a comment, by the formula in `readable`. */
static char *annotated(const char *exact, const char *readable)
{
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    while (out != NULL && *exact != '\0') {
        int length = (int)strcspn(exact, "\n"), own = (int)strcspn(readable, "#\n");
        bool has_root = readable[own] == '#';
        (void)fprintf(out, "%.*s%s%.*s\n", length, exact, has_root ? "  # " : "",
                      has_root ? own - 2 : 0, readable);
        exact += length + 1;
        readable += strcspn(readable, "\n") + 1;
    }
    return out != NULL && fclose(out) == 0 ? text : NULL;
}

/* A root of a longer polynomial helps nobody, and may take long to find. */
static bool are_short(const qe_points *points)
{
    bool all = true;
    for (size_t i = 0; all && i < qe_points_count(points); i++) {
        qe_poly *modulus = NULL;
        all = qe_points_modulus(&modulus, points, i) == QE_OK &&
              qe_poly_term_count(modulus) <= MOST_TERMS_TO_ANNOTATE;
        qe_poly_free(modulus);
    }
    return all;
}

static qe_status print_as_cases(char **text, const task *in, const qe_points *points)
{
    qe_cases *cases = NULL;
    qe_status status = qe_points_cases(&cases, points);
    if (status == QE_OK)
        status = qe_cases_print(text, cases, in->given->syntax, in->given->digits);
    qe_cases_free(cases);
    return status;
}

qe_status show_readable_points(result *out, const task *in, const qe_points *points)
{
    const options *given = in->given;
    if (given->readable)
        return print_as_cases(&out->text, in, points);
    if (given->syntax != QE_SYNTAX_TEXT || strcmp(qe_context_field(in->context), "RR") != 0 ||
        !are_short(points))
        return qe_points_print(&out->text, points, given->syntax, given->digits);
    char *readable = NULL, *exact = NULL;
    qe_status status = print_as_cases(&readable, in, points);
    if (status == QE_OK)
        status = qe_points_print(&exact, points, given->syntax, given->digits);
    if (status == QE_OK) {
        out->is_own = true;
        status = (out->text = annotated(exact, readable)) != NULL ? QE_OK : QE_ERROR_MEMORY;
    }
    qe_string_free(exact);
    qe_string_free(readable);
    return status;
}
