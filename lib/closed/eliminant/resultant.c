/* The image of n + 1 equations in n unknowns, from their resultant.
 *
 * The resultant vanishes just where the equations have a common zero, which may be at infinity. A
 * zero at infinity is one of all the top forms, so there the resultant of any n of those vanishes
 * too. That is the locus that is left open. In one unknown it is where both leading coefficients
 * vanish. */
#include "closed/eliminant/module.h"
#include "closed/eliminant/project.h"
#include "poly/univariate.h"
#include "resultant/macaulay.h"
#include "resultant/sylvester.h"

/* Beyond these, interpolation in several unknowns would take minutes. */
enum { MOST_ROWS = 1000, MOST_POINTS = 1000000 };

bool qe_suits_resultant(qe_job *job, const qe_system *system)
{
    if (system->equations->length != system->bound->length + 1)
        return false;
    qe_forms forms = qe_forms_of(job, system->bound, system->equations);
    return system->bound->length == 1 || (qe_macaulay_size(&forms) <= MOST_ROWS &&
                                          qe_resultant_terms(job, &forms) <= MOST_POINTS);
}

/* Those resultants of n top forms that are not zero. */
static const qe_mpolys *locus_at_infinity(qe_job *job, const qe_system *system)
{
    qe_mpolys *tops = qe_mpolys_new(job), *locus = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, f, system->equations)
        qe_mpolys_push(job, tops, qe_top_form(job, f, system->bound));
    for (size_t i = 0; i < tops->length; i++) {
        qe_forms forms = qe_dehomogenised(job, system->bound, qe_mpolys_without(job, tops, i));
        const qe_mpoly *resultant = qe_forms_resultant(job, &forms);
        if (!qe_mpoly_is_zero(resultant))
            qe_mpolys_push(job, locus, resultant);
    }
    return locus;
}

static const qe_mpoly *resultant_of(qe_job *job, const qe_system *system)
{
    const qe_mpolys *equations = system->equations;
    if (system->bound->length == 1)
        return qe_sylvester_resultant(job, equations->items[0], equations->items[1],
                                      system->bound->items[0]);
    qe_forms forms = qe_forms_of(job, system->bound, equations);
    return system->field->base == NULL ? qe_interpolated_resultant(job, &forms) : NULL;
}

const qe_generic_image *qe_project_by_resultant(qe_job *job, const qe_system *system)
{
    const qe_mpolys *locus = locus_at_infinity(job, system);
    const qe_mpoly *resultant = locus->length > 0 ? resultant_of(job, system) : NULL;
    if (resultant == NULL)
        return NULL;
    return qe_generic_image_new(job, qe_literal(job, resultant, QE_RELATION_EQ),
                                qe_mpolys_list_of(job, locus));
}
