/* Terms that are written as calls: abs, min, max, sqrt and root under RR, and SymPy's Rational.
 *
 * The value of such a term is a new variable. The term carries that variable's definition to its
 * comparison, which binds it. So the comparison holds only where the term is defined, and means the
 * same under `not` and under any quantifier. */
#include "syntax/text/calls.h"

#include "syntax/text/doubts.h"

enum { MOST_ROOT_BITS = 30 };

static const qe_node *both(qe_job *job, qe_kind kind, const qe_node *a, const qe_node *b)
{
    return qe_node_connective(job, kind, qe_nodes_pair(job, a, b));
}

qe_namer *qe_namer_of(const qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    qe_namer *namer = lexer->namer;
    if (namer->taken == NULL) {
        qe_vars *names = qe_vars_new(job);
        for (qe_lexer all = qe_lexer_start(job, lexer->text); all.token.kind != QE_TOKEN_END;) {
            qe_token token = qe_lexer_take(&all);
            if (token.kind == QE_TOKEN_NAME && *token.start == 'r')
                qe_vars_push(job, names, qe_var_named(job, token.start, token.length));
        }
        QE_ASSIGN(namer->taken,
                  qe_vars_set(job, qe_vars_join(job, names, lexer->field->generators)));
        QE_AT(job, &lexer->previous);
    }
    return namer;
}

static qe_fraction as_term(qe_job *job, const qe_var *var)
{
    return (qe_fraction){.top = qe_mpoly_var(job, job->field, var)};
}

bool qe_has_real_functions(const qe_lexer *lexer)
{
    return lexer->field->is_real && lexer->is_in_formula && lexer->namer != NULL;
}

/* The greater of two terms if `relation` is >=, and the lesser if it is <=. */
static qe_fraction extreme(qe_lexer *lexer, qe_fraction a, qe_relation relation, qe_fraction b)
{
    qe_job *job = lexer->job;
    const qe_var *r = qe_next_name(job, qe_namer_of(lexer));
    const qe_node *is_first = both(job, QE_KIND_AND,
                                   qe_fraction_compared(job, as_term(job, r), QE_RELATION_EQ, a),
                                   qe_fraction_compared(job, a, relation, b)),
                  *is_second = both(job, QE_KIND_AND,
                                    qe_fraction_compared(job, as_term(job, r), QE_RELATION_EQ, b),
                                    qe_fraction_compared(job, b, relation, a));
    return qe_fraction_defined(job, r, both(job, QE_KIND_OR, is_first, is_second),
                               qe_fraction_sum(job, a, b));
}

static qe_fraction parse_abs(qe_lexer *lexer)
{
    qe_fraction term = qe_parse_term(lexer);
    return extreme(lexer, term, QE_RELATION_GE, qe_fraction_negated(lexer->job, term));
}

static qe_fraction parse_sqrt(qe_lexer *lexer)
{
    qe_fraction term = qe_parse_term(lexer);
    return qe_fraction_radical(lexer->job, term, 2, qe_namer_of(lexer));
}

static qe_fraction parse_extreme(qe_lexer *lexer, qe_relation relation)
{
    qe_fraction term = qe_parse_term(lexer);
    while (qe_lexer_accept(lexer, QE_TOKEN_COMMA))
        term = extreme(lexer, term, relation, qe_parse_term(lexer));
    return term;
}

static qe_fraction parse_min(qe_lexer *lexer)
{
    return parse_extreme(lexer, QE_RELATION_LE);
}

static qe_fraction parse_max(qe_lexer *lexer)
{
    return parse_extreme(lexer, QE_RELATION_GE);
}

/* Whether any condition of a term, or its denominator, has a variable. */
static bool depends_on(qe_fraction f, const qe_var *var)
{
    bool found = false;
    for (size_t i = 0; f.divisors != NULL && i < f.divisors->length; i++)
        found |= qe_vars_contain(f.divisors->items[i]->vars, var);
    for (size_t i = 0; f.definitions != NULL && i < f.definitions->length; i++)
        found |= qe_vars_contain(f.definitions->items[i]->free, var);
    return found;
}

