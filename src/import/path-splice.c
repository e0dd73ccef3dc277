#include "import/path-splice.h"

#include <string.h>

#include "import/path-data.h"
#include "import/path-writer.h"

typedef struct {
    const Drawing *drawing;
    int offset; /* of the element's first segment in the drawing */
    int first;  /* the subpath's first segment, counted in the element */
    int count;
    SubpathRun run;
    const Patch *patch;

    PathWriter mapped; /* for the drawing's segments */
    PathWriter own;
    Point at;      /* where the new text has got to */
    bool changed;  /* the last command does not draw what it drew */
    bool reworded; /* it may have another letter than it had */
    bool patched;
} Splice;

static bool is_move(const PathCommand *command)
{
    return g_ascii_toupper(command->letter) == 'M';
}

/* Such a run holds the subpath's start, which moves to the end of the patch. */
static bool wraps(const Splice *splice)
{
    return splice->run.first + splice->run.count > splice->count;
}

static bool is_in_run(const Splice *splice, int segment)
{
    const int index = segment - splice->first;
    return index >= 0 && index < splice->count &&
           (index - splice->run.first + splice->count) % splice->count < splice->run.count;
}

/* A command that draws nothing goes with the run if it lies within it. So does the move to a start
 * that the run holds. `next` is NULL after the last. */
static bool touches_run(const Splice *splice, const PathCommand *command, const PathCommand *next)
{
    const int first = command->first_segment;
    if (is_move(command))
        return wraps(splice) && next != NULL && !is_move(next) && next->segments > 0 &&
               next->first_segment == splice->first;
    if (command->segments == 0)
        return g_ascii_toupper(command->letter) != 'Z' && is_in_run(splice, first - 1) &&
               (is_in_run(splice, first) ||
                (wraps(splice) && first == splice->first + splice->count));
    bool touches = false;
    for (int i = first; i < first + command->segments; i++)
        touches = touches || is_in_run(splice, i);
    return touches;
}

static void write_patch(Splice *splice)
{
    g_string_append(splice->own.data, splice->patch->commands);
    splice->at = splice->patch->end;
    splice->patched = splice->changed = splice->reworded = true;
}

static void rewrite(Splice *splice, const PathCommand *command)
{
    const int last = is_move(command) ? 0 : command->first_segment + command->segments;
    for (int i = command->first_segment; i < last; i++) {
        if (i == splice->first && wraps(splice)) {
            path_writer_point(&splice->own, "M", splice->patch->end);
            splice->at = splice->patch->end;
        }
        if (i == splice->first + splice->run.first) {
            write_patch(splice);
        } else if (!is_in_run(splice, i)) {
            const int index = splice->offset + i;
            path_writer_segment(&splice->mapped, &splice->drawing->segments.segments[index],
                                &g_array_index(splice->drawing->ellipses, Affine, index));
            splice->at = command->to;
        }
    }
    if (g_ascii_toupper(command->letter) == 'Z')
        g_string_append_c(splice->own.data, command->letter);
    splice->changed = splice->reworded = true;
}

static void copy(Splice *splice, const PathCommand *command)
{
    GString *data = splice->own.data;
    if (splice->reworded && !g_ascii_isalpha(*command->begin))
        g_string_append_c(data, command->letter);
    for (const char *c = command->begin; c < command->end; c++)
        if (!g_ascii_isspace(*c) || (data->len > 0 && data->str[data->len - 1] != ' '))
            g_string_append_c(data, g_ascii_isspace(*c) ? ' ' : *c);
    splice->changed = splice->reworded = false;
    splice->at = command->to;
}

/* A comma may part two sets of numbers, but not a number from a letter. */
static void drop_separator(GString *data)
{
    while (data->len > 0 && strchr(" ,", data->str[data->len - 1]) != NULL)
        g_string_truncate(data, data->len - 1);
}

static bool has_drifted(const Splice *splice, const PathCommand *command)
{
    return point_distance(splice->at, command->from) > 1e-12 * point_length(command->from);
}

/* What follows a change must not lean on it: for a handle to mirror, or for a point to start from.
 */
static void pass_on(Splice *splice, const PathCommand *command)
{
    const char letter = g_ascii_toupper(command->letter);
    if (letter == 'Z') {
        /* A subpath whose start has moved closes there. */
        const bool moved = wraps(splice) && command->first_segment == splice->first + splice->count;
        copy(splice, command);
        splice->at = moved ? splice->patch->end : splice->at;
        return;
    }
    if (has_drifted(splice, command) && command->letter != 'M') {
        drop_separator(splice->own.data);
        splice->at = letter == 'M' ? command->to : command->from;
        path_writer_point(&splice->own, "M", splice->at);
        splice->changed = splice->reworded = true;
        if (letter == 'M')
            return;
    }
    if (splice->changed && (letter == 'S' || letter == 'T')) {
        rewrite(splice, command);
        splice->changed = false;
    } else {
        copy(splice, command);
    }
}

char *path_splice(const Drawing *drawing, int outline, SubpathRun run, const Patch *patch)
{
    const Element *element = drawing_element_of(drawing, outline);
    g_autofree char *text = drawing_element_data(drawing, element);
    g_autoptr(GArray) commands = path_data_commands(text, &element->transform);
    GString *data = g_string_new(NULL);
    const int offset = drawing_outline(drawing, element->first_outline)->first;
    Splice splice = {.drawing = drawing,
                     .offset = offset,
                     .first = drawing_outline(drawing, outline)->first - offset,
                     .count = drawing_outline(drawing, outline)->path.count,
                     .run = run,
                     .patch = patch,
                     .mapped = {data, affine_inverse(&element->transform), .tidy = true},
                     .own = {data, AFFINE_IDENTITY, .tidy = true}};

    bool past_subpath = false;
    for (guint i = 0; i < commands->len; i++) {
        const PathCommand *command = &g_array_index(commands, PathCommand, i);
        past_subpath =
            past_subpath || (splice.patched && strchr("MmZz", command[-1].letter) != NULL);
        if (!past_subpath &&
            touches_run(&splice, command, i + 1 < commands->len ? command + 1 : NULL)) {
            drop_separator(data);
            rewrite(&splice, command);
            continue;
        }
        /* The line that closes a subpath by itself has no command. */
        if (!splice.patched && is_move(command) &&
            command->first_segment + command->segments > splice.first + run.first)
            write_patch(&splice);
        pass_on(&splice, command);
    }
    drop_separator(data);
    if (!splice.patched)
        write_patch(&splice);
    return g_string_free(data, FALSE);
}
