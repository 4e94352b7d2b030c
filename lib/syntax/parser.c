/* A precedence-climbing parser. Formulas and polynomials share one grammar, because a parenthesis
 * may open either. A chain of one operator is read by a loop, so only nesting uses the stack. */
#include "formula/signs.h"
#include "syntax/read.h"

typedef enum {
    NO_OPERATOR,
    IFF,
    IMPLIES,
    OR,
    AND,
    NOT,
    RELATION,
    SUM,
    PRODUCT,
    SIGN,
    POWER
} precedence;

static const precedence PRECEDENCE[QE_TOKEN_KINDS] = {
    [QE_TOKEN_IFF] = IFF,
    [QE_TOKEN_IMPLIES] = IMPLIES,
    [QE_TOKEN_OR] = OR,
    [QE_TOKEN_AND] = AND,
    [QE_TOKEN_EQ] = RELATION,
    [QE_TOKEN_NE] = RELATION,
    [QE_TOKEN_INEQUALITY] = RELATION,
    [QE_TOKEN_PLUS] = SUM,
    [QE_TOKEN_MINUS] = SUM,
    [QE_TOKEN_TIMES] = PRODUCT,
    [QE_TOKEN_DIVIDE] = PRODUCT,
    [QE_TOKEN_POWER] = POWER,
};

/* Exactly one of the two is set. */
typedef struct {
    const qe_node *formula;
    const qe_mpoly *poly;
} value;

static value parse_above(qe_lexer *lexer, precedence floor);

/* Called just after the value was read, which is where its comparison is missing. */
static const qe_node *as_formula(const qe_lexer *lexer, value v)
{
    if (v.formula == NULL)
        qe_lexer_unexpected(lexer, "'=' or '!=' after a polynomial");
    return v.formula;
}

static const qe_mpoly *as_poly(const qe_lexer *lexer, value v, const qe_token *place)
{
    if (v.poly == NULL)
        qe_fail(qe_at(lexer, place), QE_ERROR_SYNTAX,
                "a formula stands where a polynomial is needed; join comparisons with 'and'");
    return v.poly;
}

static const qe_node *formula_above(qe_lexer *lexer, precedence floor)
{
    return as_formula(lexer, parse_above(lexer, floor));
}

static const qe_mpoly *poly_above(qe_lexer *lexer, precedence floor)
{
    qe_token start = lexer->token;
    return as_poly(lexer, parse_above(lexer, floor), &start);
}

const fmpz *qe_token_number(qe_job *job, const qe_token *token)
{
    qe_text *digits = qe_text_new(job);
    qe_text_add_span(job, digits, token->start, token->length);
    fmpz *number = qe_integer_new(job);
    fmpz_set_str(number, digits->chars, 10);
    return number;
}

/* Exponents are integers, not elements of the field, so they are computed over QQ. */
static const fmpz *integer_above(qe_lexer *lexer, precedence floor, const char *complaint)
{
    qe_job *job = lexer->job;
    qe_token start = lexer->token;
    qe_lexer ahead = *lexer;
    if (qe_lexer_accept(&ahead, QE_TOKEN_NUMBER) && PRECEDENCE[ahead.token.kind] <= floor) {
        *lexer = ahead;
        return qe_token_number(job, &start);
    }
    const qe_field *field = job->field;
    job->field = qe_field_rationals(job);
    const qe_mpoly *constant = poly_above(lexer, floor);
    job->field = field;
    if (!qe_mpoly_is_constant(constant) || !fmpz_is_one(constant->denominator))
        qe_fail(qe_at(lexer, &start), QE_ERROR_SYNTAX, "%s", complaint);
    return qe_mpoly_is_zero(constant) ? qe_integer_new(job) : constant->numerator->coeffs;
}

static const qe_node *parse_quantifier(qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    qe_kind kind = qe_lexer_take(lexer).kind == QE_TOKEN_EXISTS ? QE_KIND_EXISTS : QE_KIND_FORALL;
    qe_list *bound = qe_list_new(job);
    do {
        qe_token name = qe_lexer_expect(lexer, QE_TOKEN_NAME, "the name of a variable");
        const qe_var *var = qe_var_named(job, name.start, name.length);
        if (qe_field_is_generator(job->field, var))
            qe_fail(job, QE_ERROR_SYNTAX, "'%s' is a generator of the field, and cannot be bound",
                    var->name);
        qe_list_push(job, bound, var);
    } while (qe_lexer_accept(lexer, QE_TOKEN_COMMA));
    qe_lexer_expect(lexer, QE_TOKEN_COLON, "',' or ':' after a bound variable");
    return qe_node_quantifier(job, kind, bound, formula_above(lexer, NO_OPERATOR));
}

