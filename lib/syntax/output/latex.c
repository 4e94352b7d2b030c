/* Names in LaTeX's math mode. Every letter of a name shows in its spelling. */
#include <string.h>

#include "syntax/decode.h"
#include "syntax/output/notation.h"
#include "syntax/text/lexer.h"

static const char COMMANDS[] =
    " alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma"
    " sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi"
    " Omega ";

/* Each character and its spelling. The subscripts are for use inside one. */
static const char *const SPECIAL[][2] = {
    {"ℓ", "\\ell"},
    {"µ", "\\mu"},
    {"ϑ", "\\vartheta"},
    {"ϕ", "\\varphi"},
    {"ϖ", "\\varpi"},
    {"ϱ", "\\varrho"},
    {"ϵ", "\\varepsilon"},
    {"ₐ", "a"},
    {"ₑ", "e"},
    {"ₕ", "h"},
    {"ᵢ", "i"},
    {"ⱼ", "j"},
    {"ₖ", "k"},
    {"ₗ", "l"},
    {"ₘ", "m"},
    {"ₙ", "n"},
    {"ₒ", "o"},
    {"ₚ", "p"},
    {"ₛ", "s"},
    {"ₜ", "t"},
    {"ₓ", "x"},
};

static const char *piece(qe_job *job, const char *start, size_t length)
{
    qe_text *text = qe_text_new(job);
    qe_text_add_span(job, text, start, length);
    return text->chars;
}

/* NULL if the table lacks the text. */
static const char *special_spelling(const char *text)
{
    for (size_t i = 0; i < sizeof SPECIAL / sizeof SPECIAL[0]; i++)
        if (strcmp(text, SPECIAL[i][0]) == 0)
            return SPECIAL[i][1];
    return NULL;
}

/* A part of a name in ASCII letters and digits, or NULL if it has a letter with no such form. */
static const char *ascii_form(qe_job *job, const char *part)
{
    qe_text *form = qe_text_new(job);
    for (size_t length = 0; *part != '\0'; part += length) {
        uint32_t code = qe_code_point(part, &length);
        const char *letter = piece(job, part, length), *special = special_spelling(letter);
        size_t before = form->length;
        if (special != NULL && qe_is_subscript(code))
            qe_text_add(job, form, special);
        else
            qe_add_plain_name(job, form, letter);
        if (code >= 0x80 && form->length == before)
            return NULL;
    }
    return form->chars;
}

static void add_between(qe_job *job, qe_text *out, const char *open, const char *text,
                        const char *close)
{
    qe_text_add(job, out, open);
    qe_text_add(job, out, text);
    qe_text_add(job, out, close);
}

/* Math mode takes no accented or Cyrillic letters, so a part with one is set as text. */
static void add_part(qe_job *job, qe_text *out, const char *part, bool is_stem)
{
    const char *special = special_spelling(part), *ascii = ascii_form(job, part);
    if (special != NULL)
        qe_text_add(job, out, special);
    else if (ascii == NULL)
        add_between(job, out, "\\textit{", piece(job, part, strcspn(part, "[(])")), "}");
    else if (is_stem && qe_is_among(ascii, COMMANDS))
        add_between(job, out, "\\", ascii, "");
    else if (is_stem && strlen(ascii) > 1)
        add_between(job, out, "\\mathit{", ascii, "}");
    else
        qe_text_add(job, out, ascii);
    if (ascii == NULL) /* the indices of x_é[1] */
        qe_add_plain_name(job, out, part + strcspn(part, "[("));
}

static size_t stem_length(const char *name)
{
    size_t length = 0, bytes = 0;
    while (strchr("0123456789_[(", name[length]) == NULL &&
           !qe_is_subscript(qe_code_point(name + length, &bytes)))
        length += bytes;
    return length;
}

/* What follows the first letters is a subscript. That of x_ is its underscore. */
bool qe_spell_latex(qe_job *job, qe_text *out, const char *name)
{
    size_t length = stem_length(name);
    const char *rest = name + length;
    add_part(job, out, piece(job, name, length), true);
    for (const char *part = rest, *before = "_{"; *part != '\0'; before = ",") {
        part += strspn(part, "_[(,");
        qe_text_add(job, out, before);
        add_part(job, out, piece(job, part, strcspn(part, "_,")), false);
        part += strcspn(part, "_,");
    }
    if (*rest != '\0')
        qe_text_add(job, out, rest[strspn(rest, "_")] == '\0' ? "\\_}" : "}");
    return length > 0;
}
