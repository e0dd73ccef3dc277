#include "web/course.h"

#include <glib/gi18n.h>
#include <string.h>

#include "files/save.h"
#include "lecture/lessons.h"
#include "render/figure/figure.h"
#include "web/html.h"
#include "web/illustration.h"
#include "web/section.h"
#include "web/web-page.h"

typedef struct {
    Lecture *lesson; /* NULL for the table of contents */
    char *file;
    char *path;
    char *html;
} CoursePage;

/* Counts the scenes of the whole course, while one lesson reports its own. */
typedef struct {
    const Progress *whole;
    int before;
    int all;
} Tally;

static void page_clear(void *data)
{
    CoursePage *page = data;
    g_clear_pointer(&page->lesson, lecture_free);
    g_free(page->file);
    g_free(page->path);
    g_free(page->html);
}

/* The lessons, and then the contents. */
static GArray *list_pages(const char *folder)
{
    GArray *pages = g_array_new(FALSE, FALSE, sizeof(CoursePage));
    g_array_set_clear_func(pages, page_clear);
    for (int i = 0; i <= lessons_count(); i++) {
        CoursePage page = {0};
        if (i < lessons_count()) {
            g_autofree char *name = lessons_name(i);
            page.lesson = lessons_load(i);
            page.file = g_strdup_printf("%02d-%.*s.html", i + 1, (int)strcspn(name, "."), name);
        } else {
            page.file = g_strdup(COURSE_CONTENTS_FILE);
        }
        page.path = g_build_filename(folder, page.file, NULL);
        g_array_append_val(pages, page);
    }
    return pages;
}

static const char *course_title(void)
{
    return _("Circles from Bézier curves");
}

static void append_entry(GString *html, const CoursePage *page, int number)
{
    html_append(html, "<li><h2><a href=\"%s\"><span>%d</span> %s</a></h2>\n<ol>\n", page->file,
                number, page->lesson->title);
    for (int i = 0; i < lecture_length(page->lesson); i++)
        html_append(html, "<li><a href=\"%s#scene-%d\">%s</a></li>\n", page->file, i + 1,
                    section_name(lecture_slide(page->lesson, i), i).text);
    g_string_append(html, "</ol></li>\n");
}

static char *write_contents(const CoursePage *lessons, int count, GError **error)
{
    Scene scene = scene_default();
    scene.staging.lists_controls = true;
    g_auto(Study) study = {0};
    figure_update_study(&(Figure){.scene = &scene}, &study);
    g_autoptr(Artwork) artwork = artwork_new();
    g_autoptr(GString) picture = g_string_new(NULL);
    if (!illustration_append_still(picture, artwork, &study, error))
        return NULL;

    GString *html = g_string_new(NULL);
    html_begin(html, course_title());
    html_append_file(html, "contents.css");
    artwork_append_styles(artwork, html);
    g_string_append(html, "</style>\n</head>\n<body>\n");
    artwork_append_definitions(artwork, html);
    html_append(html,
                "<header>\n<p class=\"kicker\">Arcscope</p>\n<h1>%s</h1>\n"
                "<p class=\"caption\">%s</p>\n</header>\n<main>\n",
                course_title(),
                _("Fonts, drawings and machines make their circles of Bézier curves, which can "
                  "come very close. These lessons show how close, and why. Each has pictures "
                  "that move, and ends with an exercise."));
    g_string_append_printf(html, "<figure class=\"cover\">\n%s</figure>\n<ol class=\"lessons\">\n",
                           picture->str);
    for (int i = 0; i < count; i++)
        append_entry(html, &lessons[i], i + 1);
    g_string_append(html, "</ol>\n</main>\n</body>\n</html>\n");
    return g_string_free(html, FALSE);
}

static PageLink link_to(const CoursePage *lessons, int count, int index)
{
    return index >= 0 && index < count
               ? (PageLink){lessons[index].file, lessons[index].lesson->title}
               : (PageLink){0};
}

static void report_scene(int done, int all G_GNUC_UNUSED, void *data)
{
    const Tally *tally = data;
    progress_step(tally->whole, tally->before + done, tally->all, NULL);
}

static bool write_lessons(CoursePage *lessons, int count, const Progress *progress, GError **error)
{
    Tally tally = {progress, 0, 0};
    for (int i = 0; i < count; i++)
        tally.all += lecture_length(lessons[i].lesson);
    const Progress each = {progress != NULL ? progress->cancellable : NULL, report_scene, &tally};
    for (int i = 0; i < count; i++) {
        const PlaceInCourse place = {i + 1,
                                     {COURSE_CONTENTS_FILE, course_title()},
                                     link_to(lessons, count, i - 1),
                                     link_to(lessons, count, i + 1)};
        lessons[i].html = web_page_write(lessons[i].lesson, lessons[i].path, &place, &each, error);
        if (lessons[i].html == NULL)
            return false;
        tally.before += lecture_length(lessons[i].lesson);
    }
    return true;
}

bool course_save(const char *folder, const Progress *progress, GError **error)
{
    g_autoptr(GArray) list = list_pages(folder);
    CoursePage *pages = &g_array_index(list, CoursePage, 0);
    const int lessons = (int)list->len - 1;
    bool fine = save_folder(folder, error);
    for (int i = 0; fine && i <= lessons; i++)
        fine = save_check(pages[i].path, error);
    if (!fine || !write_lessons(pages, lessons, progress, error))
        return false;
    pages[lessons].html = write_contents(pages, lessons, error);
    fine = pages[lessons].html != NULL;
    for (int i = 0; fine && i <= lessons; i++)
        fine = save_bytes(pages[i].path, pages[i].html, strlen(pages[i].html), error);
    return fine;
}
