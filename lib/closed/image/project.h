/* The image of a constructible set, which is the main projection of `auto`. */
#ifndef QE_CLOSED_IMAGE_PROJECT_H
#define QE_CLOSED_IMAGE_PROJECT_H

#include "closed/method.h"

const qe_node *qe_project_by_images(qe_job *job, const qe_system *system);

#endif
