/* Writes a point as a formula that defines it, and then a comment with its numerical value. Unless
 * the point is real, the formula also holds at its conjugates. */
#include <string.h>

#include "algebraic/real.h"
#include "formula/signs.h"
#include "syntax/output/notation.h"

/* The comparison of a variable with a value. */
typedef struct {
    const qe_var *var;
    qe_relation relation;
    const qe_mpoly *value;
} condition;

static void write_decimals(qe_job *job, qe_text *out, qe_decimals value)
{
    const char *imaginary = value.imaginary->chars;
    bool is_real = strcmp(imaginary, "0") == 0, is_negative = *imaginary == '-';
    if (is_real || strcmp(value.real->chars, "0") != 0) {
        QE_WRITE(job, out, value.real->chars, is_real ? "" : is_negative ? " - " : " + ");
        imaginary += is_negative;
    }
    QE_WRITE(job, out, is_real ? "" : imaginary, is_real ? "" : "i");
}

static void write_values(qe_job *job, const qe_page *page, const qe_located *point, size_t digits)
{
    const qe_vars *vars = point->exact->vars;
    const qe_frame *comment = &page->notation->comment;
    for (size_t i = 0; i < vars->length; i++) {
        QE_WRITE(job, page->out, i > 0 ? comment->between : comment->open,
                 qe_spelling(job, page, vars->items[i]), " ~ ");
        write_decimals(job, page->out,
                       qe_approximate(job, point, point->exact->values->items[i], digits));
    }
    qe_text_add(job, page->out, vars->length > 0 ? comment->close : "");
}

const qe_node *qe_var_compared(qe_job *job, const qe_var *var, qe_relation relation,
                               const qe_mpoly *value)
{
    return qe_node_atom(job, qe_mpoly_sub(job, qe_mpoly_var(job, job->field, var), value),
                        relation);
}

/* The bounds on an irrational real root, and then the coordinates. It returns their number. */
static size_t list_conditions(condition *all, const qe_located *point)
{
    const qe_algebraic *exact = point->exact;
    size_t count = 0;
    if (exact->root != NULL && exact->modulus->degree > 1) {
        all[count++] = (condition){exact->root->var, QE_RELATION_GT, point->interval.low};
        all[count++] = (condition){exact->root->var, QE_RELATION_LT, point->interval.high};
    }
    for (size_t i = 0; i < exact->vars->length; i++)
        all[count++] = (condition){exact->vars->items[i], QE_RELATION_EQ, exact->values->items[i]};
    return count;
}

void qe_write_point(qe_job *job, const qe_page *page, const qe_located *point, size_t digits)
{
    const qe_mpoly *modulus = point->exact->modulus;
    condition *all = QE_NEW_ARRAY(job, condition, point->exact->vars->length + 2);
    const condition *c = all, *end = all + list_conditions(all, point);
    const qe_vars *root = qe_vars_new(job);
    qe_nodes *atoms = qe_nodes_new(job);
    if (modulus->degree > 1)
        qe_nodes_push(job, atoms, qe_node_atom(job, modulus, QE_RELATION_EQ));
    if (modulus->degree > 1 && page->notation->kinds[QE_KIND_EXISTS].open != NULL)
        root = modulus->vars;

    /* The core syntax shows each variable alone on the left. The others get ordinary atoms. */
    for (; c < end && page->spellings != NULL; c++)
        qe_nodes_push(job, atoms, qe_var_compared(job, c->var, c->relation, c->value));
    const qe_node *body = qe_node_connective(job, QE_KIND_AND, atoms);
    if (atoms->length > 0 || c == end)
        page->writer->formula(job, page, qe_node_quantifier(job, QE_KIND_EXISTS, root, body));
    for (; c < end; c++) {
        QE_WRITE(job, page->out, c > all || atoms->length > 0 ? " and " : "", c->var->name, " ",
                 qe_relation_symbol(c->relation), " ");
        qe_text_add_poly(job, page->out, c->value);
    }
    if (qe_has_complex_values(job->field))
        write_values(job, page, point, digits);
}
