/* Reads the S-expressions of an SMT-LIB script, one command at a time and without recursion. */
#include "syntax/smtlib/sexpr.h"

#include <string.h>

static void skip_blanks(qe_cursor *c)
{
    for (size_t length = 1; length > 0; qe_cursor_skip(c, length))
        length = *c->at == ';' ? strcspn(c->at, "\r\n") : qe_blank_length(c->at);
}

static size_t word_length(const char *text)
{
    size_t length = 0;
    for (size_t bytes = 0;
         strchr("();|\"", text[length]) == NULL && qe_blank_length(text + length) == 0;
         length += bytes)
        qe_code_point(text + length, &bytes);
    return length;
}

/* The length includes the delimiters. Within a string, two quotes stand for one. */
static size_t quoted_length(qe_job *job, const qe_sexpr *e)
{
    const char *end = e->start;
    do {
        end = strchr(end + 1, *e->start);
        if (end == NULL)
            QE_SYNTAX_ERROR(job, e, "this %c is never closed", *e->start);
    } while (*++end == '"' && *e->start == '"');
    return (size_t)(end - e->start);
}

static void read_atom(qe_job *job, const qe_script *script, qe_sexpr *e)
{
    char first = *e->start;
    bool is_quoted = first == '|' || first == '"';
    e->length = is_quoted ? quoted_length(job, e) : word_length(e->start);
    e->kind = first == '"'                   ? QE_SEXPR_STRING
              : first == ':'                 ? QE_SEXPR_KEYWORD
              : first >= '0' && first <= '9' ? QE_SEXPR_NUMBER
                                             : QE_SEXPR_SYMBOL;
    if (e->kind != QE_SEXPR_SYMBOL && e->kind != QE_SEXPR_KEYWORD)
        return;
    qe_scope scope = qe_scope_open(job);
    const qe_var *name = qe_var_named(job, e->start + is_quoted, e->length - 2 * is_quoted);
    e->symbol = qe_map_get(job, script->symbols, name, name->hash);
    if (e->symbol == NULL)
        qe_map_put(job, script->symbols, name, name->hash, e->symbol = name);
    qe_scope_close(job, scope);
}

qe_script *qe_script_new(qe_job *job)
{
    qe_script *script = QE_RECORD(job, qe_script, 3);
    script->symbols = qe_retain(qe_map_new(job, qe_var_key_equal));
    script->rest = (qe_cursor){"", 1, 1};
    return script;
}

void qe_script_continue(qe_script *script, const qe_text *text, size_t line, size_t column)
{
    QE_ASSIGN(script->text, text);
    script->rest = (qe_cursor){text->chars, line, column};
}

/* Ends the list at index `open` before the item at `end`, and returns the list around it. */
static size_t close_list(qe_job *job, const qe_script *script, size_t open, size_t end)
{
    const qe_sexpr *bracket = &script->at[end];
    if (open == QE_NOT_FOUND)
        QE_SYNTAX_ERROR(job, bracket, "this ')' closes nothing");
    qe_sexpr *list = &script->at[open];
    size_t outer = list->size;
    list->size = end - open;
    list->length = (size_t)(bracket->start + 1 - list->start);
    return outer;
}

/* While a list is open, its size is the index of the list around it. */
const qe_sexpr *qe_read_command(qe_job *job, qe_script *script)
{
    QE_ASSIGN(script->at, NULL);
    size_t count = 0, open = QE_NOT_FOUND;
    qe_cursor *c = &script->rest;
    for (skip_blanks(c); *c->at != '\0'; skip_blanks(c)) {
        qe_spend(job, 60);
        QE_RESERVE(job, script->at, count + 1);
        qe_sexpr *e = &script->at[count];
        *e = (qe_sexpr){QE_SEXPR_LIST, c->at, 1, c->line, c->column, 0, 1, NULL};
        if (*c->at != ')' && open != QE_NOT_FOUND)
            script->at[open].count++;
        if (*c->at == ')') {
            open = close_list(job, script, open, count);
        } else if (*c->at == '(') {
            e->size = open;
            open = count++;
        } else {
            read_atom(job, script, e);
            count++;
        }
        qe_cursor_skip(c, e->length);
        if (open == QE_NOT_FOUND)
            return script->at;
    }
    if (open != QE_NOT_FOUND)
        QE_SYNTAX_ERROR(job, &script->at[open], "this '(' is never closed");
    return NULL;
}

const qe_sexpr *qe_sexpr_expect(qe_job *job, const qe_sexpr *e, qe_sexpr_kind kind)
{
    static const char *const KINDS[] = {"'('", "a symbol", "a number", "a keyword", "a string"};
    if (e->kind != kind)
        QE_SYNTAX_ERROR(job, e, "expected %s, found '%.*s'", KINDS[kind],
                        (int)FLINT_MIN(e->length, 40), e->start);
    return e;
}

const qe_sexpr *qe_sexpr_item(qe_job *job, const qe_sexpr *list, size_t index)
{
    if (index >= qe_sexpr_expect(job, list, QE_SEXPR_LIST)->count)
        QE_SYNTAX_ERROR(job, list, "this list is too short");
    const qe_sexpr *item = list + 1;
    for (; index > 0; index--)
        item = qe_sexpr_next(item);
    return item;
}

bool qe_sexpr_is(const qe_sexpr *e, const char *symbol_or_keyword)
{
    return e->symbol != NULL && strcmp(e->symbol->name, symbol_or_keyword) == 0;
}

bool qe_sexpr_is_word(const qe_sexpr *e, const char *word)
{
    return qe_sexpr_is(e, word) && *e->start != '|';
}

bool qe_sexpr_is_numeral(const qe_sexpr *e)
{
    return strspn(e->start, "0123456789") == e->length;
}

void qe_sexpr_expect_arguments(qe_job *job, const qe_sexpr *list, size_t least, size_t most)
{
    size_t count = list->count - 1;
    if (count < least || count > most)
        QE_SYNTAX_ERROR(job, list, "'%.*s' has too %s arguments",
                        (int)FLINT_MIN(list[1].length, 40), list[1].start,
                        count < least ? "few" : "many");
}
