/* The commands that set and report options, and get-info. */
#include <string.h>

#include "driver/smtlib/solver.h"

enum { PRINT_SUCCESS, GLOBAL_DECLARATIONS, PRIORITY };

#define BOOLEAN " true false "

/* The standard's options, and one of z3's. Only the first three have an effect. */
static const struct {
    const char *name, *initial;
    const char *values; /* NULL for any numeral */
} OPTIONS[] = {
    [PRINT_SUCCESS] = {":print-success", "false", BOOLEAN},
    [GLOBAL_DECLARATIONS] = {":global-declarations", "false", BOOLEAN},
    [PRIORITY] = {":opt.priority", "lex", " lex box "},
    {":produce-models", "false", BOOLEAN},
    {":produce-assertions", "false", BOOLEAN},
    {":produce-assignments", "false", BOOLEAN},
    {":produce-unsat-assumptions", "false", BOOLEAN},
    {":produce-unsat-cores", "false", BOOLEAN},
    {":interactive-mode", "false", BOOLEAN},
    {":random-seed", "0", NULL},
    {":verbosity", "0", NULL},
    {":diagnostic-output-channel", "\"stderr\"", " \"stderr\" \"stdout\" "},
    {":regular-output-channel", "\"stdout\"", " \"stdout\" "},
    {":produce-proofs", "false", " false "},
    {":reproducible-resource-limit", "0", " 0 "},
};
enum { OPTION_COUNT = sizeof OPTIONS / sizeof OPTIONS[0] };

qe_text_list *qe_options_new(qe_job *job)
{
    return qe_text_list_filled(job, OPTION_COUNT, NULL);
}

void qe_reset_options(qe_solver *s)
{
    for (size_t i = 0; i < OPTION_COUNT; i++)
        QE_ASSIGN(s->options->items[i], NULL);
}

static const char *value_of(const qe_solver *s, size_t option)
{
    const qe_text *value = s->options->items[option];
    return value != NULL ? value->chars : OPTIONS[option].initial;
}

bool qe_prints_success(const qe_solver *s)
{
    return strcmp(value_of(s, PRINT_SUCCESS), "true") == 0;
}

bool qe_has_global_declarations(const qe_solver *s)
{
    return strcmp(value_of(s, GLOBAL_DECLARATIONS), "true") == 0;
}

bool qe_has_independent_objectives(const qe_solver *s)
{
    return strcmp(value_of(s, PRIORITY), "box") == 0;
}

static size_t option_named(const qe_sexpr *keyword)
{
    for (size_t i = 0; i < OPTION_COUNT; i++)
        if (qe_sexpr_is_word(keyword, OPTIONS[i].name))
            return i;
    return QE_NOT_FOUND;
}

/* The value as it is kept, or NULL if the option does not take it. */
static const char *accepted(qe_job *job, size_t option, const qe_sexpr *value)
{
    const char *text = value->kind == QE_SEXPR_SYMBOL
                           ? value->symbol->name
                           : qe_substring(job, value->start, value->length);
    if (OPTIONS[option].values == NULL)
        return qe_sexpr_is_numeral(value) ? text : NULL;
    return strchr(text, ' ') == NULL && qe_is_among(text, OPTIONS[option].values) ? text : NULL;
}

void qe_set_option(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    size_t option = option_named(e + 2);
    const char *value = option != QE_NOT_FOUND && e->count == 3
                            ? accepted(job, option, qe_sexpr_next(e + 2))
                            : NULL;
    if (value != NULL)
        QE_ASSIGN(s->options->items[option], QE_TEXT(job, value));
    else
        qe_text_add(job, s->out, "unsupported\n");
}

void qe_get_option(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    size_t option = option_named(e + 2);
    QE_WRITE(job, s->out, option == QE_NOT_FOUND ? "unsupported" : value_of(s, option), "\n");
}

/* The answer to get-info, or NULL if there is none. */
static const char *information(qe_job *job, const qe_solver *s, const qe_sexpr *flag)
{
    qe_text *depth = qe_text_new(job);
    qe_text_add_count(job, depth, s->depth);
    const char *const values[][2] = {
        {":name", "\"quelim\""},
        {":version", "\"" QE_BUILD_VERSION "\""},
        {":authors", "\"the quelim authors\""},
        {":error-behavior", s->is_session ? "continued-execution" : "immediate-exit"},
        {":assertion-stack-levels", depth->chars},
        {":reason-unknown", s->reason_unknown},
    };
    for (size_t i = 0; i < sizeof values / sizeof values[0]; i++)
        if (qe_sexpr_is_word(flag, values[i][0]))
            return values[i][1];
    return NULL;
}

void qe_get_info(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    const qe_sexpr *flag = e + 2;
    const char *value = information(job, s, flag);
    if (value != NULL)
        QE_WRITE(job, s->out, "(", flag->symbol->name, " ", value, ")\n");
    else if (qe_sexpr_is_word(flag, ":reason-unknown"))
        qe_text_add(job, s->out, "(error \"the last check did not give unknown\")\n");
    else
        qe_text_add(job, s->out, "unsupported\n");
}
