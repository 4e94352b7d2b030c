/* How each output syntax spells connectives, relations and arithmetic. */
#include "syntax/output/notation.h"

/* The order of the kinds is: false, true, atom, not, and, or, implies, iff, exists, forall. */
// clang-format off
static const qe_notation TEXT = {
    .name = "text",
    .square_root = "sqrt(@)", .radical = "@^(1/#)", .root = "root(@, $, #)",
    .has_distinct_roots = true, .has_chains = true,
    .equation = {"", " = ", ""},
    .kinds = {{"false", "", ""}, {"true", "", ""}, {"", "", ""}, {"not ", "", ""},
              {"", " and ", ""}, {"", " or ", ""}, {"", " -> ", ""}, {"", " <-> ", ""},
              {"exists ", ": ", ""}, {"forall ", ": ", ""}},
    .relations = {{"", "", " = 0"}, {"", "", " != 0"}, {"", "", " < 0"},
                  {"", "", " <= 0"}, {"", "", " > 0"}, {"", "", " >= 0"}},
    .bound = {"", ", ", ""}, .times = "*", .power = {"", "^", ""}, .fraction = {"", "/", ""},
    .comment = {"  # ", ", ", ""}, .needs_brackets = true,
};

static const qe_notation SMTLIB = {
    .name = "smtlib",
    .equation = {"(= ", " ", ")"},
    .kinds = {{"false", "", ""}, {"true", "", ""}, {"", "", ""}, {"(not ", "", ")"},
              {"(and ", " ", ")"}, {"(or ", " ", ")"}, {"(=> ", " ", ")"}, {"(= ", " ", ")"},
              {"(exists ", " ", ")"}, {"(forall ", " ", ")"}},
    .relations = {{"(= ", "", " 0)"}, {"(distinct ", "", " 0)"}, {"(< ", "", " 0)"},
                  {"(<= ", "", " 0)"}, {"(> ", "", " 0)"}, {"(>= ", "", " 0)"}},
    .bound = {"((", " Real) (", " Real))"}, .comment = {" ; ", ", ", ""}, .spell = qe_spell_smtlib,
};

static const qe_notation LATEX = {
    .name = "latex",
    .square_root = "\\sqrt{@}", .radical = "\\sqrt[#]{@}", .root = "\\mathrm{root}(@, $, #)",
    .has_distinct_roots = true, .has_chains = true, .quotient = {"\\frac{", "}{", "}"},
    .equation = {"", " = ", ""},
    .kinds = {{"\\mathrm{false}", "", ""}, {"\\mathrm{true}", "", ""}, {"", "", ""},
              {"\\lnot ", "", ""}, {"", " \\land ", ""}, {"", " \\lor ", ""},
              {"", " \\rightarrow ", ""}, {"", " \\leftrightarrow ", ""},
              {"\\exists ", " \\colon ", ""}, {"\\forall ", " \\colon ", ""}},
    .relations = {{"", "", " = 0"}, {"", "", " \\neq 0"}, {"", "", " < 0"},
                  {"", "", " \\leq 0"}, {"", "", " > 0"}, {"", "", " \\geq 0"}},
    .bound = {"", ", ", ""}, .times = " ", .power = {"", "^{", "}"},
    .fraction = {"\\frac{", "}{", "}"}, .comment = {" % ", ", ", ""}, .needs_brackets = true,
    .spell = qe_spell_latex,
};

static const qe_notation MATHEMATICA = {
    .name = "mathematica",
    .square_root = "Sqrt[@]", .radical = "Surd[@, #]", .root = "Root[Function[$, @], #]",
    .has_chains = true,
    .equation = {"", " == ", ""},
    .kinds = {{"False", "", ""}, {"True", "", ""}, {"", "", ""}, {"Not[", "", "]"},
              {"", " && ", ""}, {"", " || ", ""}, {"Implies[", ", ", "]"},
              {"Equivalent[", ", ", "]"}, {"Exists[", ", ", "]"}, {"ForAll[", ", ", "]"}},
    .relations = {{"", "", " == 0"}, {"", "", " != 0"}, {"", "", " < 0"},
                  {"", "", " <= 0"}, {"", "", " > 0"}, {"", "", " >= 0"}},
    .bound = {"{", ", ", "}"}, .times = "*", .power = {"", "^", ""}, .fraction = {"", "/", ""},
    .comment = {" (* ", ", ", " *)"}, .needs_brackets = true, .spell = qe_spell_mathematica,
};

