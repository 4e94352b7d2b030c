/* Quantifiers, and the formulas that Redlog, Mathematica and SymPy write as calls. */
#include "syntax/text/doubts.h"

static const qe_var *parse_bound_name(qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    qe_token name = qe_lexer_expect(lexer, QE_TOKEN_NAME, "the name of a variable");
    const qe_var *var = qe_var_named(job, name.start, name.length);
    if (qe_field_is_generator(lexer->field, var))
        qe_fail(job, QE_ERROR_SYNTAX, "'%s' is a generator of the field, and cannot be bound",
                var->name);
    return var;
}

QE_OWN_FRAME static const qe_vars *parse_names(qe_lexer *lexer)
{
    qe_vars *bound = qe_vars_new(lexer->job);
    do {
        qe_vars_push(lexer->job, bound, parse_bound_name(lexer));
    } while (qe_lexer_accept(lexer, QE_TOKEN_COMMA));
    return bound;
}

/* Reads "x, " or "{x, y}, ". */
QE_OWN_FRAME static const qe_vars *parse_listed_names(qe_lexer *lexer)
{
    bool has_braces = qe_lexer_accept(lexer, QE_TOKEN_OPEN_BRACE);
    const qe_vars *bound =
        has_braces ? parse_names(lexer) : qe_vars_of(lexer->job, parse_bound_name(lexer));
    if (has_braces)
        qe_lexer_expect(lexer, QE_TOKEN_CLOSE_BRACE, "',' or '}'");
    qe_lexer_expect(lexer, QE_TOKEN_COMMA, "',' after the bound variables");
    return bound;
}

static const qe_nodes *parse_arguments(qe_lexer *lexer, qe_token_kind closing, size_t least,
                                       size_t most)
{
    qe_nodes *operands = qe_nodes_of(lexer->job, qe_parse_formula(lexer, QE_IN_CALL));
    while (operands->length < least ||
           (operands->length < most && lexer->token.kind == QE_TOKEN_COMMA)) {
        qe_lexer_expect(lexer, QE_TOKEN_COMMA, "an operator or ','");
        qe_nodes_push(lexer->job, operands, qe_parse_formula(lexer, QE_IN_CALL));
    }
    qe_lexer_expect(lexer, closing,
                    closing == QE_TOKEN_CLOSE ? "an operator or ')'" : "an operator or ']'");
    return operands;
}

static qe_binder binder_at(const qe_lexer *lexer, const qe_token *sign, const qe_vars *vars)
{
    return (qe_binder){lexer->binder, vars, sign->start, sign->line, sign->column};
}

/* In Mathematica's form a condition may stand before the body. */
static const qe_node *parse_quantifier_call(qe_lexer *lexer, qe_kind kind)
{
    qe_token bracket = qe_lexer_take(lexer);
    bool is_square = bracket.kind == QE_TOKEN_OPEN_BRACKET;
    qe_binder binder = binder_at(lexer, &bracket, parse_listed_names(lexer));
    lexer->binder = &binder;
    const qe_nodes *parts = parse_arguments(
        lexer, is_square ? QE_TOKEN_CLOSE_BRACKET : QE_TOKEN_CLOSE, 1, 1 + is_square);
    lexer->binder = binder.outer;
    return qe_node_quantifier(
        lexer->job, kind, binder.vars,
        qe_node_connective(lexer->job, kind == QE_KIND_EXISTS ? QE_KIND_AND : QE_KIND_IMPLIES,
                           parts));
}

/* In "∃x (F) -> G" papers end the scope at the bracket, but the core syntax would extend it to G.
 */
