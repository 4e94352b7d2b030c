#include <string.h>

#include "api/calls.h"

#define REALS "(declare-const x Real) (declare-fun y () Real) (declare-const p Bool)"

static void assert_responses(const char *script, const char *expected)
{
    char **responses = new_string();
    OK(qe_smtlib_run(responses, NULL, context_over("RR"), script));
    assert_string_equal(*responses, expected);
}

static void assert_refused(const char *script, qe_status status, const char *cause)
{
    FAILS(qe_smtlib_run(new_string(), NULL, context_over("RR"), script), status);
    assert_contains(qe_last_error(), cause);
}

TEST(terms_have_their_standard_meaning)
{
    assert_responses(REALS "(set-info :status sat) (assert (< 0 x y 0.5 x)) (check-sat)",
                     "unsat\n");
    assert_responses(REALS "(assert (distinct p (> x 0) (< y 0))) (check-sat)", "unsat\n");
    assert_responses(REALS "(assert (not (=> p (> x 1) (> x 0)))) (check-sat)", "unsat\n");
    assert_responses(REALS "(assert (xor p p (< (ite (< x 0) (- x) x) 0))) (check-sat)", "unsat\n");
    assert_responses(REALS "(assert (let ((x y) (y x)) (and (= x 1) (= (- y x 1) 0))))"
                           "(check-sat) (get-value (x y))",
                     "sat\n((x 2) (y 1))\n");
    assert_responses(REALS "(define-fun f ((a Real)) Real (* a x))"
                           "(assert (let ((x 0)) (= (f 2) 1))) (check-sat) (get-value ((f 3)))",
                     "sat\n(((f 3) (/ 3 2)))\n");
    assert_responses("(assert (forall ((p Bool) (x Real)) (exists ((y Real))"
                     " (= (* y y) (ite p (abs x) 1))))) (check-sat)",
                     "sat\n");
}

TEST(division_by_zero_is_some_function_of_the_numerator)
{
    assert_responses(REALS "(assert (and (= y 0) (= (/ x y) 7) (= (/ 1 y) 8)))"
                           "(check-sat) (get-value ((/ x 0))) (assert (= x 1)) (check-sat)",
                     "sat\n(((/ x 0) 7))\nunsat\n");
    assert_responses("(assert (forall ((x Real)) (= (/ x x) 1))) (check-sat)", "sat\n");
    assert_responses("(assert (forall ((x Real)) (= (* x (/ x x)) 1))) (check-sat)", "unsat\n");
}

#define ALL(body) "(assert (forall ((x Real)) " body "))"
#define ALL2(body) "(assert (forall ((x Real) (z Real)) " body "))"

TEST(quotients_under_an_outer_exists_are_exact)
{
    assert_responses("(assert (exists ((x Real) (z Real)) (distinct (/ x 0) (/ z 0)))) (check-sat)",
                     "sat\n");
    assert_responses("(assert (not (forall ((x Real) (z Real))"
                     " (=> (= x z) (= (/ (/ x 0) 0) (/ (/ z 0) 0)))))) (check-sat)",
                     "unsat\n");
    assert_responses("(assert (exists ((x Real)) (and (= (* 2 x) 3) (> (/ (* 4 x) 0) 0))))"
                     "(check-sat) (assert (< (/ 6 0) 0)) (check-sat)",
                     "sat\nunsat\n");
}

TEST(quotients_under_forall_get_a_verdict_where_bounds_give_one)
{
    assert_responses(ALL("(= (/ x 0) x)") "(check-sat) (get-value ((/ 7 0)))",
                     "sat\n(((/ 7 0) 7))\n");
    assert_responses(ALL("(=> (< 0 x 3) (= (ite (< (/ x 0) 0) 0 (/ x 0)) x))") "(check-sat)",
                     "sat\n");
    assert_responses(ALL("(= (/ (/ x 0) 0) (+ x 2))") "(check-sat)", "sat\n");
    assert_responses(ALL("(> (/ x 0) (/ x 0))") "(check-sat)", "unsat\n");
    assert_responses(ALL2("(= (/ x 0) z)") "(check-sat)", "unsat\n");
    assert_responses(ALL2("(< (/ (/ x 0) 0) z)") "(check-sat)", "unsat\n");
    assert_responses(ALL("(= (/ (* x x) 0) x)") "(check-sat)", "unsat\n");
    assert_responses(ALL2("(=> (distinct x z) (< (/ x 0) (/ z 0)))") "(check-sat)", "unsat\n");
    assert_responses(REALS "(define-fun g ((a Real)) Real (/ a y))"
                           "(push) (assert (forall ((x Real)) (> (g x) 0))) (check-sat)"
                           "(get-value (y)) (check-sat-assuming ((< (/ 3 0) 0)))"
                           "(pop) (check-sat-assuming ((< (/ 3 0) 0)))",
                     "sat\n((y 0))\nunsat\nsat\n");
}

