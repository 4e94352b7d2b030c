/* The handle of a certificate. */
#include "driver/certificate.h"

#include "api/handles.h"

struct qe_certificate {
    qe_handle handle;
    const qe_identity_list *identities;
    const qe_ordering *order;
};

qe_status qe_certificate_new(qe_certificate **certificate, const qe_formula *sentence)
{
    QE_BEGIN_FOR(certificate, sentence);
    qe_check_real(job, false);
    const qe_identity_list *identities = qe_certificate_of(job, sentence->node);
    const qe_vars *vars = qe_identities_vars(job, identities);
    QE_RETURN(certificate,
              QE_HANDLE(job, qe_certificate, 2, identities, qe_ordering_graded(job, vars)));
}

QE_DEFINE_FREE(qe_certificate_free, qe_certificate);
QE_DEFINE_COUNT(qe_certificate_count, qe_certificate, identities->length);

qe_status qe_certificate_inequations(qe_poly_list **inequations, const qe_certificate *certificate,
                                     size_t index)
{
    QE_CALL(inequations, certificate,
            qe_poly_list_handle(job, QE_ITEM(job, certificate->identities, index)->inequations,
                                certificate->order, QE_PROVED));
}

uint64_t qe_certificate_exponent(const qe_certificate *certificate, size_t index, size_t inequation)
{
    if (index >= qe_certificate_count(certificate))
        return 0;
    const qe_count_list *exponents = certificate->identities->items[index]->exponents;
    return inequation < exponents->length ? *exponents->items[inequation] : 0;
}

qe_status qe_certificate_equations(qe_poly_list **equations, const qe_certificate *certificate,
                                   size_t index)
{
    QE_CALL(equations, certificate,
            qe_poly_list_handle(job, QE_ITEM(job, certificate->identities, index)->equations,
                                certificate->order, QE_PROVED));
}

qe_status qe_certificate_cofactors(qe_poly_list **cofactors, const qe_certificate *certificate,
                                   size_t index)
{
    QE_CALL(cofactors, certificate,
            qe_poly_list_handle(job, QE_ITEM(job, certificate->identities, index)->cofactors,
                                certificate->order, QE_PROVED));
}

qe_status qe_certificate_print(char **text, const qe_certificate *certificate, qe_syntax syntax)
{
    QE_BEGIN_FOR(text, certificate);
    qe_page page = qe_checked_page(job, syntax, certificate->order->vars, QE_PROVED);
    QE_EACH (const qe_identity, identity, certificate->identities) {
        page.writer->identity(job, &page, identity);
        qe_text_add(job, page.out, "\n");
    }
    QE_RETURN(text, qe_export(page.out));
}
