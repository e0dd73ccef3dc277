#include "web/web-page.h"

#include <glib/gi18n.h>
#include <string.h>

#include "files/save.h"
#include "lecture/lecture-write.h"
#include "text/error.h"
#include "web/html.h"
#include "web/section.h"

bool web_page_is_named_by(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot != NULL &&
           (g_ascii_strcasecmp(dot, ".html") == 0 || g_ascii_strcasecmp(dot, ".htm") == 0);
}

/* The file's name without its folder and its ending. */
static char *stem_of(const char *path)
{
    char *name = g_filename_display_basename(path);
    if (web_page_is_named_by(name))
        *strrchr(name, '.') = '\0';
    return name;
}

static void append_header(GString *html, const Lecture *lecture, const char *title,
                          const char *stem, const PlaceInCourse *place)
{
    g_string_append(html, "<header>\n");
    if (place->number > 0)
        html_append(html, "<p class=\"kicker\"><a href=\"%s\">%s</a> · %s</p>\n",
                    place->contents.file, place->contents.title,
                    phrase(_("Lesson %d"), place->number).text);
    html_append(html, "<h1 dir=\"auto\">%s</h1>\n", title);

    g_autofree char *source = lecture_serialise(lecture);
    g_autofree char *digits = g_base64_encode((const guchar *)source, strlen(source));
    html_append(html,
                "<p class=\"actions\"><button class=\"present live\" type=\"button\" "
                "aria-keyshortcuts=\"f\">%s <kbd>f</kbd></button>\n"
                "<a class=\"source\" download=\"%s.arcscope\" "
                "href=\"data:application/octet-stream;base64,%s\">%s</a></p>\n",
                _("Show as slides"), stem, digits, _("Save the lecture, to open in Arcscope"));
    html_append(html, "<p class=\"note live\">%s</p>\n<p class=\"note unscripted\">%s</p>\n",
                _("Where a caption says Space, the play button under its picture does the same."),
                _("The pictures stand still here. They move in a recent browser that runs "
                  "scripts."));
    if (lecture_length(lecture) > 2) {
        html_append(html, "<nav class=\"scenes\" aria-label=\"%s\"><ol>\n", _("Scenes"));
        for (int i = 0; i < lecture_length(lecture); i++)
            html_append(html, "<li><a href=\"#scene-%d\" dir=\"auto\">%s</a></li>\n", i + 1,
                        section_name(lecture_slide(lecture, i), i).text);
        g_string_append(html, "</ol></nav>\n");
    }
    g_string_append(html, "</header>\n");
}

static void append_link(GString *html, const char *relation, const char *label, PageLink link)
{
    if (link.file != NULL)
        html_append(html, "<a rel=\"%s\" href=\"%s\"><small>%s</small> %s</a>\n", relation,
                    link.file, label, link.title);
}

static void append_footer(GString *html, const char *title, const PlaceInCourse *place)
{
    html_append(html,
                "<nav class=\"slide-bar\" aria-label=\"%s\"><span dir=\"auto\">%s</span>\n"
                "<button class=\"back\" type=\"button\" aria-label=\"%s\">‹</button>"
                "<span class=\"count\"></span>"
                "<button class=\"on\" type=\"button\" aria-label=\"%s\">›</button>\n"
                "<button class=\"leave\" type=\"button\" aria-label=\"%s\">×</button></nav>\n",
                _("Slides"), title, _("Previous scene"), _("Next scene"), _("Leave the slides"));
    if (place->number == 0)
        return;
    html_append(html, "<footer><nav aria-label=\"%s\">\n", _("Lessons"));
    append_link(html, "prev", _("Previous lesson"), place->previous);
    append_link(html, "next", _("Next lesson"), place->next);
    g_string_append(html, "</nav></footer>\n");
}

static void append_scripts(GString *html)
{
    static const char *const files[] = {"steps.js", "player.js", "slides.js", "page.js"};
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++) {
        g_string_append(html, "<script>\n");
        html_append_file(html, files[i]);
        g_string_append(html, "</script>\n");
    }
}

static bool append_sections(GString *html, Artwork *artwork, const Lecture *lecture,
                            const Progress *progress, GError **error)
{
    const int count = lecture_length(lecture);
    if (count == 0)
        return refuse_input(error, _("A web page needs a lecture with at least one scene"));
    if (count > WEB_PAGE_MAX_SCENES)
        return refuse_input(error,
                            _("A web page holds at most %d scenes, and this lecture has %d: "
                              "divide it"),
                            WEB_PAGE_MAX_SCENES, count);
    for (int i = 0; i < count; i++) {
        if (!section_append(html, artwork, lecture_slide(lecture, i), i, progress, error) ||
            !progress_step(progress, i + 1, count, error))
            return false;
        if (html->len > (size_t)WEB_PAGE_MAX_MEBIBYTES << 20)
            return refuse_input(error,
                                _("The web page passes %d MiB at scene %d: divide the lecture"),
                                WEB_PAGE_MAX_MEBIBYTES, i + 1);
    }
    return true;
}

char *web_page_write(const Lecture *lecture, const char *path, const PlaceInCourse *place,
                     const Progress *progress, GError **error)
{
    g_autoptr(Artwork) artwork = artwork_new();
    g_autoptr(GString) sections = g_string_new(NULL);
    if (!append_sections(sections, artwork, lecture, progress, error))
        return NULL;

    g_autofree char *stem = stem_of(path);
    const char *title = *lecture->title ? lecture->title : *stem ? stem : "Arcscope";
    GString *html = g_string_new(NULL);
    html_begin(html, title);
    html_append_file(html, "slides.css");
    artwork_append_styles(artwork, html);
    g_string_append(html, "</style>\n</head>\n<body>\n");
    artwork_append_definitions(artwork, html);
    append_header(html, lecture, title, stem, place);
    g_string_append(html, "<main>\n");
    g_string_append_len(html, sections->str, (gssize)sections->len);
    g_string_append(html, "</main>\n");
    append_footer(html, title, place);
    append_scripts(html);
    g_string_append(html, "</body>\n</html>\n");
    return g_string_free(html, FALSE);
}

bool web_page_save(const Lecture *lecture, const char *path, const Progress *progress,
                   GError **error)
{
    if (!save_check(path, error))
        return false;
    g_autofree char *html = web_page_write(lecture, path, &(PlaceInCourse){0}, progress, error);
    return html != NULL && save_bytes(path, html, strlen(html), error);
}