static qe_fraction parse_root(qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    qe_fraction p = qe_parse_term(lexer);
    qe_lexer_expect(lexer, QE_TOKEN_COMMA, "',' after the polynomial, as in root(t^3 - 2, t, 1)");
    qe_token name = qe_lexer_expect(lexer, QE_TOKEN_NAME,
                                    "the polynomial's variable, as in root(t^3 - 2, t, 1)");
    const qe_var *t = qe_var_named(job, name.start, name.length);
    if (!qe_vars_contain(p.top->vars, t) || depends_on(p, t))
        qe_fail(job, QE_ERROR_SYNTAX, "the first argument of root must be a polynomial in '%.40s'",
                t->name);
    qe_lexer_expect(lexer, QE_TOKEN_COMMA, "',' and the number of the root");
    const fmpz *k = qe_parse_integer(lexer);
    if (fmpz_sgn(k) <= 0)
        qe_fail(job, QE_ERROR_SYNTAX, "roots are numbered from 1");
    return qe_fraction_root(job, p, t, fmpz_bits(k) > MOST_ROOT_BITS ? UINT64_MAX : fmpz_get_ui(k),
                            qe_namer_of(lexer));
}

static qe_fraction parse_rational(qe_lexer *lexer)
{
    qe_fraction top = qe_parse_term(lexer);
    if (!qe_lexer_accept(lexer, QE_TOKEN_COMMA))
        return top;
    return qe_fraction_product(lexer->job, top,
                               qe_fraction_inverse(lexer->job, qe_parse_term(lexer)));
}

/* The second bar of "||" may belong to another pair. */
static void take_bar(qe_lexer *lexer)
{
    if (qe_token_is(&lexer->token, "||")) {
        lexer->token.kind = QE_TOKEN_BAR;
        lexer->token.length = 1;
    }
    qe_lexer_expect(lexer, QE_TOKEN_BAR, "an operator or '|'");
}

static qe_fraction parse_bars(qe_lexer *lexer)
{
    if (!qe_has_real_functions(lexer))
        qe_lexer_unexpected(
            lexer, "a name, a number or '(', since only a formula under RR has absolute values");
    qe_lines inside;
    take_bar(lexer);
    qe_open_lines(lexer, &inside, QE_IN_BARS);
    qe_fraction term = parse_abs(lexer);
    qe_close_lines(lexer);
    take_bar(lexer);
    return term;
}

static qe_fraction parse_arguments(qe_lexer *lexer, qe_fraction (*parse)(qe_lexer *))
{
    lexer->token.length = qe_word_length(lexer->token.start); /* the 2 of sqrt(2) is no index */
    qe_lexer_take(lexer);
    qe_token bracket = qe_lexer_take(lexer);
    qe_lines inside;
    qe_open_lines(lexer, &inside, QE_IN_CALL);
    qe_fraction term = parse(lexer);
    qe_close_lines(lexer);
    qe_expect_partner(lexer, &bracket);
    return term;
}

qe_fraction qe_parse_call(qe_lexer *lexer)
{
    static const struct {
        const char *name;
        qe_fraction (*parse)(qe_lexer *lexer);
    } FUNCTIONS[] = {{"abs", parse_abs}, {"sqrt", parse_sqrt}, {"min", parse_min},
                     {"max", parse_max}, {"root", parse_root}, {"Rational", parse_rational}};
    qe_token word = lexer->token;
    if (word.kind == QE_TOKEN_BAR || qe_token_is(&word, "||"))
        return parse_bars(lexer);
    word.length = word.kind == QE_TOKEN_NAME ? qe_word_length(word.start) : 0;
    for (size_t i = 0; word.length > 2 && i < sizeof FUNCTIONS / sizeof FUNCTIONS[0]; i++)
        if (qe_token_is_like(&word, FUNCTIONS[i].name) &&
            (qe_has_real_functions(lexer) || FUNCTIONS[i].parse == parse_rational) &&
            qe_is_call_next(lexer))
            return parse_arguments(lexer, FUNCTIONS[i].parse);
    return (qe_fraction){0};
}
