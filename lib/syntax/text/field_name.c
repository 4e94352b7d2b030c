/* Reads the name of a field. Each step extends lexer->field, over which the next modulus is read.
 */
#include <string.h>

#include "poly/tower/tower.h"
#include "syntax/read.h"
#include "syntax/write.h"

enum { MOST_GENERATORS = 64, MOST_PRIME_BITS = 1 << 15, LONGEST_QUOTED_PRIME = 80 };

typedef struct {
    const fmpz *characteristic;
    const qe_var *generator; /* or NULL */
    size_t degree;
} finite_field;

/* Reads the number of elements as base^exponent. A written power is not multiplied out, since it
 * may be huge. */
static const fmpz *parse_size(qe_lexer *lexer, fmpz *exponent)
{
    qe_lexer ahead = *lexer;
    const fmpz *base = qe_parse_integer_base(&ahead);
    fmpz_set(exponent, qe_parse_integer_exponent(&ahead));
    if (ahead.token.kind == QE_TOKEN_COMMA || ahead.token.kind == QE_TOKEN_CLOSE) {
        *lexer = ahead;
        return base;
    }
    fmpz_one(exponent);
    return qe_parse_integer(lexer);
}

/* The prime of which `base` is a power. The exponent is multiplied to match. */
static const fmpz *prime_below(qe_job *job, const fmpz *base, fmpz *exponent)
{
    double bits = (double)fmpz_bits(base);
    if (bits > MOST_PRIME_BITS)
        qe_fail(job, QE_ERROR_LIMIT, "the characteristic has more than %d bits", MOST_PRIME_BITS);
    qe_spend(job, (uint64_t)(bits * bits));
    fmpz *p = qe_integers_new(job, 2)->at, *root = p + 1;
    fmpz_set(p, base);
    for (int k = 0; fmpz_cmp_ui(p, 1) > 0 && (k = fmpz_is_perfect_power(root, p)) > 1;) {
        fmpz_swap(p, root);
        fmpz_mul_ui(exponent, exponent, (ulong)k);
    }
    if (fmpz_sgn(p) <= 0 || !fmpz_is_probabprime(p))
        qe_fail(job, QE_ERROR_SYNTAX,
                "the characteristic is not a prime; a finite field has p or p^k elements for a "
                "prime p");
    return p;
}

static _Noreturn void refuse_missing_generator(qe_job *job, const finite_field *spec)
{
    const char *p = qe_integer_string(job, spec->characteristic);
    qe_fail(
        job, QE_ERROR_SYNTAX,
        "the characteristic is not a prime; the field with this many elements is 'GF(%s^%zu, w)', "
        "where w is any name that is not a variable of the formula",
        strlen(p) <= LONGEST_QUOTED_PRIME ? p : "p", spec->degree);
}

/* "(p)" or "(p^k, w)", where any expression may give the number of elements. */
static finite_field parse_finite_spec(qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    qe_lexer_expect(lexer, QE_TOKEN_OPEN, "'(' after GF");
    qe_token start = lexer->token;
    fmpz *degree = qe_integer_new(job);
    const fmpz *base = parse_size(lexer, degree);
    finite_field spec = {.characteristic = prime_below(QE_AT(lexer->job, &start), base, degree)};
    if (fmpz_sgn(degree) <= 0 || fmpz_cmp_ui(degree, QE_MAX_EXTENSION_DEGREE) > 0)
        qe_fail(job, QE_ERROR_SYNTAX, "the degree must be from 1 to %d", QE_MAX_EXTENSION_DEGREE);
    spec.degree = fmpz_get_ui(degree);
    if (qe_lexer_accept(lexer, QE_TOKEN_COMMA)) {
        qe_token name = qe_lexer_expect(lexer, QE_TOKEN_NAME, "a name for the generator");
        spec.generator = qe_var_named(job, name.start, name.length);
    } else if (spec.degree > 1) {
        refuse_missing_generator(job, &spec);
    }
    qe_lexer_expect(lexer, QE_TOKEN_CLOSE, "')'");
    return spec;
}

/* `name` is complete but for its closing parenthesis. */
static void take_field(qe_lexer *lexer, qe_field *field, qe_text *name)
{
    QE_ASSIGN(field->name, QE_WRITE(lexer->job, name, ")"));
    lexer->field = field;
}

