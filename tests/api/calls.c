/* Helpers for the tests that go through the public header. */
#include "calls.h"
#include <malloc.h>

typedef enum { CONTEXT, ELEMENT, POLY, LIST, FORMULA, ORDER, STRING } kind;

typedef struct {
    kind kind;
    union {
        qe_context *context;
        qe_element *element;
        qe_poly *poly;
        qe_poly_list *list;
        qe_formula *formula;
        qe_order *order;
        char *string;
    };
} place;

static place places[1024];
static size_t place_count;

static place *new_place(kind of)
{
    assert_true(place_count < sizeof places / sizeof places[0]);
    places[place_count] = (place){.kind = of};
    return &places[place_count++];
}

int free_all(void **state)
{
    (void)state;
    for (place *p = places; p < places + place_count; p++) {
        qe_context_free(p->kind == CONTEXT ? p->context : NULL);
        qe_element_free(p->kind == ELEMENT ? p->element : NULL);
        qe_poly_free(p->kind == POLY ? p->poly : NULL);
        qe_poly_list_free(p->kind == LIST ? p->list : NULL);
        qe_formula_free(p->kind == FORMULA ? p->formula : NULL);
        qe_order_free(p->kind == ORDER ? p->order : NULL);
        qe_string_free(p->kind == STRING ? p->string : NULL);
        p->string = NULL;
    }
    place_count = 0;
    return 0;
}

void assert_status(qe_status got, qe_status expected, const char *file, int line)
{
    if (got != expected)
        fail_msg("%s:%d: status %d, not %d: %s", file, line, got, expected, qe_last_error());
}

qe_context *context_over(const char *field)
{
    qe_context **context = &new_place(CONTEXT)->context;
    OK(qe_context_new(context, field));
    return *context;
}

qe_element **new_element(void)
{
    return &new_place(ELEMENT)->element;
}

qe_poly **new_poly(void)
{
    return &new_place(POLY)->poly;
}

qe_poly_list **new_list(void)
{
    return &new_place(LIST)->list;
}

qe_formula **new_formula(void)
{
    return &new_place(FORMULA)->formula;
}

qe_order **new_order(void)
{
    return &new_place(ORDER)->order;
}

char **new_string(void)
{
    return &new_place(STRING)->string;
}

qe_element *element_of(qe_context *context, const char *text)
{
    qe_element **read = new_element();
    OK(qe_element_parse(read, context, text));
    return *read;
}

qe_poly *poly_of(qe_context *context, const char *text)
{
    qe_poly **read = new_poly();
    OK(qe_poly_parse(read, context, text));
    return *read;
}

qe_formula *formula_of(qe_context *context, const char *text)
{
    qe_formula **read = new_formula();
    OK(qe_formula_parse(read, context, text));
    return *read;
}

void assert_element_is(const qe_element *element, const char *text)
{
    char **printed = new_string();
    OK(qe_element_print(printed, element, QE_SYNTAX_TEXT));
    assert_string_equal(*printed, text);
}

void assert_poly_is(const qe_poly *p, const char *text)
{
    char **printed = new_string();
    OK(qe_poly_print(printed, p, QE_SYNTAX_TEXT));
    assert_string_equal(*printed, text);
}

void assert_list_is(const qe_poly_list *list, const char *text)
{
    char **printed = new_string();
    OK(qe_poly_list_print(printed, list, QE_SYNTAX_TEXT));
    assert_string_equal(*printed, text);
}

void assert_formula_is(const qe_formula *f, const char *text)
{
    char **printed = new_string();
    OK(qe_formula_print(printed, f, QE_SYNTAX_TEXT));
    assert_string_equal(*printed, text);
}

size_t bytes_in_use(void)
{
#if defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 33)
    return mallinfo2().uordblks;
#else
    return 0;
#endif
}
