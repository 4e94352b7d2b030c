/* Reads the library's JSON documents, whose format is described in docs/json.md. */
#include <stdlib.h>
#include <string.h>

#include "formula/signs.h"
#include "syntax/json/json.h"
#include "syntax/read.h"
#include "syntax/write.h"

static const char *string_at(qe_job *job, const qe_json *object, const char *key)
{
    return qe_json_get(job, object, key, QE_JSON_STRING)->text->chars;
}

/* Reads a string in the core syntax. A failure there is placed at the string. */
static const void *read_quoted(qe_job *job, qe_task *read, const qe_json *string)
{
    const void *value =
        qe_run_guarded(job, read, qe_json_expect(job, string, QE_JSON_STRING)->text->chars);
    if (value != NULL)
        return value;
    qe_error cause = job->error;
    const char *message = cause.line != 0 ? strchr(cause.message, ':') + 2 : cause.message;
    if (job->outcome == QE_ERROR_SYNTAX)
        QE_SYNTAX_ERROR(job, string, "in this string: %s", message);
    qe_unwind(job, job->outcome);
}

static const void *field_in(qe_job *job, const void *text)
{
    return qe_read_field(job, text);
}

static const void *constant_in(qe_job *job, const void *text)
{
    const qe_mpoly *value = qe_read_plain_poly(job, text);
    if (!qe_mpoly_is_constant(value))
        qe_fail(job, QE_ERROR_SYNTAX, "expected a constant");
    return value;
}

const qe_text *qe_json_field(qe_job *job, const qe_json *document)
{
    if (strcmp(string_at(job, document, "format"), "quelim") != 0)
        QE_SYNTAX_ERROR(job, document, "the \"format\" is not \"quelim\"");
    const qe_json *version = qe_json_get(job, document, "version", QE_JSON_WORD);
    if (strcmp(version->text->chars, "1") != 0)
        qe_fail(QE_AT(job, version), QE_ERROR_UNSUPPORTED,
                "this release reads version 1 of the format, and not %.20s", version->text->chars);
    const qe_field *field =
        read_quoted(job, field_in, qe_json_get(job, document, "field", QE_JSON_STRING));
    return field->name;
}

/* The moduli are compared too, since a later release might choose another modulus for a large
 * finite field of the same name. */
static void check_field(qe_job *job, const qe_json *document)
{
    const qe_text *name = qe_json_field(job, document);
    qe_check_field_name(QE_AT(job, document), name);
    const qe_json *moduli = qe_json_find(job, document, "moduli", QE_JSON_OBJECT);
    for (size_t i = 0; moduli != NULL && i < job->field->moduli->length; i++) {
        const char *generator = job->field->generators->items[i]->name;
        const char *own = qe_modulus_string(job, i);
        if (strcmp(string_at(job, moduli, generator), own) != 0)
            qe_fail(QE_AT(job, moduli), QE_ERROR_UNSUPPORTED, "here the modulus of %.40s is %s",
                    generator, own);
    }
}

static const qe_var *variable(qe_job *job, const qe_json *name)
{
    const qe_text *text = qe_json_expect(job, name, QE_JSON_STRING)->text;
    const qe_var *var = qe_var_named(job, text->chars, text->length);
    if (!qe_is_name(var->name) || qe_field_is_generator(job->field, var))
        QE_SYNTAX_ERROR(job, name, "this is not the name of a variable");
    return var;
}

static qe_vars *variables(qe_job *job, const qe_json *object)
{
    qe_vars *vars = qe_vars_new(job);
    QE_EACH (const qe_json, name, qe_json_get(job, object, "variables", QE_JSON_ARRAY)->items)
        qe_vars_push(job, vars, variable(job, name));
    return vars;
}

static const qe_mpoly *read_term(qe_job *job, const qe_json *term)
{
    const qe_mpoly *value =
        read_quoted(job, constant_in, qe_json_get(job, term, "coefficient", QE_JSON_STRING));
    const qe_json_list *powers = qe_json_get(job, term, "powers", QE_JSON_OBJECT)->items;
    for (size_t i = 0; i < powers->length; i += 2) {
        const qe_json *power = qe_json_expect(job, powers->items[i + 1], QE_JSON_WORD);
        if (strspn(power->text->chars, "0123456789") != power->text->length)
            QE_SYNTAX_ERROR(job, power, "a power must be a whole number");
        const qe_mpoly *base = qe_mpoly_var(job, job->field, variable(job, powers->items[i]));
        value = qe_mpoly_mul(job, value,
                             qe_mpoly_pow(job, base, strtoull(power->text->chars, NULL, 10)));
    }
    return value;
}

static const qe_mpoly *read_terms(qe_job *job, const qe_json *array)
{
    qe_scope scope = qe_scope_open(job);
    qe_mpolys *terms = qe_mpolys_new(job);
    QE_EACH (const qe_json, term, qe_json_expect(job, array, QE_JSON_ARRAY)->items)
        qe_mpolys_push(job, terms, read_term(job, term));
    return qe_scope_keep(job, scope, qe_mpoly_sum(job, job->field, terms));
}