TEST(division_by_zero_need_not_be_a_polynomial)
{
    assert_responses(ALL("(= (/ x 0) (abs x))") "(check-sat) (assert (= (/ 1 0) 2)) (check-sat)",
                     "sat\nunsat\n");
    assert_refused(ALL("(= (/ x 0) (abs x))") "(check-sat) (get-value ((/ 1 0)))",
                   QE_ERROR_UNSUPPORTED, "does not fix this division");
    /* Each value of the function suits one of the two cases, but no case suits all values. */
    assert_responses("(assert (or (forall ((x Real)) (= (* x (/ x 0)) 1))"
                     " (forall ((x Real)) (= (* (- x 1) (/ x 0)) 1)))) (check-sat)",
                     "unsat\n");
    /* This one is satisfied by 2^x. */
    assert_responses(
        ALL("(= (/ (+ x 1) 0) (* 2 (abs (/ x 0))))") "(assert (= (/ 0 0) 1))"
                                                     "(check-sat) (get-info :reason-unknown)",
        "unknown\n(:reason-unknown incomplete)\n");
}

TEST(an_elimination_is_right_for_every_division_by_zero)
{
    assert_refused(REALS "(get-qe (exists ((x Real) (z Real)) (< (/ x y) (/ z y))))",
                   QE_ERROR_UNSUPPORTED, "division by zero");
    assert_responses(REALS
                     "(get-qe (exists ((x Real) (z Real)) (and (> y 0) (< (/ x y) (/ z y)))))",
                     "(> y 0)\n");
    assert_responses(REALS "(get-qe (exists ((x Real)) (> (/ x 0) (+ (/ x 0) y))))", "(< y 0)\n");
    assert_responses(REALS "(get-qe (exists ((x Real)) (= (* x x) (/ y 0))))", "(>= (/ y 0) 0)\n");
    assert_responses(REALS "(get-qe (exists ((z Real)) (= (* z z) (/ (ite p (/ 1 y) x) 0))))",
                     "(>= (/ (ite p (/ 1 y) x) 0) 0)\n");
}

TEST(the_stack_holds_assertions_and_symbols)
{
    assert_responses(REALS
                     "(push 2) (declare-const z Real) (assert (< x z x)) (check-sat) (pop 1)"
                     "(declare-const z Bool) (check-sat-assuming (z (not z))) (pop) (check-sat)"
                     "(echo \"a \"\"b\") (exit) (check-sat)",
                     "unsat\nunsat\nsat\n\"a \"\"b\"\n");
    assert_responses("(set-option :print-success true) (assert false) (check-sat) (get-model)"
                     "(get-proof) (reset) (check-sat)",
                     "success\nsuccess\nunsat\n(error \"there is no model\")\nunsupported\nsat\n");
}

TEST(models_and_answers_keep_their_symbols)
{
    assert_responses("(declare-const |a b| Real) (declare-const p Bool)"
                     "(assert (! (and p (< |a b| 0) (= (* |a b| |a b|) 2)) :named n))"
                     "(check-sat) (get-model) (get-value (n (/ 2 (* |a b| |a b|))))",
                     "sat\n(\n  (define-fun |a b| () Real (root-obj (+ (* x x) (- 2)) 1))\n"
                     "  (define-fun p () Bool true)\n)\n((n true) ((/ 2 (* |a b| |a b|)) 1))\n");
    assert_responses(REALS "(get-qe (exists ((x Real)) (and (not p) (= (* x x) (ite p 1 y)))))",
                     "(and (not p) (>= y 0))\n");
}

TEST(what_is_not_real_arithmetic_is_refused_by_name)
{
    assert_refused("(set-logic QF_BV)", QE_ERROR_UNSUPPORTED, "QF_BV");
    assert_refused("\n(declare-const n Int)", QE_ERROR_UNSUPPORTED,
                   "line 2, column 18: the sort Int");
    assert_refused("(declare-fun f (Real) Real)", QE_ERROR_UNSUPPORTED, "'f' has arguments");
    assert_refused("(assert (> (sin 1) 0))", QE_ERROR_UNSUPPORTED, "'sin'");
    assert_refused("(assert (> z 0))", QE_ERROR_SYNTAX, "'z' is not declared");
    assert_refused("(assert (+ 1 2))", QE_ERROR_SYNTAX, "a Real stands where a Bool");
    assert_refused("(assert (not true", QE_ERROR_SYNTAX, "never closed");
    assert_refused("(pop 1)", QE_ERROR_SYNTAX, "more is popped");
}

