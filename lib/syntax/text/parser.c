/* A precedence-climbing parser. Formulas and polynomials share one grammar, because a parenthesis
 * may open either. A chain of one operator is read by a loop, so only nesting uses the stack. */
#include "syntax/text/calls.h"
#include "syntax/text/doubts.h"

enum { MOST_EXPONENT_BITS = 62 }; /* so that an exponent and its negative fit in a word */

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

/* The precedence of what follows a polynomial, or a formula. A bar closes an absolute value, or
 * starts one as a factor, or is SymPy's `or`. */
static precedence level_after(qe_lexer *lexer, bool is_formula)
{
    if (lexer->token.kind != QE_TOKEN_BAR)
        return PRECEDENCE[lexer->token.kind];
    return qe_is_in_bars(lexer) ? NO_OPERATOR : is_formula ? OR : PRODUCT;
}

static precedence next_level(qe_lexer *lexer)
{
    return qe_is_at_next_formula(lexer, false) ? NO_OPERATOR : level_after(lexer, false);
}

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
        QE_SYNTAX_ERROR(lexer->job, place, "a formula stands where a polynomial is needed%s",
                        place->kind == QE_TOKEN_EQ
                            ? "; to say that two formulas are equivalent, write (F <-> G)"
                            : "");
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

/* Exponents are integers, not elements of the field, so they are computed over QQ. The result is
 * NULL if a variable divides. */
static const qe_mpoly *rational_above(qe_lexer *lexer, precedence floor)
{
    qe_job *job = lexer->job;
    bool is_in_formula = lexer->is_in_formula;
    const qe_field *field = lexer->field;
    lexer->field = qe_field_rationals(job);
    lexer->is_in_formula = false;
    qe_fraction term = term_above(lexer, floor);
    lexer->is_in_formula = is_in_formula;
    lexer->field = field;
    return term.divisors == NULL ? term.top : NULL;
}

/* NULL unless it is an integer. */
static const fmpz *as_integer(qe_job *job, const qe_mpoly *p)
{
    if (p == NULL || !qe_mpoly_is_constant(p) || !fmpz_is_one(p->denominator))
        return NULL;
    return qe_mpoly_is_zero(p) ? qe_integer_new(job) : p->numerator->coeffs;
}

static const fmpz *integer_above(qe_lexer *lexer, precedence floor)
{
    qe_token start = lexer->token;
    const fmpz *integer = as_integer(lexer->job, rational_above(lexer, floor));
    if (integer == NULL)
        QE_SYNTAX_ERROR(lexer->job, &start, "expected an integer");
    return integer;
}

QE_OWN_FRAME static const qe_mpoly *parse_leaf(qe_lexer *lexer)
{
    qe_token token = qe_lexer_take(lexer);
    if (token.kind == QE_TOKEN_NUMBER) {
        qe_refuse_unclear_number(lexer);
        return qe_number_value(QE_AT(lexer->job, &token), lexer->field, token.start, token.length);
    }
    qe_refuse_unclear_name(lexer);
    return qe_mpoly_var(QE_AT(lexer->job, &token), lexer->field,
                        qe_var_named(lexer->job, token.start, token.length));
}

QE_OWN_FRAME static const qe_node *parse_after_commas(qe_lexer *lexer, const qe_node *first)
{
    qe_nodes *items = qe_nodes_of(lexer->job, first);
    while (qe_accept_joining_comma(lexer))
        qe_nodes_push(lexer->job, items,
                      qe_parse_more_lines(lexer, formula_above(lexer, NO_OPERATOR)));
    return qe_node_connective(lexer->job, QE_KIND_AND, items);
}

QE_OWN_FRAME static value parse_lines(qe_lexer *lexer, qe_enclosure enclosure)
{
    qe_lines lines;
    qe_open_lines(lexer, &lines, enclosure);
    value v = parse_above(lexer, NO_OPERATOR);
    if (v.formula != NULL)
        v.formula = parse_after_commas(lexer, qe_parse_more_lines(lexer, v.formula));
    qe_close_lines(lexer);
    return v;
}

