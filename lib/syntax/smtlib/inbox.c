/* Finds where a command ends by its brackets alone. Each byte is looked at once. */
#include "syntax/smtlib/inbox.h"

#include <string.h>

qe_inbox *qe_inbox_new(qe_job *job)
{
    qe_inbox *inbox = QE_RECORD(job, qe_inbox, 1);
    inbox->bytes = qe_retain(qe_text_new(job));
    inbox->line = inbox->column = 1;
    return inbox;
}

/* Waiting until half is taken keeps the cost of copying proportional to the input. */
static void drop_taken(qe_job *job, qe_inbox *inbox)
{
    size_t left = inbox->bytes->length - inbox->taken;
    if (inbox->taken <= left)
        return;
    qe_text *rest = qe_text_new(job);
    qe_text_add_span(job, rest, inbox->bytes->chars + inbox->taken, left);
    QE_ASSIGN(inbox->bytes, rest);
    inbox->scanned -= inbox->taken;
    inbox->taken = 0;
}

void qe_inbox_add(qe_job *job, qe_inbox *inbox, const char *bytes, size_t length)
{
    drop_taken(job, inbox);
    qe_text_add_span(job, inbox->bytes, bytes, length);
}

static bool is_one_of(char byte, const char *set)
{
    return byte != '\0' && strchr(set, byte) != NULL;
}

/* Scans a byte of a string, a quoted symbol or a comment. Two quotes in a string need no care: the
 * first ends it, and the second begins another. */
static bool ends_quotation(qe_inbox *inbox, char byte)
{
    bool is_comment = inbox->closer == '\n';
    if (byte != inbox->closer && !(is_comment && byte == '\r'))
        return false;
    inbox->closer = '\0';
    return !is_comment;
}

/* Scans one byte, and says whether a command has ended. A word ends before the byte after it. */
static bool scan(qe_inbox *inbox)
{
    char byte = inbox->bytes->chars[inbox->scanned];
    bool ends_word = is_one_of(byte, "();|\" \t\r\n");
    if (inbox->is_in_word && ends_word) {
        inbox->is_in_word = false;
        return true;
    }
    inbox->scanned++;
    if (inbox->closer != '\0')
        return ends_quotation(inbox, byte) && inbox->depth == 0;
    if (byte == ')')
        return inbox->depth == 0 || --inbox->depth == 0;
    if (is_one_of(byte, ";|\""))
        inbox->closer = (char)(byte == ';' ? '\n' : byte);
    inbox->depth += byte == '(';
    inbox->is_in_word = !ends_word && inbox->depth == 0;
    return false;
}

qe_piece qe_inbox_take(qe_inbox *inbox)
{
    bool is_complete = false;
    while (!is_complete && inbox->scanned < inbox->bytes->length)
        is_complete = scan(inbox);
    qe_piece piece = {{inbox->bytes->chars + inbox->taken, inbox->line, inbox->column},
                      is_complete || inbox->is_closed ? inbox->scanned - inbox->taken : 0};
    qe_cursor end = piece.start;
    qe_cursor_skip(&end, piece.length);
    inbox->taken += piece.length;
    inbox->line = end.line;
    inbox->column = end.column;
    return piece;
}
