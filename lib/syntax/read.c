/* Whole texts: names of fields, problem files and polynomials. */
#include "syntax/read.h"

#include <string.h>

#include "poly/tower.h"

static void require_prime(qe_lexer *lexer, const fmpz *p, const qe_token *place)
{
    qe_job *job = qe_at(lexer, place);
    double bits = (double)fmpz_bits(p);
    qe_spend(job, (uint64_t)(bits * bits));
    if (fmpz_sgn(p) <= 0 || !fmpz_is_probabprime(p))
        qe_fail(job, QE_ERROR_SYNTAX,
                "the characteristic is not a prime; a field of p^k elements is written with a "
                "generator, such as GF(2^3, w)");
}

typedef struct {
    const fmpz *characteristic;
    const qe_var *generator; /* or NULL */
    size_t degree;
} finite_field;

/* Reads "p^k, w" if that is what follows. */
static bool parse_power_and_generator(qe_lexer *lexer, finite_field *spec)
{
    qe_job *job = lexer->job;
    qe_lexer ahead = *lexer;
    qe_token prime = ahead.token;
    if (!qe_lexer_accept(&ahead, QE_TOKEN_NUMBER) || !qe_lexer_accept(&ahead, QE_TOKEN_POWER))
        return false;
    qe_token power = ahead.token;
    if (!qe_lexer_accept(&ahead, QE_TOKEN_NUMBER) || !qe_lexer_accept(&ahead, QE_TOKEN_COMMA))
        return false;
    *lexer = ahead;
    const fmpz *degree = qe_token_number(job, &power);
    if (fmpz_is_zero(degree) || fmpz_cmp_ui(degree, QE_MAX_EXTENSION_DEGREE) > 0)
        qe_fail(qe_at(lexer, &power), QE_ERROR_SYNTAX, "the degree must be from 1 to %d",
                QE_MAX_EXTENSION_DEGREE);
    qe_token name = qe_lexer_expect(lexer, QE_TOKEN_NAME, "a name for the generator");
    *spec = (finite_field){qe_token_number(job, &prime), qe_var_named(job, name.start, name.length),
                           fmpz_get_ui(degree)};
    return true;
}

/* Each of these makes the field that it reads the job's. */

static void parse_finite_field(qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    finite_field spec = {0};
    qe_lexer_expect(lexer, QE_TOKEN_OPEN, "'(' after GF");
    qe_token start = lexer->token;
    if (!parse_power_and_generator(lexer, &spec))
        spec.characteristic = qe_parse_integer(lexer);
    require_prime(lexer, spec.characteristic, &start);
    qe_lexer_expect(lexer, QE_TOKEN_CLOSE, "')'");
    job->field = qe_field_prime(job, spec.characteristic);
    if (spec.generator == NULL)
        return;
    qe_text *name = qe_text_new(job);
    qe_text_add(job, name, "GF(");
    qe_text_add_integer(job, name, spec.characteristic);
    qe_text_add(job, name, "^");
    qe_text_add_count(job, name, spec.degree);
    qe_text_add(job, name, ", ");
    qe_text_add(job, name, spec.generator->name);
    qe_text_add(job, name, ")");
    qe_field *field = qe_field_of_degree(job, spec.degree, spec.generator);
    QE_ASSIGN(field->name, name);
    job->field = field;
}

static const qe_field *parse_field(qe_lexer *lexer)
{
    static const char FIELDS[] = "a field: QQ, GF(p) or GF(p^k, w)";
    qe_job *job = lexer->job;
    const qe_field *outer = job->field;
    qe_token name = lexer->token;
    if (qe_token_is(&name, "RR"))
        qe_fail(qe_at(lexer, &name), QE_ERROR_UNSUPPORTED, "RR is not supported; use %s", FIELDS);
    if (!qe_token_is(&name, "QQ") && !qe_token_is(&name, "GF"))
        qe_lexer_unexpected(lexer, FIELDS);
    qe_lexer_take(lexer);
    if (qe_token_is(&name, "GF"))
        parse_finite_field(lexer);
    else
        job->field = qe_field_rationals(job);
    const qe_token *next = &lexer->token;
    if (next->line == name.line &&
        (next->kind == QE_TOKEN_OPEN || next->kind == QE_TOKEN_OPEN_BRACKET))
        qe_fail(qe_at(lexer, next), QE_ERROR_UNSUPPORTED,
                "function fields and algebraic extensions are not supported; use %s", FIELDS);
    return qe_enter_field(job, outer);
}

/* `field` is no keyword. It opens a field line only before a name, where no formula can have it. */
static const qe_text *parse_field_line(qe_lexer *lexer)
{
    qe_lexer ahead = *lexer;
    qe_token first = qe_lexer_take(&ahead);
    if (!qe_token_is(&first, "field") || ahead.token.kind != QE_TOKEN_NAME)
        return NULL;
    *lexer = ahead;
    return parse_field(lexer)->name;
}

const qe_text *qe_read_field_line(qe_job *job, const char *text)
{
    qe_lexer lexer = qe_lexer_start(job, text);
    return parse_field_line(&lexer);
}

const qe_field *qe_read_field(qe_job *job, const char *text)
{
    qe_lexer lexer = qe_lexer_start(job, text);
    const qe_field *field = parse_field(&lexer);
    qe_lexer_finish(&lexer, "nothing after the field");
    return field;
}

const qe_node *qe_read_problem(qe_job *job, const char *text)
{
    qe_lexer lexer = qe_lexer_start(job, text);
    qe_token first = lexer.token;
    const qe_text *field = parse_field_line(&lexer);
    if (field != NULL && strcmp(field->chars, job->field->name->chars) != 0)
        qe_fail(qe_at(&lexer, &first), QE_ERROR_SYNTAX,
                "the problem's field is %.100s, but %.100s was asked for", field->chars,
                job->field->name->chars);
    if (lexer.token.kind == QE_TOKEN_END)
        qe_lexer_unexpected(&lexer, "a formula");
    const qe_node *formula = qe_parse_formula(&lexer);
    qe_lexer_finish(&lexer, "an operator or the end of the formula");
    return formula;
}

const qe_mpoly *qe_read_poly(qe_job *job, const char *text)
{
    qe_lexer lexer = qe_lexer_start(job, text);
    const qe_mpoly *poly = qe_parse_poly(&lexer);
    qe_lexer_finish(&lexer, "an operator or the end of the polynomial");
    return poly;
}
