#include <stdio.h>

#include "api/calls.h"
#include "api/handles.h"
#include "support/generate.h"

#define REALS "(declare-const x Real) (declare-const y Real) (declare-const z Real)"
#define BOOLS "(declare-const p Bool) (declare-const q Bool)"

typedef struct {
    qe_context *context;
    qe_smtlib_session *session;
    qe_status cause; /* the last that was not QE_OK */
    char heard[4000];
} client;

static client open_client(void)
{
    client c = {0};
    OK(qe_context_new(&c.context, "RR"));
    OK(qe_smtlib_session_new(&c.session, c.context));
    return c;
}

static void close_client(const client *c)
{
    qe_smtlib_session_free(c->session);
    qe_context_free(c->context);
}

/* Adds the responses to all complete commands to what was heard. */
static void hear(client *c)
{
    for (;;) {
        char *response = NULL;
        qe_status cause = QE_OK;
        OK(qe_smtlib_session_step(&response, &cause, c->session));
        if (response == NULL)
            return;
        c->cause = cause != QE_OK ? cause : c->cause;
        strncat(c->heard, response, sizeof c->heard - strlen(c->heard) - 1);
        qe_string_free(response);
    }
}

static const char *ask(client *c, const char *text)
{
    c->heard[0] = '\0';
    OK(qe_smtlib_session_write(c->session, text, strlen(text)));
    hear(c);
    return c->heard;
}

static void assert_dialogue(const char *text, const char *expected)
{
    client c = open_client();
    assert_string_equal(ask(&c, text), expected);
    close_client(&c);
}

TEST(text_may_arrive_in_any_pieces)
{
    const char *text =
        "\xef\xbb\xbf; a comment )\r(declare-const |α)| Real)\r\n"
        "(echo \"a\"\")\") oops ; (\n(assert (= |α)| 2))(check-sat)(get-value (|α)|))";
    for (size_t size = 1; size < 9; size++) {
        client c = open_client();
        for (const char *at = text; *at != '\0'; at += FLINT_MIN(size, strlen(at))) {
            OK(qe_smtlib_session_write(c.session, at, FLINT_MIN(size, strlen(at))));
            hear(&c);
        }
        assert_string_equal(c.heard, "\"a\"\")\"\n"
                                     "(error \"line 3, column 15: expected '(', found 'oops'\")\n"
                                     "sat\n((|α)| 2))\n");
        close_client(&c);
    }
}

TEST(a_session_ends_with_exit_or_with_its_input)
{
    client c = open_client();
    assert_string_equal(ask(&c, "(set-option :print-success true) (assert (and"), "success\n");
    qe_smtlib_session_close(c.session);
    assert_false(qe_smtlib_session_has_ended(c.session));
    hear(&c);
    assert_contains(c.heard, "never closed");
    assert_true(qe_smtlib_session_has_ended(c.session));
    FAILS(qe_smtlib_session_write(c.session, ")", 1), QE_ERROR_ARGUMENT);
    close_client(&c);

    c = open_client();
    assert_string_equal(ask(&c, "(check-sat) (exit) (check-sat)"), "sat\n");
    assert_true(qe_smtlib_session_has_ended(c.session));
    assert_int_equal(qe_smtlib_session_certainty(c.session), QE_PROVED);
    close_client(&c);
    FAILS(qe_smtlib_session_new(&c.session, context_over("QQ")), QE_ERROR_UNSUPPORTED);
}

TEST(a_bad_command_has_no_effect)
{
    static const char *const BAD[] = {"(assert (and (! (< x 0) :named n) (< (abs (/ 1 y)) 0) w))",
                                      "(assert (forall ((w Real)) (let ((x w)) (sin x))))",
                                      "(define-fun n ((w Real)) Real (+ w v))",
                                      "(assert (f p))",
                                      "(get-value (x (exists ((w Real)) true)))",
                                      "(check-sat-assuming (false 1))",
                                      "(declare-const x Bool)",
                                      "(maximize p)",
                                      "(pop 1)",
                                      "(|a\n\"b|)",
                                      ")"};
    client c = open_client();
    ask(&c, REALS BOOLS "(define-fun f ((a Real)) Bool (> a x)) (assert (= x 1))");
    for (size_t i = 0; i < sizeof BAD / sizeof BAD[0]; i++) {
        assert_string_equal(ask(&c, "(check-sat)"), "sat\n");
        assert_contains(ask(&c, BAD[i]), "(error \"line ");
        assert_string_equal(strchr(c.heard, '\n') - 2, "\")\n");
        assert_string_equal(ask(&c,
                                "(get-value (x (f 2))) (get-assertions) (push)"
                                "(declare-const n Real) (declare-const w Real)"
                                "(assert (= (abs w) (- n) x)) (check-sat) (get-value (n)) (pop)"),
                            "((x 1) ((f 2) true))\n((= x 1))\nsat\n((n (- 1)))\n");
    }
    OK(qe_smtlib_session_write(c.session, "(echo \"\0\")", 10));
    assert_contains(ask(&c, ""), "zero byte");
    close_client(&c);
}

