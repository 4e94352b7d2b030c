/* The names of fields. Each function makes the field that it has read the job's. */
#include "poly/tower.h"
#include "poly/univariate.h"
#include "syntax/read.h"
#include "syntax/write.h"

enum { MOST_GENERATORS = 64, MOST_PRIME_BITS = 1 << 15 };

static void require_prime(qe_lexer *lexer, const fmpz *p, const qe_token *place)
{
    qe_job *job = qe_at(lexer, place);
    double bits = (double)fmpz_bits(p);
    if (bits > MOST_PRIME_BITS)
        qe_fail(job, QE_ERROR_LIMIT, "the characteristic has more than %d bits", MOST_PRIME_BITS);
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
    if (!qe_accept_integer(&ahead) || !qe_lexer_accept(&ahead, QE_TOKEN_POWER))
        return false;
    qe_token power = ahead.token;
    if (!qe_accept_integer(&ahead) || !qe_lexer_accept(&ahead, QE_TOKEN_COMMA))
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

static const qe_var *parse_new_generator(qe_lexer *lexer, const qe_list *beside)
{
    qe_job *job = lexer->job;
    qe_token name = qe_lexer_expect(lexer, QE_TOKEN_NAME, "a name for a generator");
    const qe_var *var = qe_var_named(job, name.start, name.length);
    const qe_list *taken = qe_vars_set(job, qe_list_join(job, job->field->generators, beside));
    if (qe_vars_contain(taken, var))
        qe_fail(job, QE_ERROR_SYNTAX, "'%s' names two generators", var->name);
    if (taken->length == MOST_GENERATORS)
        qe_fail(job, QE_ERROR_LIMIT, "a field has more than %d generators", MOST_GENERATORS);
    return var;
}

/* The job's field's name, and then more. */
static qe_text *longer_name(qe_job *job, const char *more)
{
    qe_text *name = qe_text_new(job);
    qe_text_add(job, name, job->field->name->chars);
    qe_text_add(job, name, more);
    return name;
}

static void take_field(qe_job *job, qe_field *field, qe_text *name)
{
    qe_text_add(job, name, ")");
    QE_ASSIGN(field->name, name);
    job->field = field;
}

/* "t, s)" */
static void parse_transcendentals(qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    qe_list *vars = qe_list_new(job);
    qe_text *name = longer_name(job, "(");
    do {
        qe_text_add(job, name, vars->length > 0 ? ", " : "");
        qe_list_push(job, vars, parse_new_generator(lexer, vars));
        qe_text_add(job, name, ((const qe_var *)qe_list_last(vars))->name);
    } while (qe_lexer_accept(lexer, QE_TOKEN_COMMA));
    qe_lexer_expect(lexer, QE_TOKEN_CLOSE, "',' or ')'");
    take_field(job, qe_field_with_transcendentals(job, vars), name);
}

/* "r]/(poly)" */
static void parse_root(qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    const qe_var *root = parse_new_generator(lexer, qe_list_new(job));
    qe_lexer_expect(lexer, QE_TOKEN_CLOSE_BRACKET, "']'");
    qe_lexer_expect(lexer, QE_TOKEN_DIVIDE, "'/' and a modulus, as in QQ[i]/(i^2 + 1)");
    qe_lexer_expect(lexer, QE_TOKEN_OPEN, "'(' before the modulus");
    qe_token start = lexer->token;
    const qe_mpoly *modulus = qe_mpoly_normalised(job, qe_parse_poly(lexer));
    qe_lexer_expect(lexer, QE_TOKEN_CLOSE, "')' after the modulus");
    qe_at(lexer, &start);
    if (modulus->vars->length != 1 || !qe_vars_contain(modulus->vars, root))
        qe_fail(job, QE_ERROR_SYNTAX, "the modulus must have the variable '%s' and no other",
                root->name);
    if (modulus->degree > QE_MAX_EXTENSION_DEGREE)
        qe_fail(job, QE_ERROR_LIMIT, "the modulus's degree is more than %d",
                QE_MAX_EXTENSION_DEGREE);
    qe_text *name = longer_name(job, "[");
    qe_text_add(job, name, root->name);
    qe_text_add(job, name, "]/(");
    qe_text_add_poly(job, name, modulus);
    qe_field *field = qe_field_with_root(job, modulus);
    field->is_unchecked = true;
    take_field(job, field, name);
}

/* A field ends with its line, since a formula may begin with a parenthesis. */
static bool continues_with(qe_lexer *lexer, qe_token_kind kind)
{
    return !lexer->token.is_on_new_line && qe_lexer_accept(lexer, kind);
}

const qe_field *qe_parse_field(qe_lexer *lexer)
{
    static const char FIELDS[] =
        "a field, such as QQ, RR, GF(7), GF(2^3, w), QQ(t) or QQ[i]/(i^2 + 1)";
    qe_job *job = lexer->job;
    const qe_field *outer = job->field;
    qe_token name = lexer->token;
    if (qe_token_is(&name, "RR") && qe_lexer_accept(lexer, QE_TOKEN_NAME))
        return qe_field_reals(job);
    if (!qe_token_is(&name, "QQ") && !qe_token_is(&name, "GF"))
        qe_lexer_unexpected(lexer, FIELDS);
    qe_lexer_take(lexer);
    if (qe_token_is(&name, "GF"))
        parse_finite_field(lexer);
    else
        job->field = qe_field_rationals(job);
    if (continues_with(lexer, QE_TOKEN_OPEN))
        parse_transcendentals(lexer);
    while (continues_with(lexer, QE_TOKEN_OPEN_BRACKET))
        parse_root(lexer);
    return qe_enter_field(job, outer);
}
