/* From a formula to atoms and clauses, by Plaisted and Greenbaum's encoding. */
#include "formula/rewrite.h"
#include "real/nlsat/state.h"

static void destroy_entry(void *object)
{
    qe_entry *entry = object;
    qe_release(entry->poly);
    qe_release(entry->line);
}

qe_entry *qe_entry_of(qe_job *job, qe_search *s, const qe_mpoly *irreducible)
{
    qe_entry *entry = qe_map_get(job, s->entries, irreducible, irreducible->hash);
    if (entry != NULL)
        return entry;
    const qe_vars *vars = irreducible->vars;
    entry = qe_new(job, sizeof *entry + vars->length * sizeof(size_t), destroy_entry);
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
    qe_atom *atom = object;
    qe_release(atom->claims[0].watchers.at);
    qe_release(atom->claims[1].watchers.at);
}

static qe_atom *new_atom(qe_job *job, qe_search *s, size_t stage)
{
    qe_atom *atom = QE_NEW(job, qe_atom, destroy_atom);
    for (int i = 0; i < 2; i++)
        atom->claims[i] = (qe_claim){atom, &atom->claims[1 - i], QE_UNDECIDED, {NULL, 0}};
    atom->stage = stage;
    qe_objects_push(job, s->objects, atom);
    qe_bag_add(job, &s->stages[stage].atoms, atom);
    return atom;
}

qe_claim *qe_claim_of(qe_job *job, qe_search *s, qe_entry *entry, size_t root, qe_signs signs)
{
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
    return &atom->claims[is_negated];
}

qe_clause *qe_clause_new(qe_job *job, const qe_search *s)
{
    qe_clause *clause = qe_new(job, sizeof *clause + s->lemma.count * sizeof(qe_claim *), NULL);
    for (; clause->count < s->lemma.count; clause->count++)
        clause->claims[clause->count] = s->lemma.at[clause->count];
    return clause;
}

void qe_clause_attach(qe_job *job, qe_search *s, qe_clause *clause)
{
    size_t stage = 0;
    for (size_t i = 0; i < clause->count; i++)
        stage = FLINT_MAX(stage, clause->claims[i]->atom->stage);
    qe_objects_push(job, s->objects, clause);
    qe_bag_add(job, clause->count < 2 ? &s->units : &s->stages[stage].clauses, clause);
    for (size_t i = 0; i < 2 && clause->count >= 2; i++)
        qe_bag_add(job, &clause->claims[i]->watchers, clause);
}

static void imply(qe_job *job, qe_search *s, qe_map *gates, const qe_claim *guard,
                  const qe_node *node);

static qe_claim *encoded(qe_job *job, qe_search *s, qe_map *gates, const qe_node *node)
{
    if (node->kind == QE_KIND_ATOM)
        return qe_claim_of(job, s, qe_entry_of(job, s, node->poly), 0, qe_atom_signs(node));
    qe_atom *gate = qe_map_get(job, gates, node, node->hash);
    if (gate == NULL) {
        gate = new_atom(job, s, 0);
        qe_map_put(job, gates, node, node->hash, gate);
        imply(job, s, gates, gate->claims, node);
    }
    return gate->claims;
}

/* Adds the clauses for `guard` -> `node`, where no guard is true. */
static void imply(qe_job *job, qe_search *s, qe_map *gates, const qe_claim *guard,
                  const qe_node *node)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND)) {
        const qe_nodes *options = qe_node_parts(job, part, QE_KIND_OR);
        QE_EACH (const qe_node, option, options)
            encoded(job, s, gates, option);
        s->lemma.count = 0;
        if (guard != NULL)
            qe_bag_add(job, &s->lemma, guard->negation);
        QE_EACH (const qe_node, option, options)
            qe_bag_add(job, &s->lemma, encoded(job, s, gates, option));
        qe_clause *clause = qe_clause_new(job, s);
        qe_clause_attach(job, s, clause);
        qe_bag_add(job, &s->given, clause);
    }
    qe_scope_close(job, scope);
}

static void destroy(void *object)
{
    qe_search *s = object;
    for (size_t i = 0; i <= s->last_stage; i++) {
        qe_stage *stage = &s->stages[i];
        const void *parts[] = {stage->value, stage->atoms.at, stage->clauses.at, stage->pending.at};
        for (size_t j = 0; j < sizeof parts / sizeof parts[0]; j++)
            qe_release(parts[j]);
    }
    const void *parts[] = {s->objects,       s->given.at, s->units.at,     s->regions[0].at,
                           s->regions[1].at, s->trail.at, s->trail_starts, s->lemma.at};
    for (size_t j = 0; j < sizeof parts / sizeof parts[0]; j++)
        qe_release(parts[j]);
}

/* Notes the variables that are more than Booleans, which occur only as `v > 0` and its negation. */
static const qe_node *note_numeric(qe_job *job, const qe_node *atom, const void *numeric)
{
    if (atom->poly->degree > 1 || atom->size > 1 ||
        (atom->relation != QE_RELATION_GT && atom->relation != QE_RELATION_LE))
        qe_vars_append(job, (qe_vars *)numeric, atom->free);
    return atom;
}

static void *kept(qe_job *job, const qe_search *s, const void *object)
{
    qe_objects_push(job, s->objects, object);
    return (void *)object;
}

qe_search *qe_search_new(qe_job *job, const qe_node *node, const qe_vars *parameters,
                         const qe_vars *unknowns)
{
    qe_scope scope = qe_scope_open(job);
    node = qe_split_products(job, node);
    qe_vars *numeric = qe_vars_new(job);
    qe_rewrite(job, node, NULL, note_numeric, numeric);
    const qe_vars *order =
        qe_vars_join(job, parameters, qe_vars_within(job, unknowns, qe_vars_set(job, numeric)));
    qe_search *s = qe_new(job, sizeof *s + (order->length + 1) * sizeof(qe_stage), destroy);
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
    imply(job, s, qe_map_new(job, qe_node_equal), NULL, node);
    return qe_scope_keep(job, scope, s);
}
