/* The commands that set and report options, and get-info. */
#include <string.h>

#include "driver/smtlib/solver.h"

typedef enum { ANY_BOOLEAN, ANY_NUMERAL, ONLY_THE_DEFAULT } accepted;

enum { PRINT_SUCCESS, GLOBAL_DECLARATIONS };

/* The standard's options. Only the first two have an effect. */
static const struct {
    const char *name, *initial;
    accepted values;
} OPTIONS[] = {
    [PRINT_SUCCESS] = {":print-success", "false", ANY_BOOLEAN},
    [GLOBAL_DECLARATIONS] = {":global-declarations", "false", ANY_BOOLEAN},
    {":produce-models", "false", ANY_BOOLEAN},
    {":random-seed", "0", ANY_NUMERAL},
    {":verbosity", "0", ANY_NUMERAL},
    {":diagnostic-output-channel", "\"stderr\"", ONLY_THE_DEFAULT},
    {":regular-output-channel", "\"stdout\"", ONLY_THE_DEFAULT},
    {":interactive-mode", "false", ONLY_THE_DEFAULT},
    {":produce-assertions", "false", ONLY_THE_DEFAULT},
    {":produce-assignments", "false", ONLY_THE_DEFAULT},
    {":produce-proofs", "false", ONLY_THE_DEFAULT},
    {":produce-unsat-assumptions", "false", ONLY_THE_DEFAULT},
    {":produce-unsat-cores", "false", ONLY_THE_DEFAULT},
    {":reproducible-resource-limit", "0", ONLY_THE_DEFAULT},
};
enum { OPTION_COUNT = sizeof OPTIONS / sizeof OPTIONS[0] };

void qe_reset_options(qe_job *job, qe_solver *s)
{
    while (s->options->length > 0)
        qe_text_list_pop(s->options);
    for (size_t i = 0; i < OPTION_COUNT; i++)
        qe_text_list_push(job, s->options, QE_TEXT(job, OPTIONS[i].initial));
}

bool qe_prints_success(const qe_solver *s)
{
    return strcmp(s->options->items[PRINT_SUCCESS]->chars, "true") == 0;
}

bool qe_has_global_declarations(const qe_solver *s)
{
    return strcmp(s->options->items[GLOBAL_DECLARATIONS]->chars, "true") == 0;
}

static size_t option_named(const qe_sexpr *keyword)
{
    for (size_t i = 0; i < OPTION_COUNT; i++)
        if (qe_sexpr_is_word(keyword, OPTIONS[i].name))
            return i;
    return QE_NOT_FOUND;
}

static bool accepts(size_t option, const qe_sexpr *value)
{
    if (OPTIONS[option].values == ANY_BOOLEAN)
        return qe_sexpr_is(value, "true") || qe_sexpr_is(value, "false");
    if (OPTIONS[option].values == ANY_NUMERAL)
        return qe_sexpr_is_numeral(value);
    return value->length == strlen(OPTIONS[option].initial) &&
           strncmp(value->start, OPTIONS[option].initial, value->length) == 0;
}

void qe_set_option(qe_job *job, qe_solver *s, const qe_sexpr *command)
{
    size_t option = option_named(command + 2);
    const qe_sexpr *value = qe_sexpr_next(command + 2);
    if (option == QE_NOT_FOUND || command->count < 3 || !accepts(option, value)) {
        qe_text_add(job, s->out, "unsupported\n");
        return;
    }
    size_t bars = *value->start == '|';
    QE_ASSIGN(s->options->items[option],
              QE_TEXT(job, qe_substring(job, value->start + bars, value->length - 2 * bars)));
}

void qe_get_option(qe_job *job, qe_solver *s, const qe_sexpr *command)
{
    size_t option = option_named(command + 2);
    QE_WRITE(job, s->out, option == QE_NOT_FOUND ? "unsupported" : s->options->items[option]->chars,
             "\n");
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
        {":error-behavior", "immediate-exit"},
        {":assertion-stack-levels", depth->chars},
        {":reason-unknown", s->reason_unknown},
    };
    for (size_t i = 0; i < sizeof values / sizeof values[0]; i++)
        if (qe_sexpr_is_word(flag, values[i][0]))
            return values[i][1];
    return NULL;
}

void qe_get_info(qe_job *job, qe_solver *s, const qe_sexpr *command)
{
    const qe_sexpr *flag = command + 2;
    const char *value = information(job, s, flag);
    if (value != NULL)
        QE_WRITE(job, s->out, "(", flag->symbol->name, " ", value, ")\n");
    else if (qe_sexpr_is_word(flag, ":reason-unknown"))
        qe_text_add(job, s->out, "(error \"the last check did not give unknown\")\n");
    else
        qe_text_add(job, s->out, "unsupported\n");
}
