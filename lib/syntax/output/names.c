/* What counts as a name: letters of the common scripts, then digits and '_' too, and perhaps
 * indices as in x[1,2] or x(1). */
#include <string.h>

#include "syntax/text/lexer.h"

/* This ignores the locale, which belongs to the host. */
static bool is_letter(uint32_t c)
{
    return ((c | 32) >= 'a' && (c | 32) <= 'z') || c == 0xb5 ||
           (c >= 0xc0 && c <= 0x24f && c != 0xd7 && c != 0xf7) ||
           (c >= 0x386 && c <= 0x4ff && c != 0x387) || c == 0x210e || c == 0x2113 ||
           (c >= 0x1d400 && c <= 0x1d7cb);
}

bool qe_is_subscript(uint32_t c)
{
    return (c >= 0x2080 && c <= 0x2089) || (c >= 0x2090 && c <= 0x209c) || c == 0x1d62 ||
           c == 0x2c7c;
}

static bool continues_word(uint32_t c)
{
    return is_letter(c) || (c >= '0' && c <= '9') || c == '_' || qe_is_subscript(c);
}

size_t qe_word_length(const char *text)
{
    size_t length = 0;
    for (size_t bytes = 0;
         (length == 0 ? is_letter : continues_word)(qe_code_point(text + length, &bytes));)
        length += bytes;
    return length;
}

static size_t one_index_length(const char *text)
{
    char closing = *text == '[' ? ']' : ')';
    if (*text != '[' && *text != '(')
        return 0;
    for (size_t length = 0;;) {
        size_t digits = strspn(text + length + 1, "0123456789");
        length += 1 + digits;
        if (digits == 0 || text[length] != ',')
            return digits > 0 && text[length] == closing ? length + 1 : 0;
    }
}

size_t qe_index_length(const char *text)
{
    size_t length = 0;
    while (one_index_length(text + length) > 0)
        length += one_index_length(text + length);
    return length;
}

bool qe_token_is_function(const qe_token *token)
{
    static const char *const FUNCTIONS[] = {"abs",  "arccos", "arcsin", "arctan", "cos",
                                            "cosh", "exp",    "ln",     "log",    "sin",
                                            "sinh", "sqrt",   "tan",    "tanh"};
    for (size_t i = 0; i < sizeof FUNCTIONS / sizeof FUNCTIONS[0]; i++)
        if (qe_token_is_like(token, FUNCTIONS[i]))
            return true;
    return false;
}
