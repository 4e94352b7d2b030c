/* The fuzzers. An input's first byte chooses the field. Any status is fine but an internal error; a
 * crash, a leak or a changed formula is not. */
#include <stdlib.h>
#include <string.h>

#include "fuzz/fuzz.h"

static qe_context *context_for(const char *field)
{
    qe_context *context = NULL;
    if (qe_context_new(&context, field) != QE_OK)
        abort();
    qe_context_set_timeout(context, 0.05);
    qe_context_set_memory_limit(context, 16 << 20);
    qe_context_set_threads(context, 1);
    return context;
}

static void require(int condition)
{
    if (!condition)
        abort();
}

static void require_no_defect(qe_status status)
{
    require(status != QE_ERROR_INTERNAL);
}

/* Problems, polynomials and fields; and a little of the work that follows reading. */
void fuzz_text(qe_context *context, const char *text)
{
    qe_formula *formula = NULL, *answer = NULL;
    qe_poly *poly = NULL;
    char *field = NULL;
    if (strlen(text) < 64)
        require_no_defect(qe_problem_field(&field, text));
    require_no_defect(qe_poly_parse(&poly, context, text));
    qe_status status = qe_formula_parse(&formula, context, text);
    require_no_defect(status == QE_OK ? qe_eliminate(&answer, formula) : status);
    qe_string_free(field);
    qe_poly_free(poly);
    qe_formula_free(answer);
    qe_formula_free(formula);
}

void fuzz_json(qe_context *context, const char *text)
{
    if (text[strspn(text, " \n")] == '{')
        fuzz_text(context, text);
}

/* Objectives and pasted requests, with the command that each asks for. */
void fuzz_request(qe_context *context, const char *text)
{
    qe_request *request = NULL;
    qe_formula *set = NULL;
    qe_objective *objective = NULL;
    qe_cases *cases = NULL;
    char *printed = NULL;
    require_no_defect(qe_objective_parse(&objective, context, text));
    qe_objective_free(objective);
    require_no_defect(qe_request_parse(&request, context, text));
    require_no_defect(qe_request_formula(&set, request));
    require_no_defect(qe_request_objective(&objective, request));
    const char *unknown = qe_request_unknown_name(request, 0);
    size_t count = unknown != NULL;
    require_no_defect(objective != NULL ? qe_minimize(&cases, set, objective, &unknown, count, NULL)
                                        : qe_solve(&cases, set, &unknown, count, NULL));
    require_no_defect(qe_cases_print(&printed, cases, (qe_syntax)(strlen(text) % 8), 5));
    qe_string_free(printed);
    qe_cases_free(cases);
    qe_objective_free(objective);
    qe_formula_free(set);
    qe_request_free(request);
}

void fuzz_smtlib(qe_context *context, const char *text)
{
    (void)context;
    char *responses = NULL;
    qe_context *reals = context_for("RR");
    require_no_defect(qe_smtlib_run(&responses, NULL, reals, text));
    qe_string_free(responses);
    qe_context_free(reals);
}

static void run_commands(qe_smtlib_session *session)
{
    for (int has_responded = 1; has_responded;) {
        char *response = NULL;
        qe_status cause = QE_OK;
        require_no_defect(qe_smtlib_session_step(&response, &cause, session));
        require_no_defect(cause);
        has_responded = response != NULL;
        qe_string_free(response);
    }
}

/* A session goes on after errors, and so reaches states that a script cannot. */
void fuzz_session(qe_context *context, const char *text)
{
    (void)context;
    qe_context *reals = context_for("RR");
    qe_smtlib_session *session = NULL;
    require(qe_smtlib_session_new(&session, reals) == QE_OK);
    for (size_t length = 0; (length = strnlen(text, 7)) > 0; text += length) {
        require_no_defect(qe_smtlib_session_write(session, text, length));
        run_commands(session);
    }
    qe_smtlib_session_close(session);
    run_commands(session);
    qe_smtlib_session_free(session);
    qe_context_free(reals);
}

static void print_and_read(qe_context *context, const qe_formula *formula, qe_syntax syntax)
{
    char *printed = NULL, *again = NULL;
    qe_formula *read = NULL;
    if (qe_formula_print(&printed, formula, syntax) == QE_OK && syntax <= QE_SYNTAX_JSON) {
        qe_status status = qe_formula_parse(&read, context, printed);
        require(status == QE_OK || status >= QE_ERROR_TIMEOUT);
        if (status == QE_OK && qe_formula_print(&again, read, syntax) == QE_OK)
            require(strcmp(printed, again) == 0);
    }
    qe_string_free(printed);
    qe_string_free(again);
    qe_formula_free(read);
}

void fuzz_round_trip(qe_context *context, const char *text)
{
    qe_formula *formula = NULL;
    if (qe_formula_parse(&formula, context, text) != QE_OK)
        return;
    for (qe_syntax syntax = QE_SYNTAX_TEXT; syntax <= QE_SYNTAX_SYMPY; syntax++)
        print_and_read(context, formula, syntax);
    qe_formula_free(formula);
}

void fuzz_with(fuzzer *run, const uint8_t *bytes, size_t length)
{
    static const char *const FIELDS[] = {"RR", "QQ", "GF(2^2, w)", "GF(3)(t)[r]/(r^2 - t)"};
    char *text = NULL;
    if (length == 0 || qe_decode(&text, bytes + 1, length - 1) != QE_OK)
        return;
    qe_context *context = context_for(FIELDS[bytes[0] % 4]);
    run(context, text);
    qe_context_free(context);
    qe_string_free(text);
}
