/* Lists of formulas, which mean their conjunction. */
#include "syntax/read.h"

const qe_node *qe_parse_list(qe_lexer *lexer)
{
    qe_token bracket = qe_lexer_take(lexer);
    qe_nodes *items = qe_nodes_new(lexer->job);
    while (qe_bracket_step(lexer->token.kind) >= 0) {
        qe_nodes_push(lexer->job, items, qe_parse_item(lexer));
        if (!qe_lexer_accept(lexer, QE_TOKEN_COMMA))
            break;
    }
    qe_expect_partner(lexer, &bracket);
    return qe_node_connective(lexer->job, QE_KIND_AND, items);
}

/* A quantifier's body runs as far as it can, and so takes the commas of the list around it. */
bool qe_accept_joining_comma(qe_lexer *lexer)
{
    const qe_lines *around = lexer->lines;
    while (around != NULL && around->enclosure == QE_IN_BODY)
        around = around->outer;
    if (lexer->token.kind != QE_TOKEN_COMMA || around == NULL || around->enclosure != QE_IN_LIST)
        return false;
    bool is_after_number = lexer->previous.kind == QE_TOKEN_NUMBER;
    qe_token comma = qe_lexer_take(lexer), *next = &lexer->token;
    if (is_after_number && !comma.is_after_blank && next->kind == QE_TOKEN_NUMBER &&
        !next->is_after_blank)
        QE_SYNTAX_ERROR(lexer->job, &comma,
                        "a comma does not stand in a number; write numbers as 1.5 and 1000, and "
                        "put a space after a comma that joins formulas");
    lexer->lines->start = next->start;
    lexer->lines->column = next->column;
    return next->kind != QE_TOKEN_END && next->kind != QE_TOKEN_STOP &&
           qe_bracket_step(next->kind) >= 0;
}
