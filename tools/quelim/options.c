#include "options.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "questions.h"

const char HELP[] =
    "Usage: quelim [COMMAND] [OPTIONS] [FILE... | - | -e FORMULA]\n"
    "\n"
    "Prints a formula without quantifiers that is equivalent to the one given, or runs an\n"
    "SMT-LIB script. Variables range over the algebraic closure of the field: over QQ, the\n"
    "complex numbers. For real numbers and inequalities use the field RR.\n"
    "\n"
    "Commands:\n"
    "  solve              the solutions, case by case, with each unknown alone on its side\n"
    "  count              the number of solutions, by conditions on the parameters\n"
    "  minimize, maximize the exact optimum of --objective, under RR\n"
    "  plot               an SVG picture of a set in one or two variables, under RR\n"
    "  groebner           the reduced Groebner basis of a conjunction of equations\n"
    "  cells              the non-empty sets where each polynomial is zero, or has one sign\n"
    "  sample             a solution; under RR, one on every connected component\n"
    "  model              one solution, or a counterexample to a universal formula\n"
    "  components         the irreducible components of the closure of the solutions\n"
    "  certificate        identities that prove a true universal or a false existential sentence\n"
    "  verify             whether a second input, an answer, is right; by another method\n"
    "  print              the formula as it was read, in the notation of --to\n"
    "\n"
    "Options:\n"
    "  -e FORMULA         read this instead of a file or standard input\n"
    "  --field F          QQ (the default), RR, GF(p), GF(p^k, w), QQ(t), QQ[i]/(i^2 + 1), ...\n"
    "  --method M         auto (the default); cgs, gcd, hybrid, resultant, grigoriev or\n"
    "                     eliminant; under RR simplex, vs, cad, bkr, critical, sturm,\n"
    "                     hermite, quadratic or discriminant\n"
    "  --for X,Y          the unknowns, in order; all the free variables by default\n"
    "  --objective E      the term to minimize or maximize\n"
    "  --range X=A:B,...  the axes of a plot\n"
    "  --readable         give each coordinate of a sample or a model in a closed form\n"
    "  --assume FORMULA   the answer need be right only where this holds\n"
    "  --canonical        print the same text for all equivalent problems\n"
    "  --certify          use only steps that prove their result\n"
    "  --error-bound P    the risk allowed to random choices of field elements\n"
    "  --points           follow each cell with its sample points\n"
    "  --absolute         give components over the algebraic closure\n"
    "  --digits N         the digits of approximations\n"
    "  --to S             text (the default), json, smtlib, latex, mathematica, redlog,\n"
    "                     singular or sympy\n"
    "  --batch            print a line of JSON for each input, as with several files\n"
    "  --smtlib           an SMT-LIB session: answer each command as it arrives\n"
    "  --timeout SECONDS  stop after this long; in a session, for each command\n"
    "  --memory MIB       stop if the work needs more than this\n"
    "  --threads N        use at most this many threads\n"
    "  --seed N           the seed of random choices\n"
    "  --stats            report the work done, on standard error\n"
    "  --trace            show where the time went, on standard error\n"
    "  --help, --version\n"
    "\n"
    "Formulas use = != < <= > >= + - * / ^, not, and, or, ->, <->, exists x, y: F and forall x: "
    "F.\n"
    "Under RR they may have abs, min, max, sqrt, x^(p/q) and root(P, t, k). A request pasted from\n"
    "Mathematica, SymPy, Redlog or QEPCAD runs the matching command.\n"
    "\n"
    "Examples:\n"
    "  quelim -e 'exists x: a*x^2 + b*x + c = 0'\n"
    "  quelim -e 'exists u, v: x = u*v and y = u*v^2 and z = u^2'\n"
    "  quelim --field 'GF(2)' -e 'forall x, y: x^2 = y^2 -> x = y'\n"
    "  quelim --field RR -e 'forall x: x^2 + b*x + c > 0'\n"
    "  quelim solve --field RR --for x -e 'x^2 + b*x + c < 0'\n"
    "  quelim maximize --field RR --objective 'x*y' -e 'x^2 + y^2 <= 1'\n"
    "  quelim groebner -e 'x^2 + y^2 = 1 and x*y = 2'\n"
    "  quelim sample -e 'x^2 + y^2 = 1 and x*y = 2'\n"
    "\n"
    "Exit status: 0 answered, 1 internal or I/O failure, 2 bad input, 3 limit reached.\n";

