/* A precedence-climbing parser. Formulas and polynomials share one grammar, because a parenthesis
 * may open either. A chain of one operator is read by a loop, so only nesting uses the stack. */
#include "syntax/fraction.h"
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
    [QE_TOKEN_IFF] = IFF,           [QE_TOKEN_IMPLIES] = IMPLIES, [QE_TOKEN_OR] = OR,
    [QE_TOKEN_AND] = AND,           [QE_TOKEN_EQ] = RELATION,     [QE_TOKEN_NE] = RELATION,
    [QE_TOKEN_LT] = RELATION,       [QE_TOKEN_LE] = RELATION,     [QE_TOKEN_GT] = RELATION,
    [QE_TOKEN_GE] = RELATION,       [QE_TOKEN_NAME] = PRODUCT,    [QE_TOKEN_NUMBER] = PRODUCT,
    [QE_TOKEN_OPEN] = PRODUCT,      [QE_TOKEN_PLUS] = SUM,        [QE_TOKEN_MINUS] = SUM,
    [QE_TOKEN_TIMES] = PRODUCT,     [QE_TOKEN_DIVIDE] = PRODUCT,  [QE_TOKEN_POWER] = POWER,
    [QE_TOKEN_SUPERSCRIPT] = POWER,
};

/* A formula, or else a fraction. */
typedef struct {
    const qe_node *formula;
    qe_fraction term;
} value;

static value parse_above(qe_lexer *lexer, precedence floor);

/* Called just after the value was read, which is where its comparison is missing. */
static const qe_node *as_formula(const qe_lexer *lexer, value v)
{
    if (v.formula == NULL)
        qe_lexer_unexpected(lexer, "'=' or '!=' after a polynomial");
    return v.formula;
}

static qe_fraction as_term(const qe_lexer *lexer, value v, const qe_token *place)
{
    if (v.term.top == NULL)
        qe_fail(qe_at(lexer, place), QE_ERROR_SYNTAX,
                "a formula stands where a polynomial is needed; join comparisons with 'and'");
    return v.term;
}

static const qe_node *formula_above(qe_lexer *lexer, precedence floor)
{
    return as_formula(lexer, parse_above(lexer, floor));
}

static qe_fraction term_above(qe_lexer *lexer, precedence floor)
{
    qe_token start = lexer->token;
    return as_term(lexer, parse_above(lexer, floor), &start);
}

static const qe_mpoly *poly_above(qe_lexer *lexer, precedence floor)
{
    qe_token start = lexer->token;
    qe_fraction term = term_above(lexer, floor);
    if (term.divisors != NULL)
        qe_fail(qe_at(lexer, &start), QE_ERROR_SYNTAX, "only a constant can divide here");
    return term.top;
}

/* Exponents are integers, not elements of the field, so they are computed over QQ. */
static const fmpz *integer_above(qe_lexer *lexer, precedence floor, const char *complaint)
{
    qe_job *job = lexer->job;
    qe_token start = lexer->token;
    qe_lexer ahead = *lexer;
    if (qe_accept_integer(&ahead) && PRECEDENCE[ahead.token.kind] <= floor) {
        *lexer = ahead;
        return qe_token_number(job, &start);
    }
    const qe_field *field = qe_enter_field(job, qe_field_rationals(job));
    const qe_mpoly *constant = poly_above(lexer, floor);
    job->field = field;
    if (!qe_mpoly_is_constant(constant) || !fmpz_is_one(constant->denominator))
        qe_fail(qe_at(lexer, &start), QE_ERROR_SYNTAX, "%s", complaint);
    return qe_mpoly_is_zero(constant) ? qe_integer_new(job) : constant->numerator->coeffs;
}

static const qe_mpoly *parse_leaf(qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    qe_token token = qe_lexer_take(lexer);
    const qe_token *next = &lexer->token;
    if (token.kind == QE_TOKEN_NUMBER)
        return qe_number_value(job, token.start, token.length);
    bool is_call = next->kind == QE_TOKEN_OPEN_BRACKET ||
                   (next->kind == QE_TOKEN_OPEN && !next->is_after_blank);
    bool is_applied = PRECEDENCE[next->kind] == PRODUCT && next->kind != QE_TOKEN_TIMES &&
                      next->kind != QE_TOKEN_DIVIDE;
    if (is_call || (is_applied && qe_token_is_function(&token)))
        qe_fail(job, QE_ERROR_SYNTAX, "there are no functions; for a product write '%.*s*(...)'",
                (int)FLINT_MIN(token.length, 40), token.start);
    return qe_mpoly_var(job, qe_var_named(job, token.start, token.length));
}

