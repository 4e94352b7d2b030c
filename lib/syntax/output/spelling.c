/* Which names each system takes as plain variables, and how it quotes others. */
#include <string.h>

#include "syntax/output/notation.h"

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define DIGITS "0123456789"

static const char SMTLIB_WORDS[] =
    " _ ! abs and as assert BINARY Bool cos DECIMAL distinct div echo euler exists exit exp false"
    " forall HEXADECIMAL iff implies Int is_int ite lambda let match mod not NUMERAL or par pi pop"
    " push Real rem reset select sin sqrt store STRING tan to_int to_real true xor ";

static const char REDLOG_WORDS[] =
    " abs algebraic all and array ball begin bex bye catalan clear clearrules comment conj cons"
    " cos define deg den depend det df difference do e else end eq equal equiv euler_gamma ex exp"
    " expt factor false first fix for forall foreach gamma geq go golden_ratio goto greaterp i if"
    " impl in infinity int integer khinchin lambda length leq lessp let lisp list log mat match"
    " matrix max member memq min minus neq nil nodepend not num off on operator or order out part"
    " pause pi plus procedure product quit quotient real recip repeat repl rest retry return"
    " saveas scalar setq share showtime shut sign sin solve sqrt step sub sum symbolic t tan then"
    " times true until when where while write ws ";

static const char SINGULAR_WORDS[] =
    " ASSUME Current ERROR Float GCD IN LIB NF QQ RETURN Standard TRACE Top ZZ alias align and"
    " apply attrib bareiss basering betti bigint bigintmat bracket branchTo break breakpoint char"
    " char_series charstr chinrem cleardenom close coef coeffs continue contract convhull"
    " create_ring cring crossprod datetime dbprint def defined deg degBound degree delete"
    " denominator det diff dim div division dump echo eliminate else envelope eval example"
    " execute exit export exportto extgcd facstd factmodd factorize farey fetch fglm fglmquot"
    " find finduni for forif fprintf freemodule fres frwalk gcd gen getdump groebner help"
    " highcorner hilb hilbRing homog hres ideal if imap impart importfrom indepSet insert int"
    " interpolation interred intersect intmat intvec jacob janet jet kbase keepring kernel kill"
    " killattrib koszul kres laguerre lead leadcoef leadexp leadmonom lift liftstd link list"
    " listvar load lres ludecomp luinverse lusolve map matrix max maxideal memory min minbase"
    " minor minpoly minres mod module modulo monitor monomial mpresmat mres mstd mult multBound"
    " multiplicity nameof names nc_algebra ncalgebra ncols newline newstruct noether not npars"
    " nres nrows number numerator nvars open oppose opposite option or ord ordstr package"
    " pagewidth par par2varRing parameter pardeg parstr pause poly polyBucket preimage prime"
    " primefactors print printf printlevel proc prune pyobject qhweight qrds qring qslimgb quit"
    " quot quote quotient quotient1 quotient2 quotient3 quotient4 quotient5 quotientList random"
    " rank read reduce regularity repart res reservedName reservedNameList resolution restart"
    " resultant return rightstd ring ring_list ringlist rtimer rvar sba setring short simplex"
    " simplify size slimgb smatrix sortvec sprintf sqrfree sres status std stdfglm stdhilb string"
    " subst system syz tensor test timer trace transpose twostd type typeof univariate uressolve"
    " vandermonde var variables varstr vdim vector verbose voice waitall waitfirst wedge weight"
    " weightKB while whileif write ";

/* From U+03B1 on. The capitals are 32 lower. */
static const char *const GREEK[] = {
    "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "varsigma",
    "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"};
enum { GREEK_COUNT = sizeof GREEK / sizeof GREEK[0] };

static bool has_only(const char *name, const char *allowed)
{
    return name[strspn(name, allowed)] == '\0';
}

static bool is_identifier(const char *name)
{
    return strspn(name, LETTERS) > 0 && has_only(name, LETTERS DIGITS "_");
}

void qe_add_plain_name(qe_job *job, qe_text *out, const char *name)
{
    for (const unsigned char *c = (const unsigned char *)name; *c != '\0'; c++) {
        /* A Greek letter has two bytes, of which the first is 0xce or 0xcf. */
        unsigned letter = (*c & 0xfe) == 0xce ? (*c & 0x1fU) << 6 | (c[1] & 0x3fU) : 0;
        bool is_capital = letter < 0x3b1;
        unsigned index = letter - (is_capital ? 0x391 : 0x3b1);
        if (strchr(LETTERS DIGITS, *c) != NULL) {
            qe_text_add_span(job, out, (const char *)c, 1);
        } else if (index < GREEK_COUNT) {
            qe_text_add_span(job, out, &(char){(char)(*GREEK[index] - 32 * is_capital)}, 1);
            qe_text_add(job, out, GREEK[index] + 1);
        } else if (*c == 0xe2 && c[1] == 0x82 && c[2] >= 0x80 && c[2] <= 0x89) {
            qe_text_add_count(job, out, c[2] - 0x80U); /* a subscript */
        }
    }
}

void qe_add_symbol(qe_job *job, qe_text *out, const char *name)
{
    bool is_simple = *name != '\0' && strspn(name, DIGITS) == 0 &&
                     has_only(name, LETTERS DIGITS "~!@$%^&*_-+=<>.?/") &&
                     !qe_is_among(name, " _ ! as exists forall let match par ");
    QE_WRITE(job, out, is_simple ? "" : "|", name, is_simple ? "" : "|");
}

bool qe_spell_smtlib(qe_job *job, qe_text *out, const char *name)
{
    qe_add_symbol(job, out, name);
    return !qe_is_among(name, SMTLIB_WORDS);
}

/* Every built-in name starts with a capital. */
bool qe_spell_mathematica(qe_job *job, qe_text *out, const char *name)
{
    bool is_free =
        is_identifier(name) &&
        (*name >= 'a' || (has_only(name + 1, DIGITS) && !qe_is_among(name, " C D E I K N O ")));
    qe_text_add(job, out, name);
    return is_free && strchr(name, '_') == NULL;
}

bool qe_spell_redlog(qe_job *job, qe_text *out, const char *name)
{
    qe_text_add(job, out, name);
    return is_identifier(name) && !qe_is_among(qe_text_folded(job, name)->chars, REDLOG_WORDS);
}

bool qe_spell_singular(qe_job *job, qe_text *out, const char *name)
{
    qe_text_add(job, out, name);
    return is_identifier(name) && !qe_is_among(name, SINGULAR_WORDS);
}

/* SymPy and Python reserve too many words to list, so all but the plainest names are quoted. */
bool qe_spell_sympy(qe_job *job, qe_text *out, const char *name)
{
    bool is_plain = is_identifier(name) && has_only(name + 1, DIGITS "_") &&
                    !qe_is_among(name, " C E E1 I N O Q S ");
    QE_WRITE(job, out, is_plain ? "" : "Symbol('", name, is_plain ? "" : "')");
    return true;
}
