/* Helpers for strings, shared by the readers and the writers. */
#include "syntax/strings.h"

#include <string.h>

qe_text *qe_text_add_all(qe_job *job, qe_text *out, const char *const *strings)
{
    for (; *strings != NULL; strings++)
        qe_text_add(job, out, *strings);
    return out;
}

const char *qe_substring(qe_job *job, const char *start, size_t length)
{
    qe_text *text = qe_text_new(job);
    qe_text_add_span(job, text, start, length);
    return text->chars;
}

const char *qe_integer_string(qe_job *job, const fmpz_t integer)
{
    qe_text *text = qe_text_new(job);
    qe_text_add_integer(job, text, integer);
    return text->chars;
}

bool qe_is_among(const char *word, const char *words)
{
    size_t length = strlen(word);
    if (length == 0 || strchr(word, ' ') != NULL)
        return false;
    for (const char *at = words; (at = strstr(at + 1, word)) != NULL;)
        if (at[-1] == ' ' && at[length] == ' ')
            return true;
    return false;
}
