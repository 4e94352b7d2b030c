/* From a formula to atoms and clauses, by the encoding of Plaisted and Greenbaum, "A
 * structure-preserving clause form translation". */
#include "formula/rewrite.h"
#include "real/nlsat/solver.h"

qe_entry *qe_entry_of(qe_job *job, qe_nlsat *s, const qe_mpoly *irreducible)
{
    qe_entry *entry = qe_map_get(job, s->entries, irreducible, irreducible->hash);
    if (entry != NULL)
        return entry;
    const qe_vars *vars = irreducible->vars;
    entry = qe_record_new(job, sizeof *entry + vars->length * sizeof(size_t), 2);
    entry->poly = qe_retain(irreducible);
    for (size_t i = 0; i < vars->length; i++) {
        size_t stage = s->stage_of[qe_vars_find(s->vars, vars->items[i])], j = i;
        for (; j > 0 && entry->stages[j - 1] > stage; j--)
            entry->stages[j] = entry->stages[j - 1];
        entry->stages[j] = stage;
    }
    entry->stage = entry->stages[vars->length - 1];
    qe_map_put(job, s->entries, irreducible, irreducible->hash, entry);
    return entry;
}

static void destroy_atom(void *object)
{
    for (int i = 0; i < 2; i++)
        qe_release(((qe_atom *)object)->literals[i].watchers.items);
}

static qe_atom *new_atom(qe_job *job, qe_nlsat *s, size_t stage)
{
    qe_atom *atom = QE_NEW(job, qe_atom, destroy_atom);
    for (int i = 0; i < 2; i++)
        atom->literals[i] = (qe_lit){atom, &atom->literals[1 - i], QE_UNDECIDED, {NULL, 0}};
    atom->stage = stage;
    qe_atom_list_push(job, s->stages[stage].atoms, atom);
    return atom;
}

qe_lit *qe_lit_of(qe_job *job, qe_nlsat *s, qe_entry *entry, size_t root, qe_signs signs)
{
    QE_ASSERT(signs != 0 && signs != QE_ANY_SIGN);
    bool is_negated = (signs & (signs - 1)) != 0;
    qe_signs sign = is_negated ? QE_ANY_SIGN ^ signs : signs;
    qe_atom *atom = entry->atoms;
    while (atom != NULL && (atom->root != root || atom->sign != sign))
        atom = atom->next;
    if (atom == NULL) {
        atom = new_atom(job, s, entry->stage);
        atom->entry = entry;
        atom->root = root;
        atom->sign = sign;
        atom->next = entry->atoms;
        entry->atoms = atom;
        if (entry->stage > 0 && entry->stage < s->stage)
            qe_mark_evaluated(job, s, atom);
    }
    return &atom->literals[is_negated];
}

qe_clause *qe_clause_new(qe_job *job, const qe_nlsat *s)
{
    qe_clause *clause =
        qe_new(job, sizeof *clause + (s->draft.length + 1) * sizeof(qe_lit *), NULL);
    for (; clause->length < s->draft.length; clause->length++)
        clause->items[clause->length] = s->draft.items[clause->length];
    return clause;
}

void qe_clause_attach(qe_job *job, qe_nlsat *s, qe_clause *clause)
{
    size_t stage = 0;
    QE_EACH (const qe_lit, literal, clause)
        stage = FLINT_MAX(stage, literal->atom->stage);
    qe_clause_list_push(job, clause->length < 2 ? s->units : s->stages[stage].clauses, clause);
    for (size_t i = 0; i < 2 && clause->length >= 2; i++)
        QE_BAG_ADD(job, clause->items[i]->watchers, clause);
}

static void imply(qe_job *job, qe_nlsat *s, qe_map *gates, const qe_lit *guard,
                  const qe_node *node);

static qe_lit *encoded(qe_job *job, qe_nlsat *s, qe_map *gates, const qe_node *node)
{
    if (node->kind == QE_KIND_ATOM)
        return qe_lit_of(job, s, qe_entry_of(job, s, node->poly), 0, qe_atom_signs(node));
    qe_atom *gate = qe_map_get(job, gates, node, node->hash);
    if (gate == NULL) {
        gate = new_atom(job, s, 0);
        qe_map_put(job, gates, node, node->hash, gate);
        imply(job, s, gates, gate->literals, node);
    }
    return gate->literals;
}