/* Numbers that are 1 apart and lie between 1 and `top`. It takes a search much work to see that
 * `top` is at least their count. */
static void assert_pigeons(client *c, int count)
{
    char text[200];
    for (int i = 0; i < count; i++) {
        (void)snprintf(text, sizeof text, "(declare-const h%d Real) (assert (<= 1 h%d top))", i, i);
        ask(c, text);
        for (int j = 0; j < i; j++) {
            (void)snprintf(text, sizeof text, "(assert (or (>= (- h%d h%d) 1) (>= (- h%d h%d) 1)))",
                           i, j, j, i);
            ask(c, text);
        }
    }
}

static uint64_t work_for(client *c, const char *text, const char *expected)
{
    uint64_t before = c->context->session.counters[QE_COUNT_WORK];
    assert_string_equal(ask(c, text), expected);
    return c->context->session.counters[QE_COUNT_WORK] - before;
}

TEST(lemmas_outlive_their_level)
{
    client c = open_client();
    ask(&c, "(declare-const top Real)");
    assert_pigeons(&c, 7);
    uint64_t first = work_for(&c, "(push) (assert (<= top 6)) (check-sat) (pop)", "unsat\n");
    assert_string_equal(ask(&c, "(check-sat)"), "sat\n");
    assert_true(work_for(&c, "(push) (assert (<= top 5.5)) (check-sat) (pop)", "unsat\n") <
                first / 10);

    ask(&c, "(reset)" REALS "(assert (< (+ (* x x) (* y y) (* z z)) 1))");
    const char *query = "(push) (assert (> (+ (* x y) (* y z) (* x z)) 1)) (check-sat) (pop)";
    first = work_for(&c, query, "unsat\n");
    assert_true(work_for(&c, query, "unsat\n") < first / 3);
    close_client(&c);
}

TEST(a_limit_is_for_one_command)
{
    client c = open_client();
    ask(&c, "(declare-const top Real)");
    assert_pigeons(&c, 20);
    OK(qe_context_set_timeout(c.context, 0.05));
    assert_string_equal(ask(&c, "(check-sat-assuming ((< top 20))) (get-info :reason-unknown)"),
                        "unknown\n(:reason-unknown timeout)\n");
    assert_int_equal(c.cause, QE_ERROR_TIMEOUT);
    OK(qe_context_set_timeout(c.context, 0));
    OK(qe_smtlib_session_write(c.session, "(check-sat)", 11));
    qe_context_cancel(c.context);
    FAILS(qe_smtlib_session_step(new_string(), NULL, c.session), QE_ERROR_CANCELLED);
    assert_string_equal(ask(&c, "(check-sat)"), "sat\n");
    close_client(&c);
}

TEST(cores_name_only_what_is_needed)
{
    assert_dialogue(REALS BOOLS
                    "(assert (! (> x 1) :named a)) (assert (! (> z 0) :named b)) (assert (> y 1))"
                    "(assert (! (=> p (< (* x y) 1)) :named |c d|)) (check-sat) (get-unsat-core)"
                    "(check-sat-assuming (q p)) (get-unsat-core) (get-unsat-assumptions)"
                    "(assert (! (forall ((w Real)) (> (* w w) z)) :named e))"
                    "(check-sat) (get-unsat-core) (assert false) (check-sat) (get-unsat-core)",
                    "sat\n(error \"the last check did not give unsat\")\nunsat\n(a |c d|)\n(p)\n"
                    "unsat\n(b e)\nunsat\n()\n");
}

TEST(named_formulas_have_values)
{
    assert_dialogue(REALS
                    "(assert (! (or (! (> x 0) :named a) (= (! (* 2 x) :named t) 0)) :named b))"
                    "(assert (<= x 0)) (define-const d Bool"
                    " (! (exists ((w Real)) (< (* w w) x)) :named c))"
                    "(check-sat) (get-assignment)",
                    "sat\n((a false) (b true) (c false))\n");
}

