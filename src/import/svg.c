#include "import/svg.h"

#include <glib/gi18n.h>

#include "import/svg-motion.h"
#include "import/svg-root.h"
#include "import/svg-sprites.h"
#include "text/error.h"

static void note_animations(const Walk *walk, xmlNode *root)
{
    for (xmlNode *node = xml_next(root); node != NULL; node = xml_next(node))
        svg_note_animation(walk->sketch, node,
                           xml_attribute(node, "href") != NULL ? walk_target_of(walk, node)
                                                               : node->parent);
}

/* A root of no size is read all the same, unless it is there to hide a sheet of symbols. */
static bool draw_document(Walk *walk, xmlNode *root)
{
    const Context context = walk_enter(walk, root, NULL);
    g_autoptr(GPtrArray) symbols = svg_symbols(root);
    if ((symbols->len == 0 || !svg_root_has_no_area(&context)) && !svg_root_draw(walk, &context))
        return false;
    if (walk->sketch->drawing->outlines->len == 0 && !svg_sprites_draw(walk, &context, symbols))
        return false;
    note_animations(walk, root);
    return walk_keeps_limits(walk, &context);
}

Drawing *svg_read(GBytes *bytes, const Progress *progress, GError **error)
{
    g_auto(Sketch) sketch = sketch_new();
    g_autoptr(xmlDoc) document = xml_read(bytes, &sketch, error);
    if (document == NULL)
        return NULL;
    xmlNode *root = xmlDocGetRootElement(document);
    if (root == NULL || !g_str_equal(xml_svg_name(root), "svg")) {
        (void)refuse_input(error, "%s", _("it is XML, but its root is not <svg>"));
        return NULL;
    }

    g_auto(Sheet) sheet = sheet_of(root, &sketch);
    g_auto(Walk) walk = walk_new(root, &sheet, progress, error);
    return draw_document(&walk, root) ? sketch_finish(&sketch, error) : NULL;
}