/* Adds the clauses for `guard` -> `node`, or for `node` alone if `guard` is NULL. */
static void imply(qe_job *job, qe_nlsat *s, qe_map *gates, const qe_lit *guard, const qe_node *node)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND)) {
        const qe_nodes *options = qe_node_parts(job, part, QE_KIND_OR);
        QE_EACH (const qe_node, option, options) /* first, since subformulas use the draft too */
            encoded(job, s, gates, option);
        s->draft.length = 0;
        if (guard != NULL)
            QE_BAG_ADD(job, s->draft, guard->negation);
        QE_EACH (const qe_node, option, options)
            QE_BAG_ADD(job, s->draft, encoded(job, s, gates, option));
        qe_clause *clause = qe_clause_new(job, s);
        qe_clause_attach(job, s, clause);
        qe_clause_list_push(job, s->input, clause);
    }
    qe_scope_close(job, scope);
}

static void destroy(void *object)
{
    qe_nlsat *s = object;
    for (size_t i = 0; i <= s->last_stage; i++)
        qe_release(s->stages[i].value);
    qe_release_all((void *[]){s->objects, s->trail.items, s->level_starts, s->draft.items}, 4);
}

/* Collects the numeric variables. The others occur only as `v > 0` or `v <= 0`, and so are treated
 * as Booleans. */
static const qe_node *note_numeric(qe_job *job, const qe_node *atom, const void *numeric)
{
    if (atom->poly->degree > 1 || atom->size > 1 ||
        (atom->relation != QE_RELATION_GT && atom->relation != QE_RELATION_LE))
        qe_vars_append(job, (qe_vars *)numeric, atom->free);
    return atom;
}

static void *kept(qe_job *job, const qe_nlsat *s, const void *object)
{
    qe_objects_push(job, s->objects, object);
    return (void *)object;
}

static void add_lists(qe_job *job, qe_nlsat *s)
{
    s->input = kept(job, s, qe_clause_list_new(job));
    s->units = kept(job, s, qe_clause_list_new(job));
    s->regions[0] = kept(job, s, qe_clause_list_new(job));
    s->regions[1] = kept(job, s, qe_clause_list_new(job));
    for (qe_stage *stage = s->stages; stage <= s->stages + s->last_stage; stage++) {
        stage->atoms = kept(job, s, qe_atom_list_new(job));
        stage->clauses = kept(job, s, qe_clause_list_new(job));
        stage->to_project = kept(job, s, qe_entry_list_new(job));
    }
}

qe_nlsat *qe_nlsat_new(qe_job *job, const qe_node *node, const qe_vars *parameters,
                       const qe_vars *unknowns)
{
    qe_scope scope = qe_scope_open(job);
    node = qe_split_products(job, node);
    qe_vars *numeric = qe_vars_new(job);
    qe_rewrite(job, node, NULL, note_numeric, numeric);
    const qe_vars *order =
        qe_vars_join(job, parameters, qe_vars_within(job, unknowns, qe_vars_set(job, numeric)));
    qe_nlsat *s = qe_new(job, sizeof *s + (order->length + 1) * sizeof(qe_stage), destroy);
    s->objects = qe_retain(qe_objects_new(job));
    s->entries = kept(job, s, qe_map_new(job, qe_mpoly_key_equal));
    s->vars = kept(job, s, qe_vars_set(job, qe_vars_join(job, parameters, unknowns)));
    s->stage_of = kept(job, s, QE_NEW_ARRAY(job, size_t, s->vars->length));
    s->parameter_count = parameters->length;
    s->bump = 1;
    QE_EACH (const qe_var, var, order) {
        size_t index = qe_vars_find(s->vars, var);
        s->stage_of[index] = ++s->last_stage;
        s->stages[s->last_stage].var = s->vars->items[index];
    }
    add_lists(job, s);
    imply(job, s, qe_map_new(job, qe_node_equal), NULL, node);
    return qe_scope_keep(job, scope, s);
}