static const qe_mpoly *poly_at(qe_job *job, const qe_json *object, const char *key)
{
    return read_terms(job, qe_json_get(job, object, key, QE_JSON_ARRAY));
}

const qe_mpoly *qe_json_poly(qe_job *job, const qe_json *document)
{
    check_field(job, document);
    const qe_json *element = qe_json_find(job, document, "element", QE_JSON_STRING);
    return element != NULL ? read_quoted(job, constant_in, element)
                           : poly_at(job, document, "poly");
}

static const qe_node *read_atom(qe_job *job, const qe_json *object)
{
    const char *symbol = string_at(job, object, "relation");
    for (int i = 0; i <= (job->field->is_real ? QE_RELATION_GE : QE_RELATION_NE); i++)
        if (strcmp(symbol, qe_relation_symbol((qe_relation)i)) == 0)
            return qe_node_atom(job, poly_at(job, object, "poly"), (qe_relation)i);
    QE_SYNTAX_ERROR(job, object, "the \"relation\" is not one over %.100s",
                    job->field->name->chars);
}

static const qe_node *read_node(qe_job *job, const qe_json *object)
{
    qe_descend(job);
    qe_kind kind = QE_KIND_FALSE;
    while (kind <= QE_KIND_FORALL &&
           strcmp(string_at(job, object, "kind"), qe_kind_name(kind)) != 0)
        kind++;
    if (kind <= QE_KIND_ATOM)
        return kind == QE_KIND_ATOM ? read_atom(job, object)
                                    : qe_node_truth(job, kind == QE_KIND_TRUE);
    const qe_json_list *given = qe_json_get(job, object, "operands", QE_JSON_ARRAY)->items;
    size_t wanted = kind == QE_KIND_IMPLIES || kind == QE_KIND_IFF ? 2 : 1;
    if (kind > QE_KIND_FORALL ||
        (kind != QE_KIND_AND && kind != QE_KIND_OR && given->length != wanted))
        QE_SYNTAX_ERROR(job, object, "no formula has this \"kind\" and these \"operands\"");
    qe_nodes *operands = qe_nodes_new(job);
    QE_EACH (const qe_json, operand, given)
        qe_nodes_push(job, operands, read_node(job, operand));
    if (kind < QE_KIND_EXISTS)
        return qe_node_connective(job, kind, operands);
    return qe_node_quantifier(job, kind, variables(job, object), operands->items[0]);
}

static const qe_node *read_point(qe_job *job, const qe_json *point, const qe_vars *vars)
{
    const qe_var *root = variable(job, qe_json_get(job, point, "root", QE_JSON_STRING));
    qe_nodes *atoms =
        qe_nodes_of(job, qe_node_atom(job, poly_at(job, point, "modulus"), QE_RELATION_EQ));
    const qe_json_list *coordinates = qe_json_get(job, point, "coordinates", QE_JSON_ARRAY)->items;
    const qe_json_list *ends =
        job->field->is_real ? qe_json_get(job, point, "interval", QE_JSON_ARRAY)->items : NULL;
    if (coordinates->length != vars->length || (ends != NULL && ends->length != 2))
        QE_SYNTAX_ERROR(job, point, "an array of this point has the wrong length");
    for (size_t i = 0; ends != NULL && i < 2; i++)
        qe_nodes_push(job, atoms,
                      qe_var_compared(job, root, i == 0 ? QE_RELATION_GE : QE_RELATION_LE,
                                      read_quoted(job, constant_in, ends->items[i])));
    for (size_t i = 0; i < vars->length; i++)
        qe_nodes_push(job, atoms,
                      qe_var_compared(job, vars->items[i], QE_RELATION_EQ,
                                      poly_at(job, coordinates->items[i], "poly")));
    return qe_node_quantifier(job, QE_KIND_EXISTS, qe_vars_of(job, root),
                              qe_node_connective(job, QE_KIND_AND, atoms));
}

const qe_node *qe_json_formula(qe_job *job, const qe_json *document)
{
    check_field(job, document);
    const qe_json *certainty = qe_json_find(job, document, "certainty", QE_JSON_STRING);
    job->probable |= certainty != NULL && strcmp(certainty->text->chars, "proved") != 0;
    const qe_json *point = qe_json_find(job, document, "point", QE_JSON_OBJECT);
    const qe_json *polys = qe_json_find(job, document, "polys", QE_JSON_ARRAY);
    if (point != NULL)
        return read_point(job, point, variables(job, document));
    if (polys == NULL)
        return read_node(job, qe_json_get(job, document, "formula", QE_JSON_OBJECT));
    qe_nodes *equations = qe_nodes_new(job);
    QE_EACH (const qe_json, terms, polys->items)
        qe_nodes_push(job, equations, qe_node_atom(job, read_terms(job, terms), QE_RELATION_EQ));
    return qe_node_connective(job, QE_KIND_AND, equations);
}
