/* Refuses calls of functions, and tells them apart from indexed variables and from products. */
#include <string.h>

#include "syntax/text/doubts.h"

/* These may take their argument without brackets, as in "sin x". */
static const char ELEMENTARY[] =
    " abs acos acosh acot acoth acsc acsch arccos arccosh arccot arccoth arccsc arccsch arcosh"
    " arcsec arcsech arcsin arcsinh arctan arctanh arctg arsinh artanh asec asech asin asinh atan"
    " atanh cbrt ceil ceiling conj cos cosec cosh cot coth csc csch ctg det erf erfc exp floor gcd"
    " lcm lg ln log max min sec sech sgn sign signum sin sinc sinh sqrt tan tanh ";

static const char OF_ONE_ARGUMENT[] =
    " airyai airybi arg argument bell bellb bernoulli bernoullib bigint boole catalan catalannumber"
    " chop conjugate csgn cuberoot decimal denom denominator digamma diracdelta doublefactorial"
    " ellipe ellipk elliptice elliptick entier erfi euler eulere eulerphi evalf expand expm fabs "
    "factor"
    " factorial fibonacci fix float frac fraction fractionalpart harmonic harmonicnumber heaviside"
    " heavisidetheta identity ilog im imag int integer integerpart ithprime lambertw lgamma"
    " loggamma lucas lucasl minus mobius moebius moebiusmu mpf mpq mpz nextprime norm nsimplify"
    " number numbpart numer numerator partitionsp prevprime prime primepi primorial productlog qq"
    " ramp rational rationalize re real realabs round rr simplify sqr square subfactorial sympify"
    " totient trunc unitstep zeta zz ";

/* These take several arguments, so with just one number after it each is an indexed variable. */
static const char OF_MORE_ARGUMENTS[] =
    " add besseli besselj besselk bessely binom binomial bitand bitor bitxor chebyshevt chebyshevu"
    " choose clip comb complex crootof diff div divide divisorsigma expt fallingfactorial fmod"
    " hermite hermiteh hypot igcd ilcm iquo irem iroot jacobi jacobisymbol kroneckerdelta laguerre"
    " laguerrel legendre legendrep levicivita list maximum mean median minimum mod modp mods mul"
    " multinomial ncr nthroot perm plus pochhammer polygamma polylog pow power powermod product quo"
    " quotient real_root rem remainder risingfactorial root rootof stirling stirlings subtract sum"
    " surd times ";

/* In lower case these are ordinary names of variables. */
static const char CAPITALISED[] = " beta gamma ";

/* A name in lower case, without its indices and without the digits of log10, log_2 or atan2. */
static const char *stem_of(qe_job *job, const qe_token *name, bool *has_suffix)
{
    size_t word = qe_word_length(name->start), length = word;
    while (length > 0 && strchr("0123456789_", name->start[length - 1]) != NULL)
        length--;
    bool is_logarithm = word > 3 && strncmp(name->start, "log", 3) == 0 &&
                        (name->start[3] == '_' || name->start[3] == '\xe2');
    length = is_logarithm ? 3 : length;
    *has_suffix = length < word;
    return qe_text_folded(job, qe_substring(job, name->start, length))->chars;
}

static bool ends_with(const char *text, const char *end)
{
    return strlen(text) >= strlen(end) && strcmp(text + strlen(text) - strlen(end), end) == 0;
}

/* Mathematica's families of functions, such as EllipticF and Hypergeometric2F1. */
static bool is_in_family(const qe_token *name)
{
    static const char *const FAMILIES[] = {"Arc",      "Bessel",  "Digit",  "Divisor",
                                           "Elliptic", "Euler",   "Factor", "Hypergeometric",
                                           "Integer",  "Inverse", "Jacobi", "Polynomial",
                                           "Prime",    "Random"};
    for (size_t i = 0; i < sizeof FAMILIES / sizeof FAMILIES[0]; i++) {
        size_t length = strlen(FAMILIES[i]);
        if (strncmp(name->start, FAMILIES[i], length) != 0)
            continue;
        const char *next = name->start + length + strspn(name->start + length, "0123456789");
        return *next >= 'A' && *next <= 'Z';
    }
    return false;
}

typedef enum { UNKNOWN, IS_ELEMENTARY, TAKES_ONE, TAKES_MORE } function_kind;

static function_kind kind_of(qe_job *job, const qe_token *name)
{
    if (qe_word_length(name->start) == 1)
        return UNKNOWN;
    bool has_suffix = false;
    const char *stem = stem_of(job, name, &has_suffix);
    if (has_suffix && !qe_is_among(stem, " atan exp expm factorial ilog log stirling stirlings "))
        return UNKNOWN;
    if (qe_is_among(stem, ELEMENTARY) || ends_with(stem, "sqrt"))
        return IS_ELEMENTARY;
    if (qe_is_among(stem, OF_ONE_ARGUMENT) || is_in_family(name) ||
        (*name->start < 'a' && qe_is_among(stem, CAPITALISED)))
        return TAKES_ONE;
    return qe_is_among(stem, OF_MORE_ARGUMENTS) ? TAKES_MORE : UNKNOWN;
}

/* Whether the indices of a name such as max(1,2) are really arguments. No system calls a function
 * as in max[1], and SymPy writes a half as S(1)/2. */