QE_OWN_FRAME static void refuse_unclear_scope(const qe_lexer *lexer, const char *word)
{
    qe_lexer ahead = *lexer;
    while (ahead.token.kind == QE_TOKEN_NOT)
        qe_lexer_take(&ahead);
    if (ahead.token.kind != QE_TOKEN_OPEN)
        return;
    qe_lexer_skip_group(&ahead);
    if (ahead.token.kind >= QE_TOKEN_IFF && ahead.token.kind <= QE_TOKEN_AND)
        QE_SYNTAX_ERROR(
            ahead.job, &ahead.token,
            "it is unclear whether the quantifier reaches past here; write '(%s x: F) ...' if "
            "not, and '%s x: (F ...)' if so",
            word, word);
}

/* In "∀x, x + 1 > 0" the comma ends the variables, and the last name starts the formula. */
static void refuse_unclear_comma(const qe_lexer *lexer, const qe_vars *bound)
{
    qe_token_kind next = lexer->token.kind;
    if (bound->length > 1 && (next == QE_TOKEN_PLUS || next == QE_TOKEN_MINUS ||
                              qe_vars_set(lexer->job, bound)->length < bound->length))
        QE_SYNTAX_ERROR(
            lexer->job, &lexer->previous,
            "it is unclear whether this name is bound or starts the formula; end the bound "
            "variables with ':'");
}

static const qe_node *parse_quantifier(qe_lexer *lexer)
{
    qe_token sign = qe_lexer_take(lexer), *next = &lexer->token;
    qe_kind kind = sign.kind == QE_TOKEN_EXISTS ? QE_KIND_EXISTS : QE_KIND_FORALL;
    if (next->kind == QE_TOKEN_OPEN_BRACKET || next->kind == QE_TOKEN_OPEN)
        return parse_quantifier_call(lexer, kind);
    qe_binder binder = binder_at(lexer, &sign, parse_names(lexer));
    if (*next->start == '.' && !next->is_after_blank) { /* "∃x.2x = 1" has no decimal */
        next->kind = QE_TOKEN_COLON;
        next->length = 1;
    }
    bool is_symbol = (*sign.start & 0x80) != 0;
    if (!is_symbol || next->kind == QE_TOKEN_COLON) {
        qe_lexer_expect(lexer, QE_TOKEN_COLON, "',' or ':' after a bound variable");
    } else {
        refuse_unclear_comma(lexer, binder.vars);
        refuse_unclear_scope(lexer, kind == QE_KIND_EXISTS ? "exists" : "forall");
    }
    lexer->binder = &binder;
    const qe_node *body = qe_parse_formula(lexer, QE_IN_BODY);
    lexer->binder = binder.outer;
    return qe_node_quantifier(lexer->job, kind, binder.vars, body);
}

void qe_parse_domain(qe_lexer *lexer)
{
    bool is_real = qe_token_is(&lexer->token, "Reals");
    if (!is_real && !qe_token_is(&lexer->token, "Complexes"))
        qe_lexer_unexpected(lexer, "Reals or Complexes");
    qe_lexer_take(lexer);
    if (is_real != lexer->field->is_real || qe_field_is_modular(lexer->field))
        qe_fail(lexer->job, QE_ERROR_SYNTAX,
                "this domain is the field %s, but %.100s was asked for", is_real ? "RR" : "QQ",
                lexer->field->name->chars);
}

static const qe_node *parse_resolve(qe_lexer *lexer)
{
    const qe_node *node = qe_parse_formula(lexer, QE_IN_CALL);
    if (qe_lexer_accept(lexer, QE_TOKEN_COMMA))
        qe_parse_domain(lexer);
    qe_lexer_expect(lexer, QE_TOKEN_CLOSE_BRACKET, "an operator, ',' or ']'");
    return node;
}

/* Element[x, Reals], Element[{x, y}, Reals] and Element[x | y, Reals] only confirm the field. */
static const qe_node *parse_element(qe_lexer *lexer)
{
    bool has_braces = qe_lexer_accept(lexer, QE_TOKEN_OPEN_BRACE);
    do {
        qe_lexer_expect(lexer, QE_TOKEN_NAME, "the name of a variable");
    } while (qe_lexer_accept(lexer, has_braces ? QE_TOKEN_COMMA : QE_TOKEN_BAR));
    if (has_braces)
        qe_lexer_expect(lexer, QE_TOKEN_CLOSE_BRACE, "',' or '}'");
    qe_lexer_expect(lexer, QE_TOKEN_COMMA, "',' before the domain");
    qe_parse_domain(lexer);
    qe_lexer_expect(lexer, QE_TOKEN_CLOSE_BRACKET, "']'");
    return qe_node_truth(lexer->job, true);
}

