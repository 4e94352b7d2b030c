/* Shorthand for tests that use the public header alone. What it makes lives until the test ends. */
#ifndef TESTS_CALLS_H
#define TESTS_CALLS_H

#include "support/harness.h"

#define OK(call) assert_status(call, QE_OK, __FILE__, __LINE__)
#define FAILS(call, status) assert_status(call, status, __FILE__, __LINE__)
void assert_status(qe_status got, qe_status expected, const char *file, int line);

qe_context *context_over(const char *field);

/* Places for results, which free_all() frees. */
qe_element **new_element(void);
qe_poly **new_poly(void);
qe_poly_list **new_list(void);
qe_formula **new_formula(void);
qe_order **new_order(void);
char **new_string(void);

qe_element *element_of(qe_context *context, const char *text);
qe_poly *poly_of(qe_context *context, const char *text);
qe_formula *formula_of(qe_context *context, const char *text);

void assert_element_is(const qe_element *element, const char *text);
void assert_poly_is(const qe_poly *p, const char *text);
void assert_list_is(const qe_poly_list *list, const char *text);
void assert_formula_is(const qe_formula *f, const char *text);

/* A cmocka teardown. It frees in the order of making, and so contexts before their values. */
int free_all(void **state);

/* By the whole process. Under a sanitizer it is 0, and the leak checker takes its place. */
size_t bytes_in_use(void);

#endif
