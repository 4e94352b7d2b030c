/* Computes a determinant, a resultant or the signs of the polynomials on the lines of a file, on
 * one thread:
 *
 *     algebra FILE determinant ALGORITHM
 *     algebra FILE resultant NAME...
 *     algebra FILE signs
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <quelim.h>

enum { MOST_LINES = 1 << 16 };

static size_t read_polys(qe_poly **polys, qe_context *context, FILE *file)
{
    size_t count = 0, capacity = 0;
    char *line = NULL;
    while (count < MOST_LINES && getline(&line, &capacity, file) > 0)
        count += qe_poly_parse(&polys[count], context, line) == QE_OK;
    free(line);
    return count;
}

static qe_status determinant(qe_poly **result, qe_context *context, const qe_poly *const *entries,
                             size_t count, const char *algorithm)
{
    size_t size = 0;
    while (size * size < count)
        size++;
    qe_matrix *matrix = NULL;
    qe_status status = qe_matrix_new(&matrix, context, size, size, entries);
    if (status == QE_OK)
        status = qe_matrix_determinant(result, matrix, (qe_algorithm)strtol(algorithm, NULL, 10));
    qe_matrix_free(matrix);
    return status;
}

int main(int count, char **arguments)
{
    static qe_poly *polys[MOST_LINES];
    qe_context *context = NULL;
    FILE *file = count >= 3 ? fopen(arguments[1], "r") : NULL;
    if (file == NULL || qe_context_new(&context, "RR") != QE_OK)
        return 2;
    qe_context_set_threads(context, 1);
    size_t length = read_polys(polys, context, file);
    const qe_poly *const *given = (const qe_poly *const *)polys;
    qe_poly *result = NULL;
    qe_sign_table *table = NULL;
    qe_status status = count == 3 ? qe_sign_table_new(&table, context, given, length)
                       : strcmp(arguments[2], "determinant") == 0
                           ? determinant(&result, context, given, length, arguments[3])
                           : qe_resultant(&result, context, given, length,
                                          (const char *const *)arguments + 3, (size_t)count - 3);
    printf("size %zu %s\n", qe_poly_term_count(result) + qe_sign_table_length(table),
           qe_last_error());
    qe_sign_table_free(table);
    qe_poly_free(result);
    while (length > 0)
        qe_poly_free(polys[--length]);
    qe_context_free(context);
    return fclose(file) != 0 || status != QE_OK;
}
