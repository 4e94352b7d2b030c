/* When does a quadratic have a root?
 *
 * > a != 0 or b != 0 or c = 0
 */
#include <stdio.h>

#include <quelim.h>

int main(void)
{
    qe_context *context = NULL;
    qe_formula *problem = NULL, *answer = NULL;
    char *text = NULL;

    int ok = qe_context_new(&context, "QQ") == QE_OK &&
             qe_formula_parse(&problem, context, "exists x: a*x^2 + b*x + c = 0") == QE_OK &&
             qe_eliminate(&answer, problem) == QE_OK &&
             qe_formula_print(&text, answer, QE_SYNTAX_TEXT) == QE_OK;
    (void)fprintf(ok ? stdout : stderr, "%s\n", ok ? text : qe_last_error());

    qe_string_free(text);
    qe_formula_free(answer);
    qe_formula_free(problem);
    qe_context_free(context);
    return !ok;
}
