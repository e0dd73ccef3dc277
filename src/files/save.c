#include "files/save.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "files/failure.h"
#include "text/text.h"

#define ATTRIBUTES "standard::type,access::can-write,unix::*,xattr::*,xattr-sys::*"

enum { MAX_LINKS = 40, PERMISSION_BITS = 0777, WRITE_BITS = 0222, CHUNK_SIZE = 1 << 16 };

typedef struct {
    const char *data; /* NULL if it is read from `source` */
    size_t size;
    int source;
} Content;

static Content content_of(const void *data, size_t size)
{
    return (Content){size > 0 ? data : "", size, -1};
}

typedef struct {
    GFile *file;       /* past any links */
    GFileInfo *old;    /* NULL for a new file */
    GFileInfo *folder; /* NULL for a stream */
    bool stream;       /* a pipe, a device or a file that is open: it is only written to */
} Target;

static void target_clear(Target *target)
{
    g_clear_object(&target->file);
    g_clear_object(&target->old);
    g_clear_object(&target->folder);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Target, target_clear)

static bool fail_with(int number, GError **error)
{
    g_set_error_literal(error, G_IO_ERROR, g_io_error_from_errno(number), g_strerror(number));
    return false;
}

/* A ".." in a link leads up from where a linked folder really is, but GFile would only drop the
 * name before it. So the system resolves the folder. */
static GFile *file_in_real_folder(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *real = realpath(folder, NULL);
    return g_file_new_build_filename(real != NULL ? real : folder, name, NULL);
}