TEST(objectives_are_exact)
{
    assert_dialogue(REALS "(assert (<= 0 x (- 4 y) 3)) (maximize (+ x y)) (minimize y :id low)"
                          "(check-sat) (get-objectives) (get-value (x y))",
                    "sat\n(objectives\n ((+ x y) 4)\n (low 1)\n)\n((x 3) (y 1))\n");
    assert_dialogue(REALS "(assert (< 0 x 2)) (minimize x) (maximize x) (minimize (+ x 1))"
                          "(maximize (/ 1 x)) (minimize y) (check-sat) (get-objectives)",
                    "sat\n(objectives\n (x epsilon)\n (x (+ 2 (* (- 1) epsilon)))\n"
                    " ((+ x 1) (+ 1 epsilon))\n ((/ 1 x) oo)\n (y (* (- 1) oo))\n)\n");
    assert_dialogue(REALS "(set-option :opt.priority box) (assert (<= (* x x) 2)) (push)"
                          "(minimize x) (maximize (abs (- x 1))) (maximize (+ x 0))"
                          "(check-sat) (get-objectives) (get-value ((< x (- 1.4))))"
                          "(pop) (check-sat) (get-objectives)",
                    "sat\n(objectives\n (x (root-obj (+ (* x x) (- 2)) 1))\n"
                    " ((abs (- x 1)) (root-obj (+ (* x x) (* (- 2) x) (- 1)) 2))\n"
                    " ((+ x 0) (root-obj (+ (* x x) (- 2)) 2))\n)\n(((< x (- 1.4)) true))\n"
                    "sat\n(objectives\n)\n");
}

TEST(a_tactic_eliminates_from_the_assertions)
{
    assert_dialogue(REALS "(apply qe) (assert (exists ((w Real)) (= (* w w) x))) (assert (< y 0))"
                          "(apply (then (using-params qe :qe-nonlinear true) simplify))"
                          "(apply (then qe bit-blast)) (check-sat-using (then qe smt))",
                    "(goals\n(goal\n  :precision precise :depth 1)\n)\n"
                    "(goals\n(goal\n  (>= x 0)\n  (< y 0)\n  :precision precise :depth 1)\n)\n"
                    "unsupported\nsat\n");
}

/* ---- Random sessions ---- */

static const char *random_term(qe_job *job, bool is_linear)
{
    static const char *const PARTS[] = {"x",       "y",           "z",       "1",       "(- 2)",
                                        "(- x y)", "(ite p z 1)", "(* 2 y)", "(* x y)", "(* z z)"};
    size_t count = sizeof PARTS / sizeof PARTS[0] - (is_linear ? 2 : 0);
    return QE_TEXT(job, "(- ", PARTS[below(job, count)], " ", PARTS[below(job, count)], ")")->chars;
}

static const char *random_atom(qe_job *job, bool is_linear)
{
    static const char *const RELATIONS[] = {"<", "<=", ">", "=", "distinct"};
    if (below(job, 8) == 0)
        return below(job, 2) == 0 ? "p" : "(not p)";
    return QE_TEXT(job, "(", RELATIONS[below(job, 5)], " ", random_term(job, is_linear), " ",
                   below(job, 2) == 0 ? "0" : "1", ")")
        ->chars;
}

static const qe_text *random_clause(qe_job *job, bool is_linear)
{
    return QE_TEXT(job, "(or ", random_atom(job, is_linear), " ",
                   below(job, 3) == 0 ? random_atom(job, is_linear) : "false", ")");
}

static const char *name_of(qe_job *job, size_t index)
{
    qe_text *name = QE_TEXT(job, "n");
    qe_text_add_count(job, name, index);
    return QE_WRITE(job, name, "_")->chars;
}

/* The odd clauses have names. This asks about the others and those in a core, but for one. */
static const char *verdict_on(qe_job *job, client *judge, const qe_text_list *clauses,
                              const char *core, size_t left_out)
{
    ask(judge, "(reset)" REALS BOOLS);
    for (size_t i = 0; i < clauses->length; i++)
        if (i % 2 == 0 ||
            (i != left_out && (core == NULL || strstr(core, name_of(job, i)) != NULL)))
            ask(judge, QE_TEXT(job, "(assert ", clauses->items[i]->chars, ")")->chars);
    return ask(judge, "(check-sat)");
}

