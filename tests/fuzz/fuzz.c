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

void fuzz_smtlib(qe_context *context, const char *text)
{
    (void)context;
    char *responses = NULL;
    qe_context *reals = context_for("RR");
    require_no_defect(qe_smtlib_run(&responses, NULL, reals, text));
    qe_string_free(responses);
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
