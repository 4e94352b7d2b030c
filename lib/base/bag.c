#include "base/bag.h"

static void destroy(void *bag)
{
    qe_release(((qe_index_bag *)bag)->items);
}

qe_index_bag *qe_index_bag_new(qe_job *job)
{
    return QE_NEW(job, qe_index_bag, destroy);
}