static void check_against(qe_job *job, client *c, client *judge, const qe_text_list *clauses)
{
    assert_string_equal(ask(c, "(check-sat)"), verdict_on(job, judge, clauses, NULL, 0));
    if (strcmp(c->heard, "sat\n") == 0) {
        QE_EACH (const qe_text, clause, clauses)
            assert_contains(ask(c, QE_TEXT(job, "(get-value (", clause->chars, "))")->chars),
                            " true))\n");
        return;
    }
    const char *core = ask(c, "(get-unsat-core)");
    assert_string_equal(verdict_on(job, judge, clauses, core, 0), "unsat\n");
    for (size_t i = 1; i < clauses->length; i += 2)
        if (strstr(core, name_of(job, i)) != NULL)
            assert_string_equal(verdict_on(job, judge, clauses, core, i), "sat\n");
}

/* The judge starts anew for each check. */
static void run_random_session(qe_job *job, bool is_linear)
{
    client c = open_client();
    client judge = open_client();
    ask(&c, REALS BOOLS);
    qe_text_list *clauses = qe_text_list_new(job);
    size_t lengths[32], depth = 0;
    for (size_t step = 0; step < 32; step++) {
        size_t choice = below(job, 10);
        if (choice < 2) {
            ask(&c, "(push)");
            lengths[depth++] = clauses->length;
        } else if (choice < 4 && depth > 0) {
            ask(&c, "(pop)");
            clauses = qe_text_list_slice(job, clauses, 0, lengths[--depth]);
        } else {
            const qe_text *clause = random_clause(job, is_linear);
            ask(&c, QE_TEXT(job, "(assert (! ", clause->chars,
                            clauses->length % 2 == 1 ? " :named " : " :note ",
                            name_of(job, clauses->length), "))")
                        ->chars);
            qe_text_list_push(job, clauses, clause);
        }
        check_against(job, &c, &judge, clauses);
    }
    assert_int_equal(c.cause, QE_OK);
    close_client(&c);
    close_client(&judge);
}

TEST_IN("RR", random_sessions_have_right_verdicts_and_models_and_minimal_cores)
{
    FOR_ROUNDS (job, 16)
        run_random_session(job, round % 2 == 0);
}

/* Whichever allocation fails, the command responds `unknown` or with an error, or the call fails.
 * The session then still knows what it knew. */
TEST(any_allocation_may_fail)
{
    const char *work =
        "(push) (assert (! (< (abs y) x) :named a)) (assert (! (> y 3) :named b)) (check-sat)"
        "(get-unsat-core) (pop) (push) (assert (> (* x y) 1)) (check-sat) (get-assignment)"
        "(maximize x) (check-sat) (get-objectives) (apply qe) (get-assertions) (oops) (pop)";
    size_t held_when_new = qe_bytes_held(&context_over("RR")->session);
    bool has_failed = true;
    for (uint64_t failing = 1; has_failed; failing += 1 + failing / 60) {
        client c = open_client();
        ask(&c, REALS "(assert (= x 2)) (push)");
        c.context->session.failing_allocation = failing;
        char *response = NULL;
        qe_status status = qe_smtlib_session_write(c.session, work, strlen(work));
        for (bool goes_on = status == QE_OK; goes_on; qe_string_free(response)) {
            status = qe_smtlib_session_step(&response, NULL, c.session);
            assert_true(status == QE_OK || status == QE_ERROR_MEMORY);
            goes_on = response != NULL || status != QE_OK;
        }
        has_failed = c.context->session.failing_allocation == 0;
        c.context->session.failing_allocation = 0;
        ask(&c, "(pop) (pop)");
        assert_string_equal(ask(&c, "(check-sat-assuming ((> x 2)))"), "unsat\n");
        qe_smtlib_session_free(c.session);
        assert_int_equal(qe_bytes_held(&c.context->session), held_when_new);
        qe_context_free(c.context);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_may_arrive_in_any_pieces),
        cmocka_unit_test(a_session_ends_with_exit_or_with_its_input),
        cmocka_unit_test(a_bad_command_has_no_effect),
        cmocka_unit_test(lemmas_outlive_their_level),
        cmocka_unit_test(a_limit_is_for_one_command),
        cmocka_unit_test(cores_name_only_what_is_needed),
        cmocka_unit_test(named_formulas_have_values),
        cmocka_unit_test(objectives_are_exact),
        cmocka_unit_test(a_tactic_eliminates_from_the_assertions),
        cmocka_unit_test(random_sessions_have_right_verdicts_and_models_and_minimal_cores),
        cmocka_unit_test(any_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, free_all);
}
