#include "support/peer.h"

#include <stdlib.h>
#include <unistd.h>

#include "support/harness.h"

bool program_is_installed(const char *name)
{
    char command[80];
    (void)snprintf(command, sizeof command, "command -v %s >/dev/null", name);
    return system(command) == 0;
}

const qe_text_list *run_script(qe_job *job, const char *command, const qe_text *script)
{
    char path[] = "quelim-test-XXXXXX", line_command[160];
    int file = mkstemp(path);
    assert_true(file >= 0);
    assert_int_equal(write(file, script->chars, script->length), script->length);
    close(file);
    (void)snprintf(line_command, sizeof line_command, "%s %s </dev/null", command, path);
    FILE *output = popen(line_command, "r");
    assert_non_null(output);
    qe_text_list *lines = qe_text_list_new(job);
    char *chars = NULL;
    size_t capacity = 0;
    for (ssize_t length = 0; (length = getline(&chars, &capacity, output)) > 0;) {
        if (strncmp(chars, "//", 2) == 0) /* a remark of Singular's */
            continue;
        qe_text *line = qe_text_new(job);
        qe_text_add_span(job, line, chars, (size_t)length - 1);
        qe_text_list_push(job, lines, line);
    }
    free(chars);
    int status = pclose(output);
    unlink(path);
    assert_int_equal(status, 0);
    return lines;
}