static void parse_finite_field(qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    finite_field spec = parse_finite_spec(lexer);
    lexer->field = qe_field_prime(job, spec.characteristic);
    if (spec.generator == NULL)
        return;
    qe_text *name = QE_TEXT(job, "GF(", qe_integer_string(job, spec.characteristic), "^");
    qe_text_add_count(job, name, spec.degree);
    QE_WRITE(job, name, ", ", spec.generator->name);
    take_field(lexer, qe_field_of_degree(job, lexer->field, spec.degree, spec.generator), name);
}

static const qe_var *parse_new_generator(qe_lexer *lexer, const qe_vars *beside)
{
    qe_job *job = lexer->job;
    qe_token name = qe_lexer_expect(lexer, QE_TOKEN_NAME, "a name for a generator");
    const qe_var *var = qe_var_named(job, name.start, name.length);
    const qe_vars *taken = qe_vars_set(job, qe_vars_join(job, lexer->field->generators, beside));
    if (qe_vars_contain(taken, var))
        qe_fail(job, QE_ERROR_SYNTAX, "'%s' names two generators", var->name);
    if (taken->length == MOST_GENERATORS)
        qe_fail(job, QE_ERROR_LIMIT, "a field has more than %d generators", MOST_GENERATORS);
    return var;
}

/* Reads the "t, s)" of QQ(t, s). */
static void parse_transcendentals(qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    qe_vars *vars = qe_vars_new(job);
    qe_text *name = QE_TEXT(job, lexer->field->name->chars, "(");
    do {
        qe_vars_push(job, vars, parse_new_generator(lexer, vars));
        QE_WRITE(job, name, vars->length > 1 ? ", " : "", qe_vars_last(vars)->name);
    } while (qe_lexer_accept(lexer, QE_TOKEN_COMMA));
    qe_lexer_expect(lexer, QE_TOKEN_CLOSE, "',' or ')'");
    take_field(lexer, qe_field_with_transcendentals(job, lexer->field, vars), name);
}

/* Reads the "r]/(poly)" of QQ[r]/(poly). */
static void parse_root(qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    const qe_var *root = parse_new_generator(lexer, qe_vars_new(job));
    qe_lexer_expect(lexer, QE_TOKEN_CLOSE_BRACKET, "']'");
    qe_lexer_expect(lexer, QE_TOKEN_DIVIDE, "'/' and a modulus, as in QQ[i]/(i^2 + 1)");
    qe_lexer_expect(lexer, QE_TOKEN_OPEN, "'(' before the modulus");
    qe_token start = lexer->token;
    const qe_mpoly *modulus = qe_mpoly_normalised(job, qe_parse_poly(lexer));
    qe_lexer_expect(lexer, QE_TOKEN_CLOSE, "')' after the modulus");
    QE_AT(lexer->job, &start);
    if (modulus->vars->length != 1 || !qe_vars_contain(modulus->vars, root))
        qe_fail(job, QE_ERROR_SYNTAX, "the modulus must have the variable '%s' and no other",
                root->name);
    if (modulus->degree > QE_MAX_EXTENSION_DEGREE)
        qe_fail(job, QE_ERROR_LIMIT, "the modulus's degree is more than %d",
                QE_MAX_EXTENSION_DEGREE);
    qe_text *name = QE_TEXT(job, lexer->field->name->chars, "[", root->name, "]/(");
    qe_text_add_poly(job, name, modulus);
    qe_field *field = qe_field_with_root(job, modulus);
    field->is_unchecked = true;
    take_field(lexer, field, name);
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
    const qe_field *outer = lexer->field;
    qe_token name = lexer->token;
    if (qe_token_is(&name, "RR") && qe_lexer_accept(lexer, QE_TOKEN_NAME))
        return qe_field_reals(job);
    if (!qe_token_is(&name, "QQ") && !qe_token_is(&name, "GF"))
        qe_lexer_unexpected(lexer, FIELDS);
    qe_lexer_take(lexer);
    if (qe_token_is(&name, "GF"))
        parse_finite_field(lexer);
    else
        lexer->field = qe_field_rationals(job);
    if (continues_with(lexer, QE_TOKEN_OPEN))
        parse_transcendentals(lexer);
    while (continues_with(lexer, QE_TOKEN_OPEN_BRACKET))
        parse_root(lexer);
    const qe_field *field = lexer->field;
    lexer->field = outer;
    return field;
}
