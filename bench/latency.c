/* What a small problem costs through the API, from making the context to freeing it. */
#include <stdio.h>
#include <time.h>

#include <quelim.h>

enum { CALLS = 500 };

static qe_status solve(const char *text)
{
    qe_context *context = NULL;
    qe_formula *problem = NULL, *answer = NULL;
    char *printed = NULL;
    qe_status status = qe_context_new(&context, "QQ");
    status = status ? status : qe_formula_parse(&problem, context, text);
    status = status ? status : qe_eliminate(&answer, problem);
    status = status ? status : qe_formula_print(&printed, answer, QE_SYNTAX_TEXT);
    qe_string_free(printed);
    qe_formula_free(answer);
    qe_formula_free(problem);
    qe_context_free(context);
    return status;
}

int main(void)
{
    static const char *const PROBLEMS[] = {
        "exists x: a*x^2 + b*x + c = 0",
        "exists x: x^2 + a*x + b = 0 and 2*x + a != 0",
        "exists x, y: x + a*y = 1 and x + b*y = 2",
        "forall x: exists y: (a*x + b)*y = 1",
        "exists u, v: x = u*v and y = u*v^2 and z = u^2",
    };
    for (size_t i = 0; i < sizeof PROBLEMS / sizeof PROBLEMS[0]; i++) {
        clock_t start = clock();
        for (int call = 0; call < CALLS; call++)
            if (solve(PROBLEMS[i]) != QE_OK) {
                (void)fprintf(stderr, "%s\n", qe_last_error());
                return 1;
            }
        printf("%7.3f ms  %s\n", 1e3 * (double)(clock() - start) / CLOCKS_PER_SEC / CALLS,
               PROBLEMS[i]);
    }
    return 0;
}