TEST(a_script_may_define_what_the_theories_lack)
{
    assert_responses("(define-fun size ((a Real)) Real (abs a))"
                     "(define-fun abs ((a Real)) Real (+ (abs a) 1)) (declare-const ^ Real)"
                     "(check-sat) (get-value ((abs (- 2)) (size (- 2))))",
                     "sat\n(((abs (- 2)) 3) ((size (- 2)) 2))\n");
    assert_responses("(define-fun |let| ((a Real)) Bool (> a 0)) (assert (|let| 0)) (check-sat)",
                     "unsat\n");
    assert_refused("(declare-const true Bool)", QE_ERROR_SYNTAX, "already has a meaning");
    assert_refused("(define-fun + ((a Real)) Real a)", QE_ERROR_SYNTAX, "already has a meaning");
}

TEST(a_name_is_bound_wherever_it_is_written)
{
    assert_responses(REALS
                     "(assert (let ((z (+ x 1))) (and (= (! z :weight 2 :named n) 3) (> y n))))"
                     "(check-sat) (get-value (n)) (check-sat-assuming ((< y 3)))",
                     "sat\n((n 3))\nunsat\n");
    assert_responses(REALS "(define-fun f ((a Real)) Bool (> a (! (abs x) :named n)))"
                           "(assert (and (f 1) (f 2) (> n 1))) (check-sat)",
                     "unsat\n");
    assert_refused("(assert (forall ((x Real)) (! (> x 0) :named n))) (assert n)", QE_ERROR_SYNTAX,
                   "'n' is not declared");
    assert_refused("(push) (assert (not (! true :named n))) (pop) (assert n)", QE_ERROR_SYNTAX,
                   "'n' is not declared");
    assert_refused(REALS "(assert (not (! p :named x)))", QE_ERROR_SYNTAX, "already has a meaning");
    assert_refused("(assert (! true :named))", QE_ERROR_SYNTAX, "must follow :named");
}

TEST(a_body_is_checked_when_it_is_defined)
{
    assert_refused("(define-fun f ((a Real)) Real z) (declare-const z Real)", QE_ERROR_SYNTAX,
                   "column 31: 'z' is not declared");
    assert_refused("(define-fun f ((a Real)) Bool (+ a 1))", QE_ERROR_SYNTAX, "a Real stands");
    assert_refused("(define-fun f ((a Int)) Real 1)", QE_ERROR_UNSUPPORTED, "the sort Int");
    assert_refused("(define-fun f ((a Real)) Real (f a))", QE_ERROR_UNSUPPORTED, "'f' is not");
    assert_refused("(define-fun f ((a Real)) Real a) (define-fun g ((b Bool)) Real (f b))",
                   QE_ERROR_SYNTAX, "a Bool stands");
    assert_responses("(define-fun f ((a Real) (n Real)) Real (^ (+ a 1) n))"
                     "(assert (= (f 1 3) 8)) (check-sat)",
                     "sat\n");
}

TEST(sorts_may_be_named_and_stated)
{
    assert_responses("(define-sort R () Real) (define-sort Second (X Y) Y)"
                     "(declare-const R (Second Bool R)) (declare-const p (Second R Bool))"
                     "(assert (and p (= ((as + R) (as R Real) 1) 3))) (check-sat) (get-value (R))",
                     "sat\n((R 2))\n");
    assert_refused(REALS "(assert (as x Bool))", QE_ERROR_SYNTAX, "a Real stands");
    assert_refused("(define-sort S (X) X) (declare-const x S)", QE_ERROR_SYNTAX, "has arity 1");
    assert_refused("(push) (define-sort R () Real) (pop) (declare-const x R)", QE_ERROR_UNSUPPORTED,
                   "the sort R");
}

TEST(options_and_information_are_answered)
{
    assert_responses("(set-option :colour 1) (get-option :colour) (set-option :produce-proofs true)"
                     "(set-option :print-success 1) (set-option :produce-proofs false)"
                     "(set-option :random-seed 12) (get-option :random-seed) (reset)"
                     "(get-option :random-seed)",
                     "unsupported\nunsupported\nunsupported\nunsupported\n12\n0\n");
    assert_responses("(get-info :error-behavior) (get-info :authors) (push 3) (pop 1)"
                     "(get-info :assertion-stack-levels) (get-info :colour)",
                     "(:error-behavior immediate-exit)\n(:authors \"the quelim authors\")\n"
                     "(:assertion-stack-levels 2)\nunsupported\n");
    assert_refused("(push 1.5)", QE_ERROR_SYNTAX, "only digits");
}