static value parse_operand(qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    qe_token_kind kind = lexer->token.kind;
    qe_refuse_unclear_start(lexer);
    const qe_node *binder = qe_parse_binder(lexer);
    if (binder != NULL)
        return (value){.formula = binder};
    if (kind == QE_TOKEN_OPEN_BRACKET || kind == QE_TOKEN_OPEN_BRACE)
        return (value){.formula = qe_parse_list(lexer)};
    value call = {.term = qe_parse_call(lexer)};
    if (call.term.top != NULL)
        return call;
    if (kind == QE_TOKEN_NAME || kind == QE_TOKEN_NUMBER)
        return (value){.term = {.top = parse_leaf(lexer)}};
    if (qe_lexer_accept(lexer, QE_TOKEN_TRUE) || qe_lexer_accept(lexer, QE_TOKEN_FALSE))
        return (value){.formula = qe_node_truth(job, kind == QE_TOKEN_TRUE)};
    if (qe_lexer_accept(lexer, QE_TOKEN_NOT)) {
        qe_note_connective(lexer);
        const qe_nodes *operands = qe_nodes_of(job, formula_above(lexer, NOT));
        return (value){.formula = qe_node_connective(job, QE_KIND_NOT, operands)};
    }
    if (qe_lexer_accept(lexer, QE_TOKEN_MINUS))
        return (value){.term = qe_fraction_negated(job, term_above(lexer, SIGN))};
    if (qe_lexer_accept(lexer, QE_TOKEN_PLUS))
        return (value){.term = term_above(lexer, SIGN)};
    qe_lexer_expect(lexer, QE_TOKEN_OPEN, "a name, a number or '('");
    value inner = parse_lines(lexer, QE_IN_LIST);
    qe_lexer_expect(lexer, QE_TOKEN_CLOSE, "an operator or ')'");
    return inner;
}

static const qe_node *parse_connective(qe_lexer *lexer, const qe_node *left, precedence level)
{
    static const qe_kind KINDS[] = {
        [IFF] = QE_KIND_IFF, [IMPLIES] = QE_KIND_IMPLIES, [OR] = QE_KIND_OR, [AND] = QE_KIND_AND};
    qe_nodes *operands = qe_nodes_of(lexer->job, left);
    do {
        qe_lexer_take(lexer);
        if (level != AND)
            qe_note_connective(lexer);
        qe_nodes_push(lexer->job, operands, formula_above(lexer, level == IMPLIES ? IFF : level));
    } while (level >= OR && level_after(lexer, true) == level &&
             !qe_is_at_next_formula(lexer, true));
    return qe_node_connective(lexer->job, KINDS[level], operands);
}

/* Only QQ has the same constants as RR, so no other field gets the hint. */
static _Noreturn void refuse_order(qe_job *job, const qe_token *sign)
{
    bool is_rational = job->field->base == NULL && !qe_field_is_modular(job->field);
    qe_fail(job, QE_ERROR_SYNTAX,
            "'%.*s' needs an ordered field, but variables range over the algebraic closure of "
            "%.100s; %s",
            (int)sign->length, sign->start, job->field->name->chars,
            is_rational ? "for real numbers use the field RR" : "only RR is ordered");
}

/* A chain such as 0 < x <= 1 compares each term with the next. */
QE_OWN_FRAME static const qe_node *parse_comparisons(qe_lexer *lexer, qe_fraction left)
{
    qe_job *job = lexer->job;
    qe_nodes *atoms = qe_nodes_new(job);
    for (bool has_inequation = false; PRECEDENCE[lexer->token.kind] == RELATION;) {
        qe_token sign = qe_lexer_take(lexer);
        qe_relation relation = (qe_relation)(sign.kind - QE_TOKEN_EQ);
        if (relation > QE_RELATION_NE && !lexer->field->is_real)
            refuse_order(job, &sign);
        if (relation == QE_RELATION_NE && has_inequation)
            qe_fail(job, QE_ERROR_SYNTAX,
                    "a chain of '!=' may or may not compare its ends; write (a != b and b != c), "
                    "with 'and a != c' inside if they must differ too");
        has_inequation |= relation == QE_RELATION_NE;
        lexer->side = (qe_side){.start = lexer->token.start, .relation = sign.kind};
        qe_fraction right = term_above(lexer, RELATION);
        qe_end_side(lexer);
        qe_nodes_push(job, atoms,
                      qe_fraction_atom(job,
                                       qe_fraction_sum(job, left, qe_fraction_negated(job, right)),
                                       relation));
        left = right;
    }
    return qe_node_connective(job, QE_KIND_AND, atoms);
}

