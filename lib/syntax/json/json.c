/* A parser of JSON that keeps the place of each value, for error messages. */
#include "syntax/json/json.h"

#include <stdlib.h>
#include <string.h>

static void skip_blanks(qe_cursor *c)
{
    while (qe_blank_length(c->at) > 0)
        qe_cursor_skip(c, qe_blank_length(c->at));
}

bool qe_looks_like_json(const char *text)
{
    qe_cursor c = {text, 1, 1};
    skip_blanks(&c);
    if (*c.at != '{')
        return false;
    qe_cursor_skip(&c, 1);
    skip_blanks(&c);
    return strchr("\"'}", *c.at) != NULL; /* and not a list of formulas */
}

_Noreturn static void unexpected(qe_job *job, const qe_cursor *c, const char *wanted)
{
    QE_SYNTAX_ERROR(job, c, "expected %s in the JSON", wanted);
}

static bool accept(qe_cursor *c, char wanted)
{
    skip_blanks(c);
    bool is_there = *c->at == wanted;
    qe_cursor_skip(c, is_there);
    return is_there;
}

static uint32_t read_escape(qe_job *job, qe_cursor *c)
{
    static const char WRITTEN[] = "\"\\/bfnrt", MEANT[] = "\"\\/\b\f\n\r\t";
    const char *plain = c->at[1] != '\0' ? strchr(WRITTEN, c->at[1]) : NULL;
    if (plain == NULL && (c->at[1] != 'u' || strspn(c->at + 2, "0123456789abcdefABCDEF") < 4))
        unexpected(job, c, "an escape");
    char digits[5] = {0};
    memcpy(digits, c->at + 2, plain == NULL ? 4 : 0);
    qe_cursor_skip(c, plain == NULL ? 6 : 2);
    return plain != NULL ? (uint32_t)MEANT[plain - WRITTEN] : (uint32_t)strtoul(digits, NULL, 16);
}

static void read_string(qe_job *job, qe_cursor *c, qe_text *text)
{
    for (;;) {
        size_t length = strcspn(c->at, "\"\\");
        qe_text_add_span(job, text, c->at, length);
        qe_cursor_skip(c, length);
        if (*c->at != '\\')
            break;
        uint32_t code = read_escape(job, c);
        if (code >> 10 == 0x36 && *c->at == '\\') /* the first half of a surrogate pair */
            code = 0x10000 + ((code & 0x3ff) << 10 | (read_escape(job, c) & 0x3ff));
        qe_text_add_code_point(job, text, code == 0 || code >> 11 == 0x1b ? 0xfffd : code);
    }
    if (!accept(c, '"'))
        unexpected(job, c, "the end of a string");
}

static const qe_json *read_value(qe_job *job, qe_cursor *c);

static void read_items(qe_job *job, qe_cursor *c, qe_json *value, char closing)
{
    value->items = qe_retain(qe_json_list_new(job));
    if (accept(c, closing))
        return;
    qe_scope scope = qe_scope_open(job);
    do {
        if (value->kind == QE_JSON_OBJECT) {
            qe_json_list_push(job, value->items,
                              qe_json_expect(job, read_value(job, c), QE_JSON_STRING));
            if (!accept(c, ':'))
                unexpected(job, c, "':'");
        }
        qe_json_list_push(job, value->items, read_value(job, c));
        qe_scope_close(job, scope);
    } while (accept(c, ','));
    if (!accept(c, closing))
        unexpected(job, c, closing == '}' ? "',' or '}'" : "',' or ']'");
}

static const qe_json *read_value(qe_job *job, qe_cursor *c)
{
    qe_descend(job);
    skip_blanks(c);
    qe_json *value = QE_RECORD(job, qe_json, 2);
    *value = (qe_json){NULL, NULL, QE_JSON_WORD, c->line, c->column};
    if (*c->at == '{' || *c->at == '[') {
        value->kind = *c->at == '{' ? QE_JSON_OBJECT : QE_JSON_ARRAY;
        qe_cursor_skip(c, 1);
        read_items(job, c, value, value->kind == QE_JSON_OBJECT ? '}' : ']');
        return value;
    }
    value->text = qe_retain(qe_text_new(job));
    size_t length = strspn(c->at, "+-.0123456789Eaeflnrstu");
    if (length == 0 && !accept(c, '"'))
        unexpected(job, c, "a value");
    qe_text_add_span(job, value->text, c->at, length);
    qe_cursor_skip(c, length);
    if (length == 0) {
        value->kind = QE_JSON_STRING;
        read_string(job, c, value->text);
    }
    return value;
}

const qe_json *qe_parse_json(qe_job *job, const char *text)
{
    qe_cursor c = {text, 1, 1};
    const qe_json *value = read_value(job, &c);
    skip_blanks(&c);
    if (*c.at != '\0')
        unexpected(job, &c, "just one document");
    return value;
}

const qe_json *qe_json_expect(qe_job *job, const qe_json *value, qe_json_kind kind)
{
    static const char *const KINDS[] = {"an object", "an array", "a string", "a number"};
    if (value->kind != kind)
        unexpected(job, &(qe_cursor){NULL, value->line, value->column}, KINDS[kind]);
    return value;
}

const qe_json *qe_json_find(qe_job *job, const qe_json *object, const char *key, qe_json_kind kind)
{
    const qe_json_list *items = qe_json_expect(job, object, QE_JSON_OBJECT)->items;
    for (size_t i = 0; i < items->length; i += 2)
        if (strcmp(items->items[i]->text->chars, key) == 0)
            return qe_json_expect(job, items->items[i + 1], kind);
    return NULL;
}

const qe_json *qe_json_get(qe_job *job, const qe_json *object, const char *key, qe_json_kind kind)
{
    const qe_json *member = qe_json_find(job, object, key, kind);
    if (member == NULL)
        QE_SYNTAX_ERROR(job, object, "this object has no \"%s\"", key);
    return member;
}