/* SymPy's Eq(a, b) and the like, or NULL. */
QE_OWN_FRAME static const qe_node *parse_comparison_call(qe_lexer *lexer)
{
    static const char *const NAMES[] = {"Eq", "Ne", "Lt", "Le", "Gt", "Ge"};
    qe_job *job = lexer->job;
    for (qe_relation r = 0; r <= (lexer->field->is_real ? QE_RELATION_GE : QE_RELATION_NE); r++) {
        if (!qe_token_is(&lexer->token, NAMES[r]) || !qe_is_call_next(lexer))
            continue;
        qe_lexer_take(lexer);
        qe_token bracket = qe_lexer_take(lexer);
        qe_lines inside;
        qe_open_lines(lexer, &inside, QE_IN_CALL);
        qe_fraction left = qe_parse_term(lexer);
        qe_lexer_expect(lexer, QE_TOKEN_COMMA, "an operator or ','");
        left = qe_fraction_sum(job, left, qe_fraction_negated(job, qe_parse_term(lexer)));
        qe_close_lines(lexer);
        qe_expect_partner(lexer, &bracket);
        return qe_fraction_atom(job, left, r);
    }
    return NULL;
}

/* Not(F) needs no rule of its own, and must have none: "not (F) or G" starts in the same way. */
static const qe_node *parse_connective_call(qe_lexer *lexer, char bracket)
{
    static const struct {
        const char *name;
        qe_kind kind;
        size_t least, most;
    } CALLS[] = {{"Not", QE_KIND_NOT, 1, 1},
                 {"And", QE_KIND_AND, 1, SIZE_MAX},
                 {"Or", QE_KIND_OR, 1, SIZE_MAX},
                 {"Implies", QE_KIND_IMPLIES, 2, 2},
                 {"Equivalent", QE_KIND_IFF, 2, 2}};
    bool is_round = bracket == '(';
    for (size_t i = is_round; i < sizeof CALLS / sizeof CALLS[0]; i++)
        if (is_round ? qe_token_is(&lexer->token, CALLS[i].name) && qe_is_call_next(lexer)
                     : qe_token_is_like(&lexer->token, CALLS[i].name)) {
            qe_lexer_take(lexer);
            qe_token_kind closing = qe_lexer_take(lexer).kind + 1;
            return qe_node_connective(
                lexer->job, CALLS[i].kind,
                parse_arguments(lexer, closing, CALLS[i].least, CALLS[i].most));
        }
    return is_round ? parse_comparison_call(lexer) : NULL;
}

const qe_node *qe_parse_binder(qe_lexer *lexer)
{
    qe_token name = lexer->token;
    if (name.kind == QE_TOKEN_EXISTS || name.kind == QE_TOKEN_FORALL)
        return parse_quantifier(lexer);
    char next = qe_lexer_peek(lexer);
    if (next == '(' && (qe_token_is_like(&name, "ex") || qe_token_is_like(&name, "all"))) {
        qe_lexer_take(lexer);
        return parse_quantifier_call(lexer, name.length == 2 ? QE_KIND_EXISTS : QE_KIND_FORALL);
    }
    bool is_element = qe_token_is(&name, "Element");
    if (next == '[' && (is_element || qe_token_is_like(&name, "Resolve"))) {
        qe_lexer_take(lexer);
        qe_lexer_take(lexer);
        return is_element ? parse_element(lexer) : parse_resolve(lexer);
    }
    return next == '[' || next == '(' ? parse_connective_call(lexer, next) : NULL;
}
