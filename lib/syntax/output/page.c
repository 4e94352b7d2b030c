/* Gives every variable of a page a spelling of its own. */
#include "syntax/output/notation.h"

const char *qe_syntax_name(qe_syntax syntax)
{
    const qe_notation *notation = qe_notation_of(syntax);
    return notation != NULL ? notation->name : syntax == QE_SYNTAX_JSON ? "json" : NULL;
}

qe_page qe_text_page(qe_text *out)
{
    return (qe_page){
        .out = out, .writer = &qe_notation_writer, .notation = qe_notation_of(QE_SYNTAX_TEXT)};
}

/* Gives `var` the spelling of `name`, if the system has one that no other variable took. */
static bool try_name(qe_job *job, const qe_page *page, qe_map *taken, const qe_var *var,
                     const char *name)
{
    qe_text *spelling = qe_text_new(job);
    if (!page->notation->spell(job, spelling, name))
        return false;
    const qe_text *seen =
        page->notation->folds_case ? qe_text_folded(job, spelling->chars) : spelling;
    const qe_var *key = qe_var_named(job, seen->chars, seen->length);
    if (!qe_map_add(job, taken, key, key->hash))
        return false;
    qe_map_put(job, page->spellings, var, var->hash, spelling);
    return true;
}

/* Tries the ASCII form of the name, then that with a "v" before it, and then with a number too. */
static void rename_variable(qe_job *job, const qe_page *page, qe_map *taken, const qe_var *var)
{
    for (uint64_t n = 0, scope = qe_scope_open(job);; n++, qe_scope_close(job, scope)) {
        qe_text *name = qe_text_new(job);
        qe_text_add(job, name, n > 0 ? "v" : "");
        qe_add_plain_name(job, name, var->name);
        if (n > 1)
            qe_text_add_count(job, name, n);
        if (try_name(job, page, taken, var, name->chars))
            break;
    }
    const qe_frame *comment = &page->notation->comment;
    QE_WRITE(job, page->remark, page->remark->length == 0 ? comment->open : comment->between,
             qe_spelling(job, page, var), " stands for ", var->name);
}

qe_page qe_page_new(qe_job *job, qe_syntax syntax, const qe_vars *vars, qe_certainty certainty)
{
    qe_page page = qe_text_page(qe_text_new(job));
    page.certainty = certainty;
    page.syntax = syntax;
    page.vars = vars;
    page.writer = syntax == QE_SYNTAX_JSON ? &qe_json_writer : &qe_notation_writer;
    if (syntax == QE_SYNTAX_JSON || syntax == QE_SYNTAX_TEXT)
        return page;
    page.notation = qe_notation_of(syntax);
    page.spellings = qe_map_new(job, qe_var_key_equal);
    page.remark = qe_text_new(job);
    qe_map *taken = qe_map_new(job, qe_var_key_equal);
    qe_vars *left = qe_vars_new(job);
    QE_EACH (const qe_var, var, qe_vars_set(job, qe_vars_join(job, vars, job->field->generators)))
        if (!try_name(job, &page, taken, var, var->name))
            qe_vars_push(job, left, var);
    QE_EACH (const qe_var, var, left)
        rename_variable(job, &page, taken, var);
    qe_text_add(job, page.remark, left->length > 0 ? page.notation->comment.close : "");
    return page;
}

const char *qe_spelling(qe_job *job, const qe_page *page, const qe_var *var)
{
    if (page->spellings == NULL)
        return var->name;
    return ((const qe_text *)qe_map_get(job, page->spellings, var, var->hash))->chars;
}

const qe_vars *qe_all_variables(qe_job *job, const qe_nodes *nodes)
{
    qe_vars *vars = qe_vars_new(job);
    QE_EACH (const qe_node, node, nodes) {
        qe_vars_append(job, vars, node->free);
        qe_add_bound_variables(job, vars, node);
    }
    return vars;
}
