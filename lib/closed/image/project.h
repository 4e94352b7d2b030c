/* The image of a constructible set, which is the main projection of `auto`. */
#pragma once

#include "closed/method.h"

const qe_node *qe_project_by_images(qe_job *job, const qe_system *system);
