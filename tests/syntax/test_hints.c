/* Following the hint of a message gives what the writer meant. */
#include <stdio.h>

#include "syntax/read.h"
#include "syntax/reading.h"

enum { ROOM = 400 };

static void assert_means(qe_job *job, const char *text, const char *meaning)
{
    const qe_node *problem = formula(job, text);
    assert_equivalent(job, eliminated_by(job, QE_METHOD_AUTO, problem), formula(job, meaning),
                      problem);
}

/* The part of the last message between two phrases. */
static const char *hint_between(qe_job *job, const char *before, const char *after)
{
    assert_contains(qe_last_error(), before);
    const char *start = strstr(qe_last_error(), before) + strlen(before);
    assert_contains(start, after);
    qe_text *part = qe_text_new(job);
    qe_text_add_span(job, part, start, (size_t)(strstr(start, after) - start));
    return part->chars;
}

/* The text is `context`, and then a comparison that starts with `root` and goes on with `rest`. */
static void follow_root_hint(qe_job *job, const char *context, const char *root, const char *rest,
                             const char *meaning)
{
    char text[ROOM];
    (void)snprintf(text, sizeof text, "%s%s%s", context, root, rest);
    assert_refused(job->field->name->chars, text, QE_ERROR_SYNTAX, "in its place");
    (void)snprintf(text, sizeof text, "%s%s%s%s)", context, hint_between(job, "and put '", "...)'"),
                   hint_between(job, "write '", "'"), rest);
    assert_means(job, text, meaning);
}

TEST_IN("QQ[r]/(r^2 + 1)", a_complex_root_becomes_a_variable_with_no_sign)
{
    follow_root_hint(job, "", "sqrt(x + 1)", " = 1", "x = 0");
    assert_contains(qe_last_error(), "any of the roots");
    follow_root_hint(job, "", "x^(1/3)", " = 2", "x = 8");
}

TEST(no_hint_is_given_where_it_would_mislead)
{
    static const char *const CASES[][3] = {
        {"RR", "sin(x + 1) = 1", "*"},
        {"QQ", "max(x, y) = 1", "*"},
        {"RR", "f(x, y) = 1", "*"},
        {"RR", "a[i] = 1", "*"},
        {"QQ", "abs(x) = 1", "exists"},
        {"RR", "x^n = 1", "exists"},
        {"RR", "x^sqrt(4) = 1", "exists"},
        {"RR", "x = 1 000", "*"},
        {"RR", "(x = 0) = (y = 0)", "'and'"},
        {"QQ", "∀x (x = a) → a = 0", "exists"},
        {"QQ[s]/(s^2 - 2)", "x < s", "use the field"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        assert_refused(CASES[i][0], CASES[i][1], QE_ERROR_SYNTAX, "line 1");
        assert_null(strstr(qe_last_error(), CASES[i][2]));
    }
}

/* Each case has a text, its hint, the text as the hint would have it, and what that must mean. */
TEST_IN("RR", each_choice_that_a_hint_offers_is_read_as_it_says)
{
    static const char *const CASES[][4] = {
        {"f(x + 1) = 0", "only if it is a variable that multiplies", "f*(x + 1) = 0",
         "f = 0 or x = -1"},
        {"a[1, 2] = 0", "without spaces", "a[1,2] = 0", "a[1,2] = 0"},
        {"a = b\n + c = d", "in parentheses", "a = b\n (+ c = d)", "a = b and c = d"},
        {"a = b\n + c = d", "end of the line above", "a = b +\n c = d", "a = b + c and a = d"},
        {"exists x: x = a\nx = b", "follows its colon", "exists x: (x = a\nx = b)", "a = b"},
        {"exists x: x = a\nx = b", "it and its formula", "(exists x: x = a)\nx = b", "x = b"},
        {"∀x (x = a) → a = 0", "(forall x: F) ...", "(forall x: x = a) → a = 0", "true"},
        {"∀x (x = a) → a = 0", "forall x: (F ...)", "forall x: (x = a → a = 0)", "a = 0"},
        {"∀x, x + 1 > 0", "with ':'", "∀x: x + 1 > 0", "false"},
        {"(x = 0) = (x = 1)", "(F <-> G)", "((x = 0) <-> (x = 1))", "x != 0 and x != 1"},
        {"e = 2e+1", "put '*' before it", "e = 2*e+1", "e = -1"},
        {"e = 2e+1", "'.0' before it", "e = 2.0e+1", "e = 20"},
        {"x = 1 y = 2", "put 'and' before it", "x = 1 and y = 2", "x = 1 and y = 2"},
        {"x = 3 (2)", "with '*'", "x = 3*(2)", "x = 6"},
        {"x = 1 +- 2", "a space between", "x = 1 + - 2", "x = -1"},
        {"x = 1,2*y = 4", "put a space after", "x = 1, 2*y = 4", "x = 1 and y = 2"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        assert_refused("RR", CASES[i][0], QE_ERROR_SYNTAX, CASES[i][1]);
        assert_means(job, CASES[i][2], CASES[i][3]);
    }
}

TEST_IN("QQ", the_field_in_a_hint_has_the_size_that_was_asked_for)
{
    assert_refused("GF(81)", "", QE_ERROR_SYNTAX, "not a prime");
    assert_string_equal(qe_read_field(job, hint_between(job, "is '", "'"))->name->chars,
                        "GF(3^4, w)");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_complex_root_becomes_a_variable_with_no_sign),
        cmocka_unit_test(no_hint_is_given_where_it_would_mislead),
        cmocka_unit_test(each_choice_that_a_hint_offers_is_read_as_it_says),
        cmocka_unit_test(the_field_in_a_hint_has_the_size_that_was_asked_for),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
