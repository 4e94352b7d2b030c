#include "support/harness.h"

#include <stdlib.h>

#include "api/handles.h"
#include "driver/driver.h"
#include "formula/rewrite.h"
#include "ideal/satisfy.h"
#include "real/model.h"
#include "support/evaluate.h"
#include "syntax/read.h"

static qe_status run_body(qe_context *context, job_body *body)
{
    QE_BEGIN(context);
    const char *seed = getenv("QE_TEST_SEED");
    qe_random_absorb(job, seed != NULL ? strtoull(seed, NULL, 10) : 0);
    body(job);
    return qe_job_end(job);
}

qe_status status_in(const char *field, job_body *body)
{
    qe_context *context = NULL;
    assert_int_equal(qe_context_new(&context, field), QE_OK);
    size_t held = qe_bytes_held(&context->session);
    const char *seconds = getenv("QE_TEST_SECONDS");
    qe_context_set_timeout(context, seconds != NULL ? strtod(seconds, NULL) : 0);
    qe_status status = run_body(context, body);
    assert_int_equal(qe_bytes_held(&context->session), held);
    qe_context_free(context);
    return status;
}

void run_in(const char *field, job_body *body)
{
    if (status_in(field, body) != QE_OK)
        fail_msg("over %s: %s", field, qe_last_error());
}

void run_in_every_field(job_body *body)
{
    static const char *const FIELDS[] = {"QQ",
                                         "GF(2)",
                                         "GF(3)",
                                         "GF(2^31 - 1)",
                                         "GF(2^89 - 1)",
                                         "GF(2^3, w)",
                                         "GF(4294967311^2, w)",
                                         "QQ[i]/(2*i^2 + 1)",
                                         "GF(3)(T)"};
    for (size_t i = 0; i < sizeof FIELDS / sizeof FIELDS[0]; i++)
        run_in(FIELDS[i], body);
}

size_t scaled(size_t count)
{
    const char *scale = getenv("QE_TEST_SCALE");
    return scale != NULL ? count * strtoul(scale, NULL, 10) : count;
}

void use_threads(qe_job *job, unsigned count)
{
    qe_pool_dismiss(job->pool); /* whose idle threads read the setting */
    job->session->threads = count;
}

const void *spend(qe_job *job, const void *work)
{
    const void *result = qe_objects_new(job);
    for (uint64_t spent = 0; spent < *(const uint64_t *)work; spent += 10)
        qe_spend(job, 10);
    return result;
}

const qe_var *var(qe_job *job, const char *name)
{
    return qe_var_named(job, name, strlen(name));
}

const qe_mpoly *poly(qe_job *job, const char *text)
{
    return qe_read_poly(job, text);
}

const qe_node *formula(qe_job *job, const char *text)
{
    return qe_normal_form(job, qe_read_problem(job, text));
}

qe_mpolys *polys(qe_job *job, const char *texts)
{
    qe_mpolys *list = qe_mpolys_new(job);
    qe_lexer lexer = qe_lexer_start(job, texts);
    do {
        qe_mpolys_push(job, list, qe_parse_poly(&lexer));
    } while (qe_lexer_accept(&lexer, QE_TOKEN_COMMA));
    qe_lexer_finish(&lexer, "a comma");
    return list;
}

qe_vars *vars(qe_job *job, const char *names)
{
    qe_vars *list = qe_vars_new(job);
    QE_EACH (const qe_mpoly, p, polys(job, names))
        qe_vars_append(job, list, p->vars);
    return list;
}

const char *poly_text(qe_job *job, const qe_mpoly *p)
{
    qe_text *text = qe_text_new(job);
    qe_text_add_poly(job, text, p);
    return text->chars;
}

const char *formula_text(qe_job *job, const qe_node *node)
{
    return formula_in(job, QE_SYNTAX_TEXT, node);
}

const char *formula_in(qe_job *job, qe_syntax syntax, const qe_node *node)
{
    qe_page page =
        qe_page_new(job, syntax, qe_all_variables(job, qe_nodes_of(job, node)), QE_PROVED);
    page.writer->formula(job, &page, node);
    return page.out->chars;
}

void assert_same_poly(qe_job *job, const qe_mpoly *a, const qe_mpoly *b)
{
    if (!qe_mpoly_equal(a, b))
        fail_msg("over %s: %s is not %s", job->field->name->chars, poly_text(job, a),
                 poly_text(job, b));
}

void assert_contains(const char *text, const char *part)
{
    if (strstr(text, part) == NULL)
        fail_msg("\"%s\" lacks \"%s\"", text, part);
}

static bool exceeds(qe_job *job, const qe_node *a, const qe_node *b)
{
    const qe_node *gap = qe_and(job, a, qe_not(job, b));
    return job->field->is_real ? qe_real_model(job, gap) != NULL
                               : qe_satisfiable(job, job->field, gap);
}

void assert_equivalent(qe_job *job, const qe_node *a, const qe_node *b, const qe_node *problem)
{
    if (differ_at_some_point(job, a, b) || exceeds(job, a, b) || exceeds(job, b, a))
        fail_msg("over %s: %s\ngives %s\nand   %s", job->field->name->chars,
                 formula_text(job, problem), formula_text(job, a), formula_text(job, b));
}

const qe_node *eliminated_by(qe_job *job, qe_method method, const qe_node *problem)
{
    job->method = method;
    if (getenv("QE_TEST_TRACE") != NULL)
        print_message("%s: %s\n", qe_method_entry_of(method)->name, formula_text(job, problem));
    const qe_node *answer = qe_eliminate_all(job, problem);
    assert_false(answer->has_quantifier);
    assert_true(qe_vars_include(problem->free, answer->free));
    return answer;
}

void assert_right_at_points(qe_job *job, const qe_node *answer, const qe_node *problem,
                            size_t count)
{
    assert_false(answer->has_quantifier);
    assert_true(qe_vars_include(problem->free, answer->free));
    for (size_t i = 0, scope = qe_scope_open(job); i < count; i++, qe_scope_close(job, scope)) {
        const qe_node *claim = answer, *sentence = problem;
        size_t reach = 1 + i % 3;
        QE_EACH (const qe_var, parameter, problem->free) {
            const qe_mpoly *value = qe_mpoly_int(
                job, job->field, (slong)(qe_random(job) % (2 * reach + 1)) - (slong)reach);
            claim = qe_substitute(job, claim, parameter, value);
            sentence = qe_substitute(job, sentence, parameter, value);
        }
        if (claim->kind != eliminated_by(job, QE_METHOD_CAD, sentence)->kind)
            fail_msg("%s is wrong for %s at %s", formula_text(job, answer),
                     formula_text(job, problem), formula_text(job, sentence));
    }
}
