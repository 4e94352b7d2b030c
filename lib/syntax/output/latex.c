/* Names in LaTeX's math mode. Every letter of a name shows in its spelling. */
#include <string.h>

#include "syntax/output/notation.h"
#include "syntax/text/lexer.h"

static const char COMMANDS[] =
    " alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma"
    " sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi"
    " Omega ";

/* Variant forms of letters, with their commands. */
static const char *const SPECIAL[][2] = {
    {"ℓ", "\\ell"},   {"µ", "\\mu"},     {"ϑ", "\\vartheta"},   {"ϕ", "\\varphi"},
    {"ϖ", "\\varpi"}, {"ϱ", "\\varrho"}, {"ϵ", "\\varepsilon"},
};

/* Each subscript letter, followed by its plain form. */
static const char SUBSCRIPTS[] = "ₐaₑeₕhᵢiⱼjₖkₗlₘmₙnₒoₚpₛsₜtₓx";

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
        const char *letter = qe_substring(job, part, length);
        const char *subscript = qe_is_subscript(code) ? strstr(SUBSCRIPTS, letter) : NULL;
        size_t before = form->length;
        if (subscript != NULL)
            qe_text_add_span(job, form, subscript + length, 1);
        else
            qe_add_plain_name(job, form, letter);
        if (code >= 0x80 && form->length == before)
            return NULL;
    }
    return form->chars;
}

/* Math mode takes no accented or Cyrillic letters, so a part with one is set as text. */
static void add_part(qe_job *job, qe_text *out, const char *part, bool is_stem)
{
    const char *special = special_spelling(part), *ascii = ascii_form(job, part);
    if (special != NULL)
        qe_text_add(job, out, special);
    else if (ascii == NULL)
        QE_WRITE(job, out, "\\textit{", qe_substring(job, part, strcspn(part, "[(])")), "}");
    else if (is_stem && qe_is_among(ascii, COMMANDS))
        QE_WRITE(job, out, "\\", ascii);
    else if (is_stem && strlen(ascii) > 1)
        QE_WRITE(job, out, "\\mathit{", ascii, "}");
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

/* All that follows the first letters becomes a subscript. For x_ that is the underscore itself. */
bool qe_spell_latex(qe_job *job, qe_text *out, const char *name)
{
    size_t length = stem_length(name);
    const char *rest = name + length;
    add_part(job, out, qe_substring(job, name, length), true);
    for (const char *part = rest, *before = "_{"; *part != '\0'; before = ",") {
        part += strspn(part, "_[(,");
        qe_text_add(job, out, before);
        add_part(job, out, qe_substring(job, part, strcspn(part, "_,")), false);
        part += strcspn(part, "_,");
    }
    if (*rest != '\0')
        qe_text_add(job, out, rest[strspn(rest, "_")] == '\0' ? "\\_}" : "}");
    return length > 0;
}