static value parse_operand(qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    qe_token_kind kind = lexer->token.kind;
    const qe_node *binder = qe_parse_binder(lexer);
    if (binder != NULL)
        return (value){.formula = binder};
    if (kind == QE_TOKEN_NAME || kind == QE_TOKEN_NUMBER)
        return (value){.term = {.top = parse_leaf(lexer)}};
    if (qe_lexer_accept(lexer, QE_TOKEN_TRUE) || qe_lexer_accept(lexer, QE_TOKEN_FALSE))
        return (value){.formula = qe_node_truth(job, kind == QE_TOKEN_TRUE)};
    if (qe_lexer_accept(lexer, QE_TOKEN_NOT)) {
        const qe_list *operands = qe_list_of(job, formula_above(lexer, NOT));
        return (value){.formula = qe_node_connective(job, QE_KIND_NOT, operands)};
    }
    if (qe_lexer_accept(lexer, QE_TOKEN_MINUS))
        return (value){.term = qe_fraction_negated(job, term_above(lexer, SIGN))};
    if (qe_lexer_accept(lexer, QE_TOKEN_PLUS))
        return (value){.term = term_above(lexer, SIGN)};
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

/* A chain such as 0 < x <= 1 compares each term with the next. */
static const qe_node *parse_comparisons(qe_lexer *lexer, qe_fraction left)
{
    qe_job *job = lexer->job;
    qe_list *atoms = qe_list_new(job);
    for (bool has_inequation = false; PRECEDENCE[lexer->token.kind] == RELATION;) {
        qe_token sign = qe_lexer_take(lexer);
        qe_relation relation = (qe_relation)(sign.kind - QE_TOKEN_EQ);
        if (relation > QE_RELATION_NE && !job->field->is_real)
            qe_fail(
                job, QE_ERROR_SYNTAX,
                "'%.*s' needs an ordered field, but variables range over the algebraic closure of "
                "%.100s; for real numbers use the field RR",
                (int)sign.length, sign.start, job->field->name->chars);
        if (relation == QE_RELATION_NE && has_inequation)
            qe_fail(
                job, QE_ERROR_SYNTAX,
                "a chain of '!=' may or may not compare its ends; join the comparisons with 'and'");
        has_inequation |= relation == QE_RELATION_NE;
        qe_fraction right = term_above(lexer, RELATION);
        qe_list_push(job, atoms,
                     qe_fraction_atom(job,
                                      qe_fraction_sum(job, left, qe_fraction_negated(job, right)),
                                      relation));
        left = right;
    }
    return qe_node_connective(job, QE_KIND_AND, atoms);
}

/* Polynomials are added all at once, since a long sum would else cost quadratic time. */
static qe_fraction parse_sum(qe_lexer *lexer, qe_fraction left)
{
    qe_job *job = lexer->job;
    qe_list *polys = qe_list_new(job);
    for (qe_scope scope = qe_scope_open(job); PRECEDENCE[lexer->token.kind] == SUM;) {
        bool is_minus = qe_lexer_take(lexer).kind == QE_TOKEN_MINUS;
        qe_fraction term = term_above(lexer, SUM);
        term = is_minus ? qe_fraction_negated(job, term) : term;
        if (term.divisors == NULL)
            qe_list_push(job, polys, term.top);
        else
            left = qe_fraction_sum(job, left, term);
        qe_fraction_keep(job, scope, left);
    }
    if (left.divisors == NULL)
        return (qe_fraction){.top = qe_mpoly_sum(job, qe_list_with(job, polys, left.top))};
    return qe_fraction_sum(job, left, (qe_fraction){.top = qe_mpoly_sum(job, polys)});
}

static bool is_factor_next(const qe_lexer *lexer)
{
    qe_token_kind kind = lexer->token.kind;
    return kind == QE_TOKEN_NAME || kind == QE_TOKEN_OPEN || kind == QE_TOKEN_NUMBER;
}

/* A product needs no sign, unless that could hide a missing operator or be read in two ways. */
static qe_fraction parse_product(qe_lexer *lexer, qe_fraction left)
{
    qe_token sign = lexer->token;
    if (!is_factor_next(lexer))
        qe_lexer_take(lexer);
    else if (sign.kind == QE_TOKEN_NUMBER || sign.is_on_new_line)
        qe_lexer_unexpected(lexer, "an operator such as '*' or 'and'");
    bool is_numeral = lexer->token.kind == QE_TOKEN_NUMBER;
    qe_fraction right = term_above(lexer, PRODUCT);
    if (sign.kind == QE_TOKEN_DIVIDE && is_factor_next(lexer) &&
        !(is_numeral && lexer->token.is_after_blank))
        qe_fail(qe_at(lexer, &lexer->token), QE_ERROR_SYNTAX,
                "it is unclear whether this divides too; write a/(b*c) or a/b*c");
    if (sign.kind == QE_TOKEN_DIVIDE)
        right = qe_fraction_inverse(qe_at(lexer, &sign), right);
    return qe_fraction_product(qe_at(lexer, &sign), left, right);
}

static qe_fraction parse_power(qe_lexer *lexer, qe_fraction base)
{
    qe_token sign = qe_lexer_take(lexer);
    if (sign.kind == QE_TOKEN_SUPERSCRIPT)
        return qe_fraction_power(lexer->job, base, qe_superscript_value(&sign));
    const fmpz *exponent = integer_above(
        lexer, SIGN, "an exponent must be an integer; for a root, bind a variable r with r^2 = x");
    if (fmpz_bits(exponent) > 62)
        qe_fail(qe_at(lexer, &sign), QE_ERROR_LIMIT, "an exponent is 2^62 or more");
    slong n = fmpz_get_si(exponent);
    if (n < 0)
        base = qe_fraction_inverse(qe_at(lexer, &sign), base);
    return qe_fraction_power(qe_at(lexer, &sign), base, (uint64_t)FLINT_ABS(n));
}

static value parse_operator(qe_lexer *lexer, value left, precedence level)
{
    if (level < NOT)
        return (value){.formula = parse_connective(lexer, as_formula(lexer, left), level)};
    qe_fraction term = as_term(lexer, left, &lexer->token);
    if (level == RELATION)
        return (value){.formula = parse_comparisons(lexer, term)};
    if (level == SUM)
        return (value){.term = parse_sum(lexer, term)};
    return (value){.term = level == POWER ? parse_power(lexer, term) : parse_product(lexer, term)};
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
        if (v.formula != NULL)
            qe_scope_keep(job, scope, v.formula);
        else
            qe_fraction_keep(job, scope, v.term);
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