static const qe_notation REDLOG = {
    .name = "redlog",
    .equation = {"", " = ", ""},
    .kinds = {{"false", "", ""}, {"true", "", ""}, {"", "", ""}, {"not(", "", ")"},
              {"", " and ", ""}, {"", " or ", ""}, {"", " impl ", ""}, {"", " equiv ", ""},
              {"ex(", ", ", ")"}, {"all(", ", ", ")"}},
    .relations = {{"", "", " = 0"}, {"", "", " <> 0"}, {"", "", " < 0"},
                  {"", "", " <= 0"}, {"", "", " > 0"}, {"", "", " >= 0"}},
    .bound = {"{", ", ", "}"}, .times = "*", .power = {"", "^", ""}, .fraction = {"", "/", ""},
    .comment = {" % ", ", ", ""}, .needs_brackets = true, .folds_case = true,
    .spell = qe_spell_redlog,
};

/* Singular's && and || bind alike, and its truth values are 0 and 1. */
static const qe_notation SINGULAR = {
    .name = "singular", .truncates_quotients = true,
    .equation = {"", " == ", ""},
    .kinds = {{"0", "", ""}, {"1", "", ""}, {"", "", ""}, {"!(", "", ")"},
              {"", " && ", ""}, {"", " || ", ""}, {"(", ") <= (", ")"}, {"(", ") == (", ")"}},
    .relations = {{"", "", " == 0"}, {"", "", " != 0"}, {"", "", " < 0"},
                  {"", "", " <= 0"}, {"", "", " > 0"}, {"", "", " >= 0"}},
    .times = "*", .power = {"", "^", ""}, .fraction = {"", "/", ""},
    .comment = {" /* ", ", ", " */"}, .needs_brackets = true, .spell = qe_spell_singular,
};

static const qe_notation SYMPY = {
    .name = "sympy",
    .square_root = "sqrt(@)", .radical = "real_root(@, #)", .root = "CRootOf(@, #)",
    .counts_from_zero = true,
    .equation = {"Eq(", ", ", ")"},
    .kinds = {{"false", "", ""}, {"true", "", ""}, {"", "", ""}, {"Not(", "", ")"},
              {"And(", ", ", ")"}, {"Or(", ", ", ")"}, {"Implies(", ", ", ")"},
              {"Equivalent(", ", ", ")"}},
    .relations = {{"Eq(", "", ", 0)"}, {"Ne(", "", ", 0)"}, {"Lt(", "", ", 0)"},
                  {"Le(", "", ", 0)"}, {"Gt(", "", ", 0)"}, {"Ge(", "", ", 0)"}},
    .times = "*", .power = {"", "**", ""}, .fraction = {"Rational(", ", ", ")"},
    .comment = {"  # ", ", ", ""}, .spell = qe_spell_sympy,
};
// clang-format on

const qe_notation *qe_notation_of(qe_syntax syntax)
{
    static const qe_notation *const NOTATIONS[] = {
        [QE_SYNTAX_TEXT] = &TEXT,     [QE_SYNTAX_SMTLIB] = &SMTLIB,
        [QE_SYNTAX_LATEX] = &LATEX,   [QE_SYNTAX_MATHEMATICA] = &MATHEMATICA,
        [QE_SYNTAX_REDLOG] = &REDLOG, [QE_SYNTAX_SINGULAR] = &SINGULAR,
        [QE_SYNTAX_SYMPY] = &SYMPY,
    };
    return (size_t)syntax < sizeof NOTATIONS / sizeof NOTATIONS[0] ? NOTATIONS[syntax] : NULL;
}
