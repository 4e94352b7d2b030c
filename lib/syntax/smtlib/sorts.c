/* Real, Bool, and the names that `define-sort` gives them. */
#include "syntax/smtlib/terms.h"

/* In the body of a `define-sort`, a sort may also be one of the parameters. */
enum { REAL, BOOL, FIRST_PARAMETER };

static size_t parameter_index(qe_job *job, const qe_sexpr *parameters, const qe_sexpr *e)
{
    size_t count = parameters != NULL ? parameters->count : 0;
    qe_spend(job, count);
    for (size_t i = 0; i < count; i++)
        if (parameters[1 + i].symbol == e->symbol)
            return i;
    return QE_NOT_FOUND;
}

/* `parameters` is a list of symbols, or NULL. */
static size_t read_sort(qe_job *job, const qe_reader *r, const qe_sexpr *parameters,
                        const qe_sexpr *e)
{
    qe_descend(job);
    size_t index = parameter_index(job, parameters, e);
    if (index != QE_NOT_FOUND)
        return FIRST_PARAMETER + index;
    if (qe_sexpr_is(e, "Real") || qe_sexpr_is(e, "Bool"))
        return qe_sexpr_is(e, "Real") ? REAL : BOOL;
    const qe_sexpr *head = e->count > 1 ? e + 1 : e, *argument = qe_sexpr_next(head);
    const qe_binding *named = head->symbol != NULL ? qe_latest(job, &r->sorts, head->symbol) : NULL;
    if (named == NULL)
        qe_fail(QE_AT(job, e), QE_ERROR_UNSUPPORTED,
                "the sort %.*s is not supported; only Real and Bool are",
                (int)FLINT_MIN(e->length, 40), e->start);
    if (named->arity != (head == e ? 0 : e->count - 1))
        QE_SYNTAX_ERROR(job, e, "the sort %.40s has arity %zu", named->symbol->name, named->arity);
    size_t sort = named->sort;
    for (size_t i = 0; i < named->arity; i++, argument = qe_sexpr_next(argument)) {
        size_t given = read_sort(job, r, parameters, argument);
        sort = named->sort == FIRST_PARAMETER + i ? given : sort;
    }
    return sort;
}

bool qe_is_bool_sort(qe_job *job, const qe_reader *r, const qe_sexpr *sort)
{
    return read_sort(job, r, NULL, sort) == BOOL;
}

void qe_define_sort(qe_job *job, const qe_reader *r, const qe_sexpr *command)
{
    const qe_sexpr *name = qe_sexpr_expect(job, command + 2, QE_SEXPR_SYMBOL);
    const qe_sexpr *parameters = qe_sexpr_expect(job, name + 1, QE_SEXPR_LIST);
    for (size_t i = 0; i < parameters->count; i++)
        qe_sexpr_expect(job, parameters + 1 + i, QE_SEXPR_SYMBOL);
    if (qe_sexpr_is(name, "Real") || qe_sexpr_is(name, "Bool") ||
        qe_latest(job, &r->sorts, name->symbol) != NULL)
        QE_SYNTAX_ERROR(job, name, "'%.40s' is already a sort", name->symbol->name);
    size_t sort = read_sort(job, r, parameters, qe_sexpr_next(parameters));
    qe_binding *binding = qe_bind(job, &r->sorts, name, (qe_term){0});
    binding->sort = sort;
    binding->arity = parameters->count;
}
