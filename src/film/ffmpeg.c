#include "film/ffmpeg.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "text/text.h"

enum { POLL_MS = 50, PIPE_SIZE = 1 << 20, MOST_OUTPUT = 1 << 18 };

struct Ffmpeg {
    GPid pid;   /* 0 once it has been waited for */
    int input;  /* each is −1 once it is closed */
    int output; /* it carries the errors too */
    GString *printed;
};

static void close_pipe(int *descriptor)
{
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

/* In the child. Its own group keeps a terminal's Ctrl+C for the parent to act on. */
static void tie_to_parent(void *unused G_GNUC_UNUSED)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    setpgid(0, 0);
    dup2(STDOUT_FILENO, STDERR_FILENO);
}

Ffmpeg *ffmpeg_start(const char *const *arguments, const Scratch *files, int file_count,
                     GError **error)
{
    static const int places[] = {3, 4};
    g_return_val_if_fail(file_count <= (int)G_N_ELEMENTS(places), NULL);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, "ffmpeg", "-hide_banner", "-loglevel", "error", NULL);
    g_strv_builder_addv(builder, (const char **)arguments);
    g_auto(GStrv) command = g_strv_builder_end(builder);

    /* A write to an ffmpeg that has died must fail, and not end this process. */
    signal(SIGPIPE, SIG_IGN);
    Ffmpeg self = {0};
    if (!g_spawn_async_with_pipes_and_fds(
            NULL, (const char *const *)command, NULL,
            G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_CLOEXEC_PIPES, tie_to_parent,
            NULL, -1, -1, -1, file_count > 0 ? files : NULL, file_count > 0 ? places : NULL,
            file_count, &self.pid, &self.input, &self.output, NULL, error))
        return NULL;
    fcntl(self.input, F_SETFL, O_NONBLOCK);
    /* The usual size would wake the reader 130 times a frame. */
    fcntl(self.input, F_SETPIPE_SZ, PIPE_SIZE);
    self.printed = g_string_new(NULL);
    return g_memdup2(&self, sizeof self);
}

static int reap(Ffmpeg *self)
{
    int status = 0;
    while (waitpid(self->pid, &status, 0) < 0 && errno == EINTR)
        continue;
    self->pid = 0;
    return status;
}

void ffmpeg_free(Ffmpeg *self)
{
    /* The whole group, since what is called ffmpeg may be a script round it. */
    if (self->pid != 0) {
        kill(-self->pid, SIGKILL);
        reap(self);
    }
    close_pipe(&self->input);
    close_pipe(&self->output);
    g_string_free(self->printed, TRUE);
    g_free(self);
}

/* Waits a short while for room in its input, and takes in what it prints meanwhile. */
static bool attend(Ffmpeg *self, const Progress *progress, GError **error)
{
    struct pollfd ends[] = {{self->output, POLLIN, 0}, {self->input, POLLOUT, 0}};
    if (poll(ends, G_N_ELEMENTS(ends), POLL_MS) > 0 && ends[0].revents != 0) {
        char text[4096];
        const ssize_t count = read(self->output, text, sizeof text);
        if (count > 0 && self->printed->len < MOST_OUTPUT)
            g_string_append_len(self->printed, text, count);
        if (count == 0 || (count < 0 && errno != EINTR))
            close_pipe(&self->output);
    }
    return progress_check(progress, error);
}

/* Its first complaint is the cause, and the others follow from that. */
static bool explain(const Ffmpeg *self, int status, GError **error)
{
    static const struct {
        int number;
        const char *words; /* ffmpeg's, in every locale */
    } disk_faults[] = {
        {ENOSPC, "No space left on device"}, {EDQUOT, "quota exceeded"}, {EFBIG, "File too large"}};
    const char *printed = self->printed->str;
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGXFSZ)
        return scratch_fail(EFBIG, error);
    for (size_t i = 0; i < G_N_ELEMENTS(disk_faults); i++)
        if (strstr(printed, disk_faults[i].words) != NULL)
            return scratch_fail(disk_faults[i].number, error);

    g_autofree char *reason =
        WIFSIGNALED(status) ? g_strdup(g_strsignal(WTERMSIG(status)))
        : *printed != '\0'  ? g_strndup(printed, strcspn(printed, "\n"))
                            : g_strdup_printf(_("it stopped with status %d"), WEXITSTATUS(status));
    /* Translators: the placeholder is the reason. */
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("ffmpeg failed: %s"),
                text_excerpt(reason).text);
    return false;
}

static bool await_end(Ffmpeg *self, bool fed, const Progress *progress, GError **error)
{
    close_pipe(&self->input);
    while (self->output >= 0)
        if (!attend(self, progress, error))
            return false;
    const int status = reap(self);
    return (fed && status == 0) || explain(self, status, error);
}

bool ffmpeg_feed(Ffmpeg *self, const void *data, size_t size, const Progress *progress,
                 GError **error)
{
    for (size_t done = 0; done < size;) {
        if (!attend(self, progress, error))
            return false;
        const ssize_t count = write(self->input, (const char *)data + done, size - done);
        if (count < 0 && errno != EINTR && errno != EAGAIN)
            return await_end(self, false, progress, error);
        done += MAX(count, 0);
    }
    return true;
}

bool ffmpeg_finish(Ffmpeg *self, const Progress *progress, GError **error)
{
    return await_end(self, true, progress, error);
}

const char *ffmpeg_output(const Ffmpeg *self)
{
    return self->printed->str;
}