static bool complain(const char *subject, const char *complaint)
{
    (void)fprintf(stderr, "quelim: %s: %s\nTry 'quelim --help'.\n", subject, complaint);
    return false;
}

static bool read_amount(double *amount, const char *option, const char *text)
{
    char *end = NULL;
    *amount = strtod(text, &end);
    return (*end == '\0' && *amount > 0 && *amount <= 1e12) ||
           complain(option, "expected a number above 0");
}

static bool read_count(uint64_t *count, const char *option, const char *text, uint64_t most)
{
    char *end = NULL;
    errno = 0;
    *count = strtoull(text, &end, 10);
    return (*text >= '0' && *text <= '9' && *end == '\0' && errno == 0 && *count <= most) ||
           complain(option, "expected a whole number, 0 or more");
}

static bool add_input(options *parsed, input given)
{
    if (given.path != NULL && strcmp(given.path, "-") == 0)
        given.path = NULL;
    parsed->inputs[parsed->input_count++] = given;
    return true;
}

static bool set_value(options *parsed, const char *option, const char *value)
{
    if (strcmp(option, "-e") == 0)
        return add_input(parsed, (input){NULL, value});
    if (strcmp(option, "--method") == 0)
        return qe_method_from_name(&parsed->method, value) == QE_OK ||
               complain(option, qe_last_error());
    if (strcmp(option, "--to") == 0)
        return qe_syntax_from_name(&parsed->syntax, value) == QE_OK ||
               complain(option, qe_last_error());
    if (strcmp(option, "--timeout") == 0)
        return read_amount(&parsed->timeout, option, value);
    if (strcmp(option, "--memory") == 0)
        return read_amount(&parsed->memory_mib, option, value);
    if (strcmp(option, "--threads") == 0)
        return read_count(&parsed->threads, option, value, UINT_MAX);
    if (strcmp(option, "--seed") == 0)
        return read_count(&parsed->seed, option, value, UINT64_MAX);
    if (strcmp(option, "--digits") == 0)
        return read_count(&parsed->digits, option, value, UINT_MAX);
    if (strcmp(option, "--error-bound") == 0)
        return read_amount(&parsed->error_bound, option, value) &&
               (parsed->error_bound < 1 || complain(option, "expected a probability below 1"));
    if (strcmp(option, "--range") == 0)
        return is_range(parsed->range = value) ||
               complain(option, "expected one or two ranges, as in a=-2:2,b=0:1");
    *(strcmp(option, "--field") == 0       ? &parsed->field
      : strcmp(option, "--for") == 0       ? &parsed->unknowns
      : strcmp(option, "--objective") == 0 ? &parsed->objective
                                           : &parsed->assumption) = value;
    return true;
}

static bool takes_value(const char *option)
{
    static const char *const VALUED[] = {"-e",          "--field",       "--method",  "--to",
                                         "--timeout",   "--memory",      "--threads", "--seed",
                                         "--digits",    "--error-bound", "--assume",  "--for",
                                         "--objective", "--range",       NULL};
    for (const char *const *name = VALUED; *name != NULL; name++)
        if (strcmp(option, *name) == 0)
            return true;
    return false;
}

static bool *find_flag(options *parsed, const char *option)
{
    if (strcmp(option, "--certify") == 0)
        return &parsed->certify;
    if (strcmp(option, "--canonical") == 0)
        return &parsed->canonical;
    if (strcmp(option, "--points") == 0)
        return &parsed->points;
    if (strcmp(option, "--absolute") == 0)
        return &parsed->absolute;
    if (strcmp(option, "--readable") == 0)
        return &parsed->readable;
    if (strcmp(option, "--batch") == 0)
        return &parsed->batch;
    if (strcmp(option, "--smtlib") == 0)
        return &parsed->smtlib;
    if (strcmp(option, "--stats") == 0)
        return &parsed->stats;
    if (strcmp(option, "--trace") == 0)
        return &parsed->trace;
    if (strcmp(option, "--version") == 0)
        return &parsed->version;
    return strcmp(option, "--help") == 0 || strcmp(option, "-h") == 0 ? &parsed->help : NULL;
}