/* Polynomials are added all at once, since a long sum would otherwise cost quadratic time. */
QE_OWN_FRAME static qe_fraction parse_sum(qe_lexer *lexer, qe_fraction left)
{
    qe_job *job = lexer->job;
    qe_mpolys *polys = qe_mpolys_new(job);
    for (qe_scope scope = qe_scope_open(job); next_level(lexer) == SUM;) {
        bool is_minus = qe_lexer_take(lexer).kind == QE_TOKEN_MINUS;
        qe_fraction term = term_above(lexer, SUM);
        term = is_minus ? qe_fraction_negated(job, term) : term;
        if (term.divisors == NULL)
            qe_mpolys_push(job, polys, term.top);
        else
            left = qe_fraction_sum(job, left, term);
        qe_fraction_keep(job, scope, left);
    }
    if (left.divisors == NULL)
        return (qe_fraction){
            .top = qe_mpoly_sum(job, lexer->field, qe_mpolys_with(job, polys, left.top))};
    return qe_fraction_sum(job, left, (qe_fraction){.top = qe_mpoly_sum(job, lexer->field, polys)});
}

static bool is_factor_next(qe_lexer *lexer)
{
    qe_token_kind kind = lexer->token.kind;
    return next_level(lexer) == PRODUCT && kind != QE_TOKEN_TIMES && kind != QE_TOKEN_DIVIDE;
}

/* A product needs no `*`, unless that could hide a missing operator or be read in two ways. */
QE_OWN_FRAME static qe_fraction parse_product(qe_lexer *lexer, qe_fraction left)
{
    qe_token sign = lexer->token;
    if (!is_factor_next(lexer))
        qe_lexer_take(lexer);
    else if (sign.is_on_new_line)
        QE_SYNTAX_ERROR(
            lexer->job, &sign,
            "an operator is missing before this line, or a relation such as '= 0' in the line "
            "above");
    else if (sign.kind == QE_TOKEN_NUMBER)
        QE_SYNTAX_ERROR(
            lexer->job, &sign,
            "an operator is missing before this number, or a space splits a number or a name");
    else
        qe_note_factor(lexer);
    bool is_numeral = lexer->token.kind == QE_TOKEN_NUMBER;
    qe_fraction right = term_above(lexer, PRODUCT);
    if (sign.kind == QE_TOKEN_DIVIDE && is_factor_next(lexer) &&
        !(is_numeral && lexer->token.is_after_blank))
        QE_SYNTAX_ERROR(lexer->job, &lexer->token,
                        "it is unclear whether this divides too; write a/(b*c) or a/b*c");
    if (sign.kind == QE_TOKEN_DIVIDE)
        right = qe_fraction_inverse(QE_AT(lexer->job, &sign), right);
    return qe_fraction_product(QE_AT(lexer->job, &sign), left, right);
}

/* Takes an exponent that is a numeral alone, or else returns NULL. */
QE_OWN_FRAME static const fmpz *accept_numeral(qe_lexer *lexer)
{
    qe_lexer ahead = *lexer;
    const fmpz *numeral = qe_accept_integer(&ahead);
    if (numeral == NULL || PRECEDENCE[ahead.token.kind] == POWER)
        return NULL;
    *lexer = ahead;
    qe_refuse_unclear_sequel(lexer);
    return numeral;
}

/* The base runs from `start` to `end` in the text. Under RR the exponent may be a fraction, and the
 * base is then replaced by its root. */
static const fmpz *parse_exponent(qe_lexer *lexer, qe_fraction *base, const char *start,
                                  const char *end)
{
    qe_token first = lexer->token;
    const fmpz *numeral = accept_numeral(lexer);
    if (numeral != NULL)
        return numeral;
    const qe_mpoly *written = rational_above(lexer, SIGN);
    const fmpz *exponent = as_integer(lexer->job, written);
    if (exponent != NULL)
        return exponent;
    if (written == NULL || !qe_mpoly_is_constant(written) || !qe_has_real_functions(lexer))
        qe_refuse_exponent(lexer, &first, start, end, written);
    if (fmpz_bits(written->denominator) > MOST_EXPONENT_BITS)
        qe_fail(QE_AT(lexer->job, &first), QE_ERROR_LIMIT,
                "an exponent's denominator is 2^62 or more");
    *base = qe_fraction_radical(lexer->job, *base, fmpz_get_ui(written->denominator),
                                qe_namer_of(lexer));
    return written->numerator->coeffs;
}