static const qe_mpoly *parse_leaf(qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    qe_token token = qe_lexer_take(lexer);
    qe_token_kind next = lexer->token.kind;
    if (token.kind == QE_TOKEN_NAME && next == QE_TOKEN_OPEN)
        qe_fail(job, QE_ERROR_SYNTAX, "there are no functions; for a product write '%.*s*(...)'",
                (int)FLINT_MIN(token.length, 40), token.start);
    if (next == QE_TOKEN_NAME || next == QE_TOKEN_NUMBER || next == QE_TOKEN_OPEN)
        qe_lexer_unexpected(lexer, "an operator such as '*'");
    if (token.kind == QE_TOKEN_NUMBER)
        return qe_mpoly_integer(job, qe_token_number(job, &token));
    return qe_mpoly_var(job, qe_var_named(job, token.start, token.length));
}

static value parse_operand(qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    qe_token_kind kind = lexer->token.kind;
    if (kind == QE_TOKEN_NAME || kind == QE_TOKEN_NUMBER)
        return (value){.poly = parse_leaf(lexer)};
    if (kind == QE_TOKEN_EXISTS || kind == QE_TOKEN_FORALL)
        return (value){.formula = parse_quantifier(lexer)};
    if (qe_lexer_accept(lexer, QE_TOKEN_TRUE) || qe_lexer_accept(lexer, QE_TOKEN_FALSE))
        return (value){.formula = qe_node_truth(job, kind == QE_TOKEN_TRUE)};
    if (qe_lexer_accept(lexer, QE_TOKEN_NOT)) {
        const qe_list *operands = qe_list_of(job, formula_above(lexer, NOT));
        return (value){.formula = qe_node_connective(job, QE_KIND_NOT, operands)};
    }
    if (qe_lexer_accept(lexer, QE_TOKEN_MINUS))
        return (value){.poly = qe_mpoly_neg(job, poly_above(lexer, SIGN))};
    if (qe_lexer_accept(lexer, QE_TOKEN_PLUS))
        return (value){.poly = poly_above(lexer, SIGN)};
    qe_lexer_expect(lexer, QE_TOKEN_OPEN, "a name, a number or '('");
    value inner = parse_above(lexer, NO_OPERATOR);
    qe_lexer_expect(lexer, QE_TOKEN_CLOSE, "an operator or ')'");
    return inner;
}

static const qe_node *parse_connective(qe_lexer *lexer, const qe_node *left, precedence level)
{
    static const qe_kind KINDS[] = {
        [IFF] = QE_KIND_IFF, [IMPLIES] = QE_KIND_IMPLIES, [OR] = QE_KIND_OR, [AND] = QE_KIND_AND};
    qe_list *operands = qe_list_of(lexer->job, left);
    do {
        qe_lexer_take(lexer);
        qe_list_push(lexer->job, operands, formula_above(lexer, level == IMPLIES ? IFF : level));
    } while (level >= OR && PRECEDENCE[lexer->token.kind] == level);
    return qe_node_connective(lexer->job, KINDS[level], operands);
}

static const qe_node *parse_comparison(qe_lexer *lexer, const qe_mpoly *left)
{
    qe_job *job = lexer->job;
    qe_token sign = qe_lexer_take(lexer);
    if (sign.kind == QE_TOKEN_INEQUALITY && !job->field->is_real)
        qe_fail(job, QE_ERROR_SYNTAX,
                "'%.*s' needs an ordered field, but variables range over the algebraic closure of "
                "%s; for real numbers use the field RR",
                (int)sign.length, sign.start, job->field->name->chars);
    const qe_mpoly *difference = qe_mpoly_sub(job, left, poly_above(lexer, RELATION));
    qe_relation relation = QE_RELATION_EQ;
    while (!qe_token_is(&sign, qe_relation_symbol(relation)))
        relation++;
    return qe_node_atom(job, difference, relation);
}