/* Reads the option at *next, with its value after '=' or in the following argument. */
static bool read_option(options *parsed, char ***next)
{
    char *option = **next, *equals = strchr(option, '=');
    bool *flag = find_flag(parsed, option);
    if (flag != NULL)
        return *flag = true;
    if (equals != NULL)
        *equals = '\0';
    if (!takes_value(option))
        return complain(option,
                        equals && find_flag(parsed, option) ? "takes no value" : "no such option");
    const char *value = equals != NULL ? equals + 1 : *++*next;
    return value != NULL ? set_value(parsed, option, value) : complain(option, "needs a value");
}

static bool fits_command(options *parsed)
{
    const command *chosen = parsed->command;
    parsed->input_count += parsed->input_count == 0;
    parsed->batch |= parsed->input_count > chosen->input_count;
    if (chosen->input_count > 1 && (parsed->batch || parsed->input_count < chosen->input_count))
        return complain(chosen->name, "needs a problem and an answer");
    for (size_t i = 0; parsed->batch && i < parsed->input_count; i++)
        if (parsed->inputs[i].path != NULL && strcmp(parsed->inputs[i].path, "=") == 0)
            return complain("=", "give a formula with -e, in quotes");
    if (parsed->smtlib &&
        (parsed->batch || chosen != &ELIMINATE || parsed->canonical || parsed->assumption != NULL))
        return complain("--smtlib", "takes one input, and no command, --assume or --canonical");
    if (parsed->points && chosen != find_command("cells"))
        return complain("--points", "belongs to the command cells");
    if (parsed->absolute && chosen != find_command("components"))
        return complain("--absolute", "belongs to the command components");
    /* With no command, a request may name one. */
    return (chosen == &ELIMINATE && !parsed->smtlib) || suits(parsed, chosen);
}

bool suits(const options *given, const command *chosen)
{
    if (chosen != &ELIMINATE && given->canonical && (chosen->takes & TAKES_ASSUMPTION) != 0)
        return complain(chosen->name, "does not take --canonical");
    if ((chosen->takes & TAKES_ASSUMPTION) == 0 && (given->canonical || given->assumption != NULL))
        return complain(chosen->name, "takes neither --canonical nor --assume");
    if ((chosen->takes & TAKES_UNKNOWNS) == 0 && given->unknowns != NULL)
        return complain("--for",
                        "belongs to the commands solve, count, minimize, maximize and plot");
    if ((chosen->takes & TAKES_OBJECTIVE) == 0 && given->objective != NULL)
        return complain("--objective", "belongs to the commands minimize and maximize");
    if ((chosen->takes & TAKES_READABLE) == 0 && given->readable)
        return complain("--readable", "belongs to the commands sample and model");
    if ((chosen->takes & TAKES_RANGE) == 0)
        return given->range == NULL || complain("--range", "belongs to the command plot");
    if (given->range != NULL && given->unknowns != NULL)
        return complain("--range", "names the axes too, so it does not go with --for");
    return given->syntax == QE_SYNTAX_TEXT ||
           complain(chosen->name, "writes SVG, and does not take --to");
}

bool parse_options(options *parsed, int count, char **arguments)
{
    parsed->digits = 15;
    bool options_ended = false, ok = true;
    for (char **next = arguments + 1; ok && next < arguments + count; next++) {
        if (!options_ended && strcmp(*next, "--") == 0)
            options_ended = true;
        else if (!options_ended && (*next)[0] == '-' && (*next)[1] != '\0')
            ok = read_option(parsed, &next);
        else if (!options_ended && parsed->command == NULL && find_command(*next) != NULL)
            parsed->command = find_command(*next);
        else
            ok = add_input(parsed, (input){*next, NULL});
    }
    if (parsed->command == NULL)
        parsed->command = &ELIMINATE;
    return ok && (parsed->help || parsed->version || fits_command(parsed));
}