TEST(global_declarations_outlive_their_level)
{
    assert_responses("(set-option :global-declarations true) (push) (declare-const x Real)"
                     "(define-const a Real (abs x)) (assert false) (pop) (check-sat)"
                     "(reset-assertions) (assert (< a 0)) (check-sat)"
                     "(reset) (declare-const x Bool)",
                     "sat\nunsat\n");
}

typedef struct {
    char text[100];
    size_t count, most;
    qe_certainty certainty;
} transcript;

static int take_response(void *data, const char *response, qe_certainty certainty)
{
    transcript *t = data;
    strncat(t->text, response, sizeof t->text - strlen(t->text) - 1);
    t->certainty = certainty;
    return ++t->count == t->most;
}

static void assert_streamed(const char *script, size_t most, qe_status status, const char *expected)
{
    transcript t = {.most = most};
    FAILS(qe_smtlib_stream(NULL, context_over("RR"), script, take_response, &t), status);
    assert_string_equal(t.text, expected);
    assert_int_equal(t.certainty, QE_PROVED);
}

TEST(a_late_error_keeps_the_earlier_responses)
{
    assert_streamed("(check-sat) (get-value (1 z)) (check-sat)", 0, QE_ERROR_SYNTAX, "sat\n");
    assert_streamed("(assert false) (check-sat) (assert (", 0, QE_ERROR_SYNTAX, "unsat\n");
    assert_streamed("(check-sat) (exit) ) \"", 0, QE_OK, "sat\n");
    assert_streamed("(echo \"a\") (echo \"b\")", 1, QE_ERROR_CANCELLED, "\"a\"\n");
    FAILS(qe_smtlib_stream(NULL, context_over("RR"), "", NULL, NULL), QE_ERROR_ARGUMENT);
    char **responses = new_string();
    FAILS(qe_smtlib_run(responses, NULL, context_over("RR"), "(check-sat) )"), QE_ERROR_SYNTAX);
    assert_null(*responses);
}

/* The method `critical` takes its Groebner bases from modular images unless it must certify. */
TEST(a_run_says_whether_it_is_proved)
{
    const char *script =
        REALS "(declare-const z Real) (assert (= (+ (* x x x) (* y y z) (* z z)) 1))"
              "(assert (= (+ (* x y) (* y z z) (* x x z)) 2))"
              "(assert (= (+ (* x x) (* y y) (* z z)) 0.5)) (check-sat)";
    for (int certify = 0; certify < 2; certify++) {
        qe_context *rr = context_over("RR");
        OK(qe_context_set_method(rr, QE_METHOD_CRITICAL));
        OK(qe_context_set_certify(rr, certify));
        transcript t = {0};
        OK(qe_smtlib_stream(NULL, rr, script, take_response, &t));
        assert_string_equal(t.text, "unsat\n");
        assert_int_equal(t.certainty, certify ? QE_PROVED : QE_PROBABLE);
    }
}

TEST(a_limit_gives_unknown)
{
    qe_context *rr = context_over("RR");
    qe_status limit = QE_OK;
    char **responses = new_string();
    OK(qe_smtlib_run(responses, &limit, rr,
                     REALS "(assert (> (+ (^ x 20001) x (* x y) (- (^ y 20000))) 0)) (assert (< (^ "
                           "x 2) y)) (check-sat) (echo \"on\")"));
    assert_string_equal(*responses, "unknown\n\"on\"\n");
    assert_int_equal(limit, QE_ERROR_LIMIT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(terms_have_their_standard_meaning),
        cmocka_unit_test(division_by_zero_is_some_function_of_the_numerator),
        cmocka_unit_test(quotients_under_an_outer_exists_are_exact),
        cmocka_unit_test(quotients_under_forall_get_a_verdict_where_bounds_give_one),
        cmocka_unit_test(division_by_zero_need_not_be_a_polynomial),
        cmocka_unit_test(an_elimination_is_right_for_every_division_by_zero),
        cmocka_unit_test(the_stack_holds_assertions_and_symbols),
        cmocka_unit_test(models_and_answers_keep_their_symbols),
        cmocka_unit_test(what_is_not_real_arithmetic_is_refused_by_name),
        cmocka_unit_test(a_script_may_define_what_the_theories_lack),
        cmocka_unit_test(a_name_is_bound_wherever_it_is_written),
        cmocka_unit_test(a_body_is_checked_when_it_is_defined),
        cmocka_unit_test(sorts_may_be_named_and_stated),
        cmocka_unit_test(options_and_information_are_answered),
        cmocka_unit_test(global_declarations_outlive_their_level),
        cmocka_unit_test(a_late_error_keeps_the_earlier_responses),
        cmocka_unit_test(a_run_says_whether_it_is_proved),
        cmocka_unit_test(a_limit_gives_unknown),
    };
    return cmocka_run_group_tests(tests, NULL, free_all);
}
