/* Random formulas against Singular's comprehensive systems. Skipped where it is not installed. */
#include "support/harness.h"

#include "support/generate.h"
#include "support/peer.h"

/* Prints the segments on which an ideal has a zero, in the core syntax, or "?" where Singular
 * stalls. */
static const char PRELUDE[] =
    "LIB \"grobcov.lib\";\n"
    "proc atoms(ideal I, string tail) { string s; int i;\n"
    "  for (i = 1; i <= ncols(I); i++) { s = s + string(I[i]) + tail; } return(s); }\n"
    "proc segments(ideal F) { string s = \"false\"; list L = cgsdr(F); int i;\n"
    "  for (i = 1; i <= size(L); i++) { if (deg(L[i][3][1]) != 0) {\n"
    "    s = s + \" or \" + atoms(L[i][1], \" = 0 and \") + \"(\" + atoms(L[i][2], \" != 0 or \")\n"
    "      + \"false)\"; } } return(s); }\n"
    "proc solvable(ideal F) { string s = \"?\"; link child = \"ssi:fork\"; open(child);\n"
    "  write(child, quote(segments(eval(F))));\n"
    "  if (waitfirst(list(child), 1000) > 0) { s = read(child); } close(child); return(s); }\n";

static void add_conjunction(qe_job *job, qe_text *script, const qe_node *conjunction)
{
    qe_text_add(job, script, " + \" or \" + solvable(ideal(z0 - 1");
    size_t inverses = 0;
    QE_EACH (const qe_node, atom, qe_node_parts(job, conjunction, QE_KIND_AND)) {
        qe_text_add(job, script, ", (");
        qe_text_add(job, script, poly_text(job, atom->poly));
        qe_text_add(job, script, atom->relation == QE_RELATION_NE ? ")*z" : ")");
        if (atom->relation == QE_RELATION_NE) {
            qe_text_add_count(job, script, ++inverses);
            qe_text_add(job, script, " - 1");
        }
    }
    qe_text_add(job, script, "))");
}

/* Adds a line that prints the answer, and returns the problem: one or two conjunctions. */
static const qe_node *add_problem(qe_job *job, qe_text *script)
{
    const qe_vars *unknowns = vars(job, below(job, 3) == 0 ? "x" : "x, y");
    qe_nodes *cases = qe_nodes_new(job);
    qe_text_add(job, script, "\"false\"");
    do {
        const qe_mpolys *system = tricky_polys(job, unknowns, vars(job, "a, b"), 2 + below(job, 2));
        qe_nodes_push(job, cases, random_conjunction(job, system));
        add_conjunction(job, script, cases->items[cases->length - 1]);
    } while (cases->length < 2 && below(job, 4) == 0);
    qe_text_add(job, script, ";\n");
    return qe_node_quantifier(job, QE_KIND_EXISTS, unknowns,
                              qe_node_connective(job, QE_KIND_OR, cases));
}

static void compare(qe_job *job)
{
    qe_text *script = qe_text_new(job);
    qe_text_add(job, script, PRELUDE);
    qe_text_add(job, script, "ring R = (");
    qe_text_add_integer(job, script, job->field->characteristic);
    qe_text_add(job, script, ", a, b), (z0, z1, z2, z3, x, y), dp; short = 0;\n");
    qe_nodes *problems = qe_nodes_new(job);
    FOR_ROUNDS (job, 30)
        qe_nodes_push(job, problems, add_problem(job, script));
    qe_text_add(job, script, "quit;\n");

    const qe_text_list *lines = run_script(job, "Singular -q -t", script);
    assert_int_equal(lines->length, problems->length);
    size_t compared = 0;
    FOR_ROUNDS (job, 30) {
        const char *line = lines->items[round]->chars;
        if (strchr(line, '?') != NULL)
            continue;
        compared++;
        const qe_node *problem = problems->items[round], *theirs = formula(job, line);
        assert_equivalent(job, eliminated_by(job, QE_METHOD_AUTO, problem), theirs, problem);
        assert_equivalent(job, eliminated_by(job, QE_METHOD_CGS, problem), theirs, problem);
    }
    print_message("%s: %zu of %zu compared\n", job->field->name->chars, compared, lines->length);
    assert_true(2 * compared > lines->length);
}

TEST(answers_agree_with_singular)
{
    if (!program_is_installed("Singular"))
        skip();
    run_in("QQ", compare);
    run_in("GF(2)", compare);
    run_in("GF(3)", compare);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(answers_agree_with_singular),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