QE_OWN_FRAME static qe_fraction parse_power(qe_lexer *lexer, qe_fraction base, const char *start)
{
    qe_token sign = qe_lexer_take(lexer);
    if (sign.kind == QE_TOKEN_SUPERSCRIPT) {
        qe_refuse_unclear_sequel(lexer);
        return qe_fraction_power(lexer->job, base, qe_superscript_value(&sign));
    }
    const fmpz *exponent = parse_exponent(lexer, &base, start, sign.start);
    if (fmpz_bits(exponent) > MOST_EXPONENT_BITS)
        qe_fail(QE_AT(lexer->job, &sign), QE_ERROR_LIMIT, "an exponent is 2^62 or more");
    slong n = fmpz_get_si(exponent);
    if (n < 0)
        base = qe_fraction_inverse(QE_AT(lexer->job, &sign), base);
    return qe_fraction_power(QE_AT(lexer->job, &sign), base, (uint64_t)FLINT_ABS(n));
}

static value parse_operator(qe_lexer *lexer, value left, const char *start, precedence level)
{
    if (level < NOT)
        return (value){.formula = parse_connective(lexer, as_formula(lexer, left), level)};
    qe_fraction term = as_term(lexer, left, &lexer->token);
    if (level == RELATION)
        return (value){.formula = parse_comparisons(lexer, term)};
    if (level == SUM)
        return (value){.term = parse_sum(lexer, term)};
    return (value){.term = level == POWER ? parse_power(lexer, term, start)
                                          : parse_product(lexer, term)};
}

/* An operand and all the operators after it that bind tighter than `floor`. */
static value parse_above(qe_lexer *lexer, precedence floor)
{
    qe_job *job = lexer->job;
    qe_descend(job);
    if (++lexer->depth > QE_MAX_NESTING)
        qe_fail(job, QE_ERROR_LIMIT, "the text nests more than %d levels deep", QE_MAX_NESTING);
    qe_scope scope = qe_scope_open(job);
    const char *start = lexer->token.start;
    value v = parse_operand(lexer);
    if (v.formula == NULL)
        qe_refuse_unclear_sequel(lexer);
    for (;;) {
        if (v.formula != NULL)
            qe_scope_keep(job, scope, v.formula);
        else
            qe_fraction_keep(job, scope, v.term);
        precedence level = level_after(lexer, v.formula != NULL);
        if (level <= floor || qe_is_at_next_formula(lexer, v.formula != NULL))
            break;
        v = parse_operator(lexer, v, start, level);
    }
    lexer->depth--;
    return v;
}

const qe_node *qe_parse_formula(qe_lexer *lexer, qe_enclosure enclosure)
{
    return as_formula(lexer, parse_lines(lexer, enclosure));
}

const qe_node *qe_parse_item(qe_lexer *lexer)
{
    value v = parse_lines(lexer, QE_IN_CALL);
    return v.formula != NULL ? v.formula : qe_fraction_atom(lexer->job, v.term, QE_RELATION_EQ);
}

const qe_node *qe_parse_equations(qe_lexer *lexer)
{
    bool is_tuple = lexer->token.kind == QE_TOKEN_OPEN && qe_has_comma(*lexer);
    return is_tuple ? qe_parse_list(lexer) : qe_parse_item(lexer);
}

qe_fraction qe_parse_term(qe_lexer *lexer)
{
    return term_above(lexer, RELATION);
}

const qe_node *qe_parse_next_formula(qe_lexer *lexer)
{
    qe_token start = lexer->token;
    value v = parse_above(lexer, NO_OPERATOR);
    if (v.formula == NULL)
        QE_SYNTAX_ERROR(
            lexer->job, &start,
            "this line has no relation such as '= 0', and no operator joins it to the line above");
    return v.formula;
}

const qe_mpoly *qe_parse_poly(qe_lexer *lexer)
{
    qe_token start = lexer->token;
    qe_fraction term = term_above(lexer, RELATION);
    if (term.divisors != NULL)
        QE_SYNTAX_ERROR(lexer->job, &start, "only a constant can divide here");
    return term.top;
}

const fmpz *qe_parse_integer(qe_lexer *lexer)
{
    return integer_above(lexer, RELATION);
}

const fmpz *qe_parse_integer_base(qe_lexer *lexer)
{
    return integer_above(lexer, POWER);
}

const fmpz *qe_parse_integer_exponent(qe_lexer *lexer)
{
    if (qe_lexer_accept(lexer, QE_TOKEN_POWER))
        return integer_above(lexer, SIGN);
    fmpz *exponent = qe_integer_new(lexer->job);
    bool is_raised = qe_lexer_accept(lexer, QE_TOKEN_SUPERSCRIPT);
    fmpz_set_ui(exponent, is_raised ? qe_superscript_value(&lexer->previous) : 1);
    return exponent;
}