static bool has_arguments(const qe_lexer *lexer, const qe_token *name)
{
    size_t word = qe_word_length(name->start);
    const char *indices = name->start + word;
    if (word == name->length)
        return false;
    bool is_single = strspn(indices + 1, "0123456789") + 2 == name->length - word;
    if (word == 1 && *name->start == 'S' && *indices == '(' && is_single)
        return name->start[name->length] == '/' &&
               strspn(name->start + name->length + 1, "0123456789") > 0;
    function_kind kind = kind_of(lexer->job, name);
    if (is_single && (kind == TAKES_MORE || (*indices == '[' && *name->start >= 'a')))
        return false;
    return kind != UNKNOWN;
}

/* Whether an argument follows without a bracket of its own, as in "sin x" and "sin^2 (x)". */
static bool is_applied(qe_lexer ahead, const qe_token *name)
{
    qe_token_kind next = ahead.token.kind;
    bool is_raised = next == QE_TOKEN_POWER || next == QE_TOKEN_SUPERSCRIPT;
    if (!(is_raised || qe_is_factor_beside(&ahead.token)) ||
        qe_word_length(name->start) < name->length)
        return false;
    if (kind_of(ahead.job, name) != IS_ELEMENTARY && !qe_token_is(name, "Re") &&
        !qe_token_is(name, "Im"))
        return false;
    if (is_raised && qe_lexer_take(&ahead).kind == QE_TOKEN_POWER) {
        qe_lexer_accept(&ahead, QE_TOKEN_MINUS);
        qe_lexer_skip_group(&ahead);
    }
    return qe_is_factor_beside(&ahead.token);
}

static bool is_bracket_next(const qe_lexer *lexer)
{
    return lexer->token.kind == QE_TOKEN_OPEN || lexer->token.kind == QE_TOKEN_OPEN_BRACKET;
}

bool qe_has_comma(qe_lexer ahead)
{
    qe_lexer_take(&ahead);
    while (ahead.token.kind != QE_TOKEN_COMMA && ahead.token.kind != QE_TOKEN_END &&
           qe_bracket_step(ahead.token.kind) >= 0)
        qe_lexer_skip_group(&ahead);
    return ahead.token.kind == QE_TOKEN_COMMA;
}

static _Noreturn void refuse_known(const qe_lexer *lexer, const qe_token *name)
{
    if (qe_token_is_like(name, "sqrt") && !lexer->field->is_real && is_bracket_next(lexer) &&
        !qe_has_comma(*lexer)) {
        qe_lexer after = *lexer;
        qe_lexer_skip_group(&after);
        const char *start = lexer->token.start + 1, *end = after.previous.start;
        if (qe_bracket_step(after.previous.kind) < 0 && end > start)
            qe_refuse_sqrt(lexer, name, start, end);
    }
    QE_SYNTAX_ERROR(lexer->job, name,
                    "there are no functions such as '%.*s' here; formulas under RR have abs(e), "
                    "min(e, f), max(e, f), sqrt(e) and root(P, t, k)",
                    qe_quoted_length(name->start, qe_word_length(name->start)), name->start);
}

static _Noreturn void refuse_unknown(const qe_lexer *lexer, const qe_token *name)
{
    int length = qe_quoted_length(name->start, name->length);
    if (qe_has_comma(*lexer))
        QE_SYNTAX_ERROR(
            lexer->job, name,
            "there are no functions; if these are a variable's indices, they must be whole "
            "numbers without spaces, as in a[1,2]");
    if (lexer->token.kind == QE_TOKEN_OPEN_BRACKET)
        QE_SYNTAX_ERROR(
            lexer->job, name,
            "there are no functions; an index must be a whole number without spaces, as in "
            "a[1], and only round brackets can enclose a factor");
    QE_SYNTAX_ERROR(
        lexer->job, name,
        "there are no functions: if '%.*s' is one, write out its value; only if it is a "
        "variable that multiplies the bracket, put '*' between them",
        length, name->start);
}

static bool has_touching_bracket(const qe_lexer *lexer)
{
    const qe_token *next = &lexer->token;
    return is_bracket_next(lexer) && !next->is_on_new_line &&
           (next->kind == QE_TOKEN_OPEN_BRACKET || !next->is_after_blank);
}

bool qe_is_call_next(const qe_lexer *lexer)
{
    qe_lexer ahead = *lexer;
    qe_token name = qe_lexer_take(&ahead);
    if (qe_is_declared(lexer, &name))
        return false;
    if (qe_word_length(name.start) < name.length)
        return has_arguments(lexer, &name);
    return has_touching_bracket(&ahead) || (is_bracket_next(&ahead) && is_applied(ahead, &name));
}

void qe_refuse_call(const qe_lexer *lexer, const qe_token *name)
{
    bool is_call = has_touching_bracket(lexer);
    if (is_call && (kind_of(lexer->job, name) == UNKNOWN || qe_is_declared(lexer, name)))
        refuse_unknown(lexer, name);
    if (is_call ||
        ((has_arguments(lexer, name) || is_applied(*lexer, name)) && !qe_is_declared(lexer, name)))
        refuse_known(lexer, name);
}
