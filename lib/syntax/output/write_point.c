/* A point as a formula that defines it, with its conjugates unless it is real, and then a comment
 * with its value. */
#include <string.h>

#include "algebraic/real.h"
#include "formula/signs.h"
#include "syntax/output/notation.h"

/* One side of a comparison is a variable. */
typedef struct {
    const qe_var *var;
    qe_relation relation;
    const qe_mpoly *value;
} condition;

QE_DEFINE_LIST(condition_list, const condition);

static void write_decimals(qe_job *job, qe_text *out, qe_decimals value)
{
    const char *imaginary = value.imaginary->chars;
    bool is_real = strcmp(imaginary, "0") == 0, is_negative = *imaginary == '-';
    if (is_real || strcmp(value.real->chars, "0") != 0) {
        qe_text_add(job, out, value.real->chars);
        qe_text_add(job, out, is_real ? "" : is_negative ? " - " : " + ");
        imaginary += is_negative;
    }
    qe_text_add(job, out, is_real ? "" : imaginary);
    qe_text_add(job, out, is_real ? "" : "i");
}

static void write_values(qe_job *job, const qe_page *page, const qe_located *point, size_t digits)
{
    const qe_vars *vars = point->exact->vars;
    const qe_frame *comment = &page->notation->comment;
    for (size_t i = 0; i < vars->length; i++) {
        qe_text_add(job, page->out, i > 0 ? comment->between : comment->open);
        qe_text_add(job, page->out, qe_spelling(job, page, vars->items[i]));
        qe_text_add(job, page->out, " ~ ");
        write_decimals(job, page->out,
                       qe_approximate(job, point, point->exact->values->items[i], digits));
    }
    qe_text_add(job, page->out, vars->length > 0 ? comment->close : "");
}

static void add_condition(qe_job *job, condition_list *conditions, condition c)
{
    condition *copy = QE_NEW(job, condition, NULL);
    *copy = c;
    condition_list_push(job, conditions, copy);
}

static const condition_list *conditions_of(qe_job *job, const qe_located *point)
{
    const qe_algebraic *exact = point->exact;
    condition_list *conditions = condition_list_new(job);
    if (exact->root != NULL && exact->modulus->degree > 1) {
        const qe_var *root = exact->root->var;
        add_condition(job, conditions, (condition){root, QE_RELATION_GT, point->interval.low});
        add_condition(job, conditions, (condition){root, QE_RELATION_LT, point->interval.high});
    }
    for (size_t i = 0; i < exact->vars->length; i++)
        add_condition(job, conditions,
                      (condition){exact->vars->items[i], QE_RELATION_EQ, exact->values->items[i]});
    return conditions;
}

/* The core syntax can have each coordinate alone on the left. */
static void write_solved(qe_job *job, const qe_page *page, const qe_nodes *atoms,
                         const condition_list *conditions, const qe_vars *root)
{
    if (atoms->length > 0 || conditions->length == 0)
        page->writer->formula(job, page,
                              qe_node_quantifier(job, QE_KIND_EXISTS, root,
                                                 qe_node_connective(job, QE_KIND_AND, atoms)));
    for (size_t i = 0; i < conditions->length; i++) {
        const condition *c = conditions->items[i];
        qe_text_add(job, page->out, i + atoms->length > 0 ? " and " : "");
        qe_text_add(job, page->out, c->var->name);
        qe_text_add(job, page->out, " ");
        qe_text_add(job, page->out, qe_relation_symbol(c->relation));
        qe_text_add(job, page->out, " ");
        qe_text_add_poly(job, page->out, c->value);
    }
}

void qe_write_point(qe_job *job, const qe_page *page, const qe_located *point, size_t digits)
{
    const qe_mpoly *modulus = point->exact->modulus;
    const condition_list *conditions = conditions_of(job, point);
    const qe_vars *root = qe_vars_new(job);
    qe_nodes *atoms = qe_nodes_new(job);
    if (modulus->degree > 1)
        qe_nodes_push(job, atoms, qe_node_atom(job, modulus, QE_RELATION_EQ));
    if (modulus->degree > 1 && page->notation->kinds[QE_KIND_EXISTS].open != NULL)
        root = modulus->vars;
    if (page->spellings == NULL) {
        write_solved(job, page, atoms, conditions, root);
    } else {
        QE_EACH (const condition, c, conditions)
            qe_nodes_push(
                job, atoms,
                qe_node_atom(job,
                             qe_mpoly_sub(job, qe_mpoly_var(job, job->field, c->var), c->value),
                             c->relation));
        page->writer->formula(job, page,
                              qe_node_quantifier(job, QE_KIND_EXISTS, root,
                                                 qe_node_connective(job, QE_KIND_AND, atoms)));
    }
    if (qe_has_complex_values(job->field))
        write_values(job, page, point, digits);
}
