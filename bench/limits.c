/* Prints how many milliseconds late a time limit ends the elimination of each file, or "-" if it
 * was done before:
 *
 *     limits METHOD SECONDS in-process|isolated FILE...
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <quelim.h>

static double now(void)
{
    struct timespec time = {0};
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static void measure(const char *path, const char *text, qe_method method, double limit,
                    int isolated)
{
    char *field = NULL;
    qe_context *context = NULL;
    qe_formula *problem = NULL, *answer = NULL;
    if (qe_problem_field(&field, text) == QE_OK &&
        qe_context_new(&context, field ? field : "QQ") == QE_OK &&
        qe_formula_parse(&problem, context, text) == QE_OK &&
        qe_context_set_method(context, method) == QE_OK) {
        qe_context_set_timeout(context, limit);
        qe_context_set_isolated(context, isolated);
        double start = now();
        qe_status status = qe_eliminate(&answer, problem);
        double late = 1000 * (now() - start - limit);
        if (status == QE_ERROR_TIMEOUT || late > 0)
            printf("%.0f %s\n", late, path);
        else
            printf("- %s\n", path);
    }
    qe_formula_free(answer);
    qe_formula_free(problem);
    qe_context_free(context);
    qe_string_free(field);
}

int main(int count, char **arguments)
{
    qe_method method = QE_METHOD_AUTO;
    if (count < 5 || qe_method_from_name(&method, arguments[1]) != QE_OK)
        return 2;
    for (int i = 4; i < count; i++) {
        FILE *file = fopen(arguments[i], "r");
        if (file == NULL)
            return 2;
        char *text = NULL;
        size_t capacity = 0;
        if (getdelim(&text, &capacity, '\0', file) > 0)
            measure(arguments[i], text, method, strtod(arguments[2], NULL),
                    strcmp(arguments[3], "isolated") == 0);
        free(text);
        if (fclose(file) != 0 || fflush(stdout) != 0)
            return 1;
    }
    return 0;
}
