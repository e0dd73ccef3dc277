#include "files/save.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "scene/text.h"

enum { MAX_LINKS = 40 };

/* The static functions that return an int give 0 or an errno. */

static int write_all(int descriptor, const char *data, size_t size)
{
    while (size > 0) {
        const ssize_t written = write(descriptor, data, size);
        if (written < 0 && errno == EINTR)
            continue;
        if (written <= 0)
            return written < 0 ? errno : EIO;
        data += written;
        size -= written;
    }
    return 0;
}

static int close_after(int descriptor, int failure)
{
    return close(descriptor) != 0 && !failure ? errno : failure;
}

/* A pipe, a device or an open stream cannot be replaced, only written to. */
static int write_through(const char *path, const void *data, size_t size)
{
    const int descriptor = open(path, O_WRONLY | O_APPEND | O_CLOEXEC | O_NOCTTY);
    if (descriptor < 0)
        return errno;
    return close_after(descriptor, write_all(descriptor, data, size));
}

/* Only root may give a file away, and some file systems have neither owners nor modes. */
static void keep_attributes(int descriptor, const struct stat *old)
{
    const bool same_group = fchown(descriptor, old->st_uid, old->st_gid) == 0 ||
                            fchown(descriptor, (uid_t)-1, old->st_gid) == 0;
    /* Another group gets no more than everyone had. */
    const mode_t group = same_group ? S_IRWXG : (old->st_mode & S_IRWXO) << 3;
    (void)fchmod(descriptor, old->st_mode & (S_IRWXU | group | S_IRWXO));
}

/* `old` is NULL for a new file. */
static int replace(const char *path, const struct stat *old, const void *data, size_t size)
{
    /* Renaming would get round a file's being read-only. */
    if (old && access(path, W_OK) != 0)
        return errno;
    if (old && !(old->st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)))
        return EACCES;

    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *temporary = g_build_filename(folder, ".arcscope-XXXXXX", NULL);
    const int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, old ? 0600 : 0666);
    if (descriptor < 0)
        return errno;
    if (old)
        keep_attributes(descriptor, old);

    int failure = write_all(descriptor, data, size);
    if (!failure && fsync(descriptor) != 0 && errno != EINVAL)
        failure = errno;
    failure = close_after(descriptor, failure);
    if (!failure && rename(temporary, path) != 0)
        failure = errno;
    if (failure)
        unlink(temporary);
    return failure;
}

/* /dev/stdout and /dev/fd/N lead to links in /proc, which stand for streams that are open. */
static bool holds_streams(const char *folder)
{
    char *real = realpath(folder, NULL);
    const bool result = real && g_str_has_prefix(real, "/proc/");
    free(real);
    return result;
}

static int save(const char *path, int links_left, const void *data, size_t size)
{
    struct stat status;
    if (lstat(path, &status) != 0)
        return errno == ENOENT ? replace(path, NULL, data, size) : errno;
    if (S_ISREG(status.st_mode))
        return replace(path, &status, data, size);

    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *link = g_file_read_link(path, NULL);
    if (!link || holds_streams(folder))
        return write_through(path, data, size);
    if (links_left == 0)
        return ELOOP;

    /* The link stays, and what it points to is replaced. */
    g_autofree char *target =
        g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    return save(target, links_left - 1, data, size);
}

bool save_bytes(const char *path, const void *data, size_t size, GError **error)
{
    const int failure = save(path, MAX_LINKS, data, size);
    if (failure)
        /* Translators: a file's name, and the system's reason. */
        g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(failure), _("Cannot write %s: %s"),
                    text_excerpt_path(path).text, g_strerror(failure));
    return !failure;
}