static const qe_mpoly *parse_sum(qe_lexer *lexer, const qe_mpoly *left)
{
    qe_job *job = lexer->job;
    qe_list *terms = qe_list_of(job, left);
    for (qe_scope scope = qe_scope_open(job); PRECEDENCE[lexer->token.kind] == SUM;) {
        bool is_minus = qe_lexer_take(lexer).kind == QE_TOKEN_MINUS;
        const qe_mpoly *term = poly_above(lexer, SUM);
        qe_list_push(job, terms, is_minus ? qe_mpoly_neg(job, term) : term);
        qe_scope_close(job, scope);
    }
    return qe_mpoly_sum(job, terms);
}

static const qe_mpoly *reciprocal(const qe_lexer *lexer, const qe_mpoly *p, const qe_token *place)
{
    qe_job *job = qe_at(lexer, place);
    if (!qe_mpoly_is_constant(p))
        qe_fail(job, QE_ERROR_SYNTAX,
                "only a constant can divide; multiply both sides by the denominator d, and add "
                "'and d != 0'");
    if (qe_mpoly_is_zero(p))
        qe_fail(job, QE_ERROR_SYNTAX, "division by a number that is zero in %s",
                job->field->name->chars);
    return qe_mpoly_inverse(job, p);
}

static const qe_mpoly *parse_product(qe_lexer *lexer, const qe_mpoly *left)
{
    qe_token sign = qe_lexer_take(lexer);
    const qe_mpoly *right = poly_above(lexer, PRODUCT);
    if (sign.kind == QE_TOKEN_DIVIDE)
        right = reciprocal(lexer, right, &sign);
    return qe_mpoly_mul(qe_at(lexer, &sign), left, right);
}

static const qe_mpoly *parse_power(qe_lexer *lexer, const qe_mpoly *base)
{
    qe_token sign = qe_lexer_take(lexer);
    const fmpz *exponent = integer_above(
        lexer, SIGN, "an exponent must be an integer; for a root, bind a variable r with r^2 = x");
    if (fmpz_bits(exponent) > 62)
        qe_fail(qe_at(lexer, &sign), QE_ERROR_LIMIT, "an exponent is 2^62 or more");
    slong n = fmpz_get_si(exponent);
    if (n < 0)
        base = reciprocal(lexer, base, &sign);
    return qe_mpoly_pow(qe_at(lexer, &sign), base, (uint64_t)FLINT_ABS(n));
}

static value parse_operator(qe_lexer *lexer, value left, precedence level)
{
    if (level < NOT)
        return (value){.formula = parse_connective(lexer, as_formula(lexer, left), level)};
    const qe_mpoly *poly = as_poly(lexer, left, &lexer->token);
    if (level == RELATION)
        return (value){.formula = parse_comparison(lexer, poly)};
    if (level == SUM)
        return (value){.poly = parse_sum(lexer, poly)};
    return (value){.poly = level == POWER ? parse_power(lexer, poly) : parse_product(lexer, poly)};
}

/* An operand and all the operators after it that bind tighter than `floor`. */
static value parse_above(qe_lexer *lexer, precedence floor)
{
    qe_job *job = lexer->job;
    qe_descend(job);
    if (++lexer->depth > QE_MAX_NESTING)
        qe_fail(job, QE_ERROR_LIMIT, "the text nests more than %d levels deep", QE_MAX_NESTING);
    qe_scope scope = qe_scope_open(job);
    value v = parse_operand(lexer);
    for (;;) {
        qe_scope_keep(job, scope, v.poly != NULL ? (const void *)v.poly : v.formula);
        if (PRECEDENCE[lexer->token.kind] <= floor)
            break;
        v = parse_operator(lexer, v, PRECEDENCE[lexer->token.kind]);
    }
    lexer->depth--;
    return v;
}

const qe_node *qe_parse_formula(qe_lexer *lexer)
{
    return formula_above(lexer, NO_OPERATOR);
}

const qe_mpoly *qe_parse_poly(qe_lexer *lexer)
{
    return poly_above(lexer, RELATION);
}

const fmpz *qe_parse_integer(qe_lexer *lexer)
{
    return integer_above(lexer, RELATION, "expected an integer");
}
