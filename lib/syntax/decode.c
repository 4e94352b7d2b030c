/* Decodes UTF-8, UTF-16 and Windows-1252, and counts lines and columns. */
#include "syntax/decode.h"

#include <string.h>

uint32_t qe_code_point(const char *text, size_t *length)
{
    const unsigned char *c = (const unsigned char *)text;
    *length = *c < 0x80 ? 1 : *c < 0xe0 ? 2 : *c < 0xf0 ? 3 : 4;
    uint32_t code = *length == 1 ? *c : *c & (0x7fU >> *length);
    for (size_t i = 1; i < *length; i++)
        code = code << 6 | (c[i] & 0x3fU);
    return code;
}

void qe_text_add_code_point(qe_job *job, qe_text *text, uint32_t code)
{
    size_t length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    char bytes[4];
    for (size_t i = length - 1; i > 0; i--, code >>= 6)
        bytes[i] = (char)(0x80 | (code & 0x3f));
    bytes[0] = (char)(length == 1 ? code : (0xf00U >> length) | code);
    qe_text_add_span(job, text, bytes, length);
}

/* It rejects overlong forms, surrogates and code points above U+10FFFF. */
static bool is_utf8(const unsigned char *c, size_t length)
{
    for (size_t i = 0, more = 0; i < length; i += 1 + more) {
        more = c[i] < 0x80 ? 0 : c[i] < 0xe0 ? 1 : c[i] < 0xf0 ? 2 : 3;
        if (more > 0 && (c[i] < 0xc2 || c[i] > 0xf4 || i + more >= length))
            return false;
        for (size_t j = 1; j <= more; j++)
            if ((c[i + j] & 0xc0) != 0x80)
                return false;
        size_t own = 0;
        uint32_t code = more > 1 ? qe_code_point((const char *)c + i, &own) : 0x10000;
        if (code < (more == 2 ? 0x800 : 0x10000) || code > 0x10ffff || code >> 11 == 0x1b)
            return false;
    }
    return true;
}

/* The text starts with its byte-order mark. An unpaired surrogate becomes U+FFFD. */
static void add_utf16(qe_job *job, qe_text *text, const unsigned char *c, size_t length)
{
    size_t high = c[0] == 0xff;
    if (length % 2 == 1)
        qe_fail(job, QE_ERROR_SYNTAX,
                "the text is marked as UTF-16, but has an odd number of bytes");
    for (size_t i = 2; i < length; i += 2) {
        uint32_t code = (uint32_t)c[i + high] << 8 | c[i + 1 - high];
        if (code >> 10 == 0x36 && i + 2 < length && c[i + 2 + high] >> 2 == 0x37) {
            i += 2;
            code = 0x10000 + ((code & 0x3ff) << 10 | (c[i + high] & 3U) << 8 | c[i + 1 - high]);
        }
        qe_text_add_code_point(job, text, code >> 11 == 0x1b ? 0xfffd : code);
    }
}

static void add_windows_1252(qe_job *job, qe_text *text, const unsigned char *c, size_t length)
{
    static const uint16_t FROM_0X80[] = {
        0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd, 0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178};
    for (size_t i = 0; i < length; i++)
        qe_text_add_code_point(job, text, c[i] >> 5 == 4 ? FROM_0X80[c[i] - 0x80] : c[i]);
}

qe_text *qe_decoded(qe_job *job, const void *bytes, size_t length)
{
    const unsigned char *c = bytes;
    qe_text *text = qe_text_new(job);
    size_t mark = length >= 3 && memcmp(c, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
    if (length >= 2 && (memcmp(c, "\xff\xfe", 2) == 0 || memcmp(c, "\xfe\xff", 2) == 0))
        add_utf16(job, text, c, length);
    else if (!is_utf8(c, length))
        add_windows_1252(job, text, c + mark, length - mark);
    else if (length > 0)
        qe_text_add_span(job, text, (const char *)c + mark, length - mark);
    if (strlen(text->chars) < text->length) {
        qe_cursor place = {text->chars, 1, 1};
        qe_cursor_skip(&place, strlen(text->chars));
        QE_SYNTAX_ERROR(
            job, &place,
            "the text has a zero byte; save it as UTF-8, or as UTF-16 with a byte-order mark");
    }
    return text;
}

const char *qe_decoded_string(qe_job *job, const char *string)
{
    return qe_decoded(job, string, strlen(string))->chars;
}

void qe_cursor_skip(qe_cursor *c, size_t bytes)
{
    for (; bytes > 0; bytes--, c->at++) {
        bool ends_line = *c->at == '\n' || (*c->at == '\r' && c->at[1] != '\n');
        c->line += ends_line;
        c->column = ends_line ? 1 : c->column + ((*c->at & 0xc0) != 0x80);
    }
}

size_t qe_blank_length(const char *text)
{
    size_t length = 0;
    uint32_t code = qe_code_point(text, &length);
    bool is_blank = code == ' ' || (code >= '\t' && code <= '\r') || code == 0x1a || code == 0xa0 ||
                    (code >= 0x2000 && code <= 0x200b) || code == 0x202f || code == 0x205f ||
                    code == 0x3000 || code == 0xfeff;
    return is_blank ? length : 0;
}