/* The link stays, and what it points to is written. /dev/stdout leads to one of these folders. */
static bool follow_links(const char *start, Target *target, GError **error)
{
    g_autofree char *path = g_strdup(start);
    for (int links = 0; links <= MAX_LINKS; links++) {
        g_autofree char *link = g_file_read_link(path, NULL);
        target->stream = g_str_has_prefix(path, "/dev/fd/") || g_str_has_prefix(path, "/proc/");
        if (link == NULL || target->stream) {
            target->file = links > 0 && !target->stream ? file_in_real_folder(path)
                                                        : g_file_new_for_path(path);
            return true;
        }
        g_autofree char *folder = g_path_get_dirname(path);
        g_free(path);
        path = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return fail_with(ELOOP, error);
}

/* A file that nobody may write is refused even for an administrator. */
static bool is_writable(GFileInfo *info)
{
    return g_file_info_get_attribute_boolean(info, G_FILE_ATTRIBUTE_ACCESS_CAN_WRITE) &&
           (!g_file_info_has_attribute(info, G_FILE_ATTRIBUTE_UNIX_MODE) ||
            g_file_info_get_attribute_uint32(info, G_FILE_ATTRIBUTE_UNIX_MODE) & WRITE_BITS);
}

static bool find_target(const char *path, Target *target, GError **error)
{
    if (!follow_links(path, target, error))
        return false;
    target->old = g_file_query_info(target->file, ATTRIBUTES, G_FILE_QUERY_INFO_NONE, NULL, NULL);
    const GFileType type =
        target->old != NULL ? g_file_info_get_file_type(target->old) : G_FILE_TYPE_REGULAR;
    if (type == G_FILE_TYPE_DIRECTORY)
        return fail_with(EISDIR, error);
    target->stream = target->stream || type != G_FILE_TYPE_REGULAR;
    if (target->stream)
        return true;

    g_autoptr(GFile) folder = g_file_get_parent(target->file);
    target->folder = g_file_query_info(folder, ATTRIBUTES, G_FILE_QUERY_INFO_NONE, NULL, error);
    if (target->folder == NULL)
        return false;
    if (g_file_info_get_file_type(target->folder) != G_FILE_TYPE_DIRECTORY)
        return fail_with(ENOTDIR, error);
    const bool allowed =
        target->old != NULL
            ? is_writable(target->old)
            : g_file_info_get_attribute_boolean(target->folder, G_FILE_ATTRIBUTE_ACCESS_CAN_WRITE);
    return allowed || fail_with(EACCES, error);
}

static int open_file(GFile *file, int flags)
{
    return open(g_file_peek_path(file), flags | O_CLOEXEC | O_NOCTTY);
}

/* Some file systems report a failed write only when the file is closed. */
static bool close_file(int descriptor, bool written, GError **error)
{
    const bool closed = close(descriptor) == 0 || errno == EINTR;
    return written && (closed || fail_with(errno, error));
}

static bool write_all(int descriptor, const Content *content, GError **error)
{
    char chunk[CHUNK_SIZE];
    for (size_t done = 0; done < content->size;) {
        const size_t left = content->size - done;
        ssize_t count = content->data != NULL
                            ? write(descriptor, content->data + done, left)
                            : pread(content->source, chunk, MIN(left, sizeof chunk), (off_t)done);
        if (content->data == NULL && count == 0)
            return fail_with(EIO, error);
        if (content->data == NULL && count > 0)
            count = write(descriptor, chunk, count);
        if (count < 0 && errno != EINTR)
            return fail_with(errno, error);
        done += MAX(count, 0);
    }
    return true;
}

/* Pipes, terminals and some file systems have no way to sync, which is no failure. */
static bool sync_to_disk(int descriptor, GError **error)
{
    while (fsync(descriptor) != 0)
        if (errno != EINTR)
            return errno == EINVAL || errno == ENOTSUP || fail_with(errno, error);
    return true;
}

/* A file's name is data of its folder, and syncing the file does not put it on the disk. A folder
 * that may be written but not listed cannot be opened, and so cannot be synced. */
static bool sync_name(GFile *file, GError **error)
{
    g_autoptr(GFile) folder = g_file_get_parent(file);
    const int descriptor = open_file(folder, O_RDONLY | O_DIRECTORY);
    if (descriptor < 0)
        return errno == EACCES || fail_with(errno, error);
    return close_file(descriptor, sync_to_disk(descriptor, error), error);
}

static bool append(GFile *file, int flags, const Content *content, GError **error)
{
    const int descriptor = open_file(file, O_WRONLY | O_APPEND | flags);
    if (descriptor < 0)
        return fail_with(errno, error);
    const bool written = write_all(descriptor, content, error) && sync_to_disk(descriptor, error);
    return close_file(descriptor, written, error);
}

/* The file is cut only once the new text is on the disk, so that the old text always has its room
 * there to go back into. */
static bool overwrite(int descriptor, const Content *content, GError **error)
{
    if (lseek(descriptor, 0, SEEK_SET) != 0)
        return fail_with(errno, error);
    if (!write_all(descriptor, content, error) || !sync_to_disk(descriptor, error))
        return false;
    if (ftruncate(descriptor, (off_t)content->size) != 0)
        return fail_with(errno, error);
    return sync_to_disk(descriptor, error);
}

/* Unlike overwrite(), it goes on after a failure, since the disk has just failed once. */
static void restore(int descriptor, GBytes *old)
{
    const Content content = content_of(g_bytes_get_data(old, NULL), g_bytes_get_size(old));
    if (lseek(descriptor, 0, SEEK_SET) == 0)
        write_all(descriptor, &content, NULL);
    if (ftruncate(descriptor, (off_t)content.size) == 0)
        sync_to_disk(descriptor, NULL);
}

/* The file stays the same file. */
static bool write_in_place(GFile *file, const Content *content, GError **error)
{
    g_autoptr(GBytes) old = g_file_load_bytes(file, NULL, NULL, error);
    if (old == NULL)
        return false;
    const int descriptor = open_file(file, O_WRONLY);
    if (descriptor < 0)
        return fail_with(errno, error);
    const bool written = overwrite(descriptor, content, error);
    if (!written)
        restore(descriptor, old);
    return close_file(descriptor, written, error);
}

/* An access list is one of these. A new file would lack the old one's, or inherit the folder's. A
 * security label is given to a new file as it was to the old. */
static bool has_extended_attributes(GFileInfo *info)
{
    g_auto(GStrv) names = g_file_info_list_attributes(info, NULL);
    for (char **name = names; *name != NULL; name++)
        if (g_str_has_prefix(*name, "xattr") && !g_str_has_prefix(*name, "xattr-sys::security."))
            return true;
    return false;
}

static bool copy_attribute(GFileInfo *old, GFile *file, const char *name, guint32 mask)
{
    return !g_file_info_has_attribute(old, name) ||
           g_file_set_attribute_uint32(file, name,
                                       g_file_info_get_attribute_uint32(old, name) & mask,
                                       G_FILE_QUERY_INFO_NONE, NULL, NULL);
}

/* An empty file beside the target that can take its place with nobody's access changed, or NULL. */
static GFile *make_stand_in(const Target *target, GError **error)
{
    GFileInfo *old = target->old;
    if (old != NULL && (g_file_info_get_attribute_uint32(old, G_FILE_ATTRIBUTE_UNIX_NLINK) != 1 ||
                        has_extended_attributes(old) || has_extended_attributes(target->folder)))
        return NULL;

    g_autofree char *id = g_uuid_string_random();
    g_autofree char *name = g_strconcat(".arcscope-", id, NULL);
    g_autoptr(GFile) folder = g_file_get_parent(target->file);
    g_autoptr(GFile) file = g_file_get_child(folder, name);
    g_autoptr(GFileOutputStream) stream =
        g_file_create(file, old != NULL ? G_FILE_CREATE_PRIVATE : G_FILE_CREATE_NONE, NULL, error);
    if (stream == NULL)
        return NULL;
    if (old == NULL || (copy_attribute(old, file, G_FILE_ATTRIBUTE_UNIX_UID, G_MAXUINT32) &&
                        copy_attribute(old, file, G_FILE_ATTRIBUTE_UNIX_GID, G_MAXUINT32) &&
                        copy_attribute(old, file, G_FILE_ATTRIBUTE_UNIX_MODE, PERMISSION_BITS)))
        return g_steal_pointer(&file);
    g_file_delete(file, NULL, NULL);
    return NULL;
}

/* In one step wherever that can be done, so that even a crash leaves one whole version. */
static bool write_target(const Target *target, const Content *content, GError **error)
{
    if (target->stream)
        return append(target->file, 0, content, error);
    g_autoptr(GFile) stand_in = make_stand_in(target, target->old == NULL ? error : NULL);
    if (stand_in == NULL)
        return target->old != NULL && write_in_place(target->file, content, error);

    if (append(stand_in, O_NOFOLLOW, content, error) &&
        g_file_move(stand_in, target->file,
                    G_FILE_COPY_OVERWRITE | G_FILE_COPY_NO_FALLBACK_FOR_MOVE, NULL, NULL, NULL,
                    error))
        return sync_name(target->file, error);
    g_file_delete(stand_in, NULL, NULL);
    return false;
}

static bool explain(const char *path, const GError *cause, GError **error)
{
    /* Translators: a file's name, and the system's reason. */
    g_set_error(error, cause->domain, cause->code, _("Cannot write %s: %s"),
                text_excerpt_path(path).text, failure_reason(cause));
    return false;
}

/* Without content it only looks. */
static bool save(const char *path, const Content *content, GError **error)
{
    g_auto(Target) target = {0};
    g_autoptr(GError) cause = NULL;
    if (find_target(path, &target, &cause) &&
        (content == NULL || write_target(&target, content, &cause)))
        return true;
    return explain(path, cause, error);
}

bool save_bytes(const char *path, const void *data, size_t size, GError **error)
{
    const Content content = content_of(data, size);
    return save(path, &content, error);
}

bool save_copy(const char *path, int source, GError **error)
{
    const off_t size = lseek(source, 0, SEEK_END);
    g_autoptr(GError) cause = NULL;
    if (size < 0)
        return fail_with(errno, &cause) || explain(path, cause, error);
    return save(path, &(Content){NULL, size, source}, error);
}

bool save_check(const char *path, GError **error)
{
    return save(path, NULL, error);
}

static bool make_folder(GFile *folder, int mode, GError **error)
{
    g_autoptr(GFile) parent = g_file_get_parent(folder);
    if (parent == NULL || g_file_query_exists(folder, NULL))
        return true;
    if (!make_folder(parent, mode, error))
        return false;
    if (g_mkdir(g_file_peek_path(folder), mode) != 0 && errno != EEXIST)
        return fail_with(errno, error);
    return sync_name(folder, error);
}

static bool save_folder_as(const char *path, int mode, GError **error)
{
    g_autoptr(GFile) folder = g_file_new_for_path(path);
    g_autoptr(GError) cause = NULL;
    return make_folder(folder, mode, &cause) || explain(path, cause, error);
}

bool save_folder(const char *path, GError **error)
{
    return save_folder_as(path, 0777, error);
}

bool save_private_folder(const char *path, GError **error)
{
    return save_folder_as(path, 0700, error);
}
