#include "interaction/help-topics.h"

#include <glib/gi18n.h>

#include "scene/settings.h"

static const HelpTopic topics[] = {
    {N_("What You See"),
     N_("The blue line is made of Bézier curves. It lies so close to the true circle that you "
        "could not see the gap, so the gap is also drawn magnified: orange where the curve is "
        "outside the circle, and purple where it is inside.\n\n"
        "The plots follow the curve from start to end. <b>e</b> is its distance from the circle, "
        "<b>φ</b> is x² + y² − 1, and <b>κ</b> is how sharply it bends. For a perfect circle all "
        "three are flat. The line below them starts with <b>max |e|</b>, the greatest distance, "
        "as a fraction of the radius."),
     "alpha=360"},
    {N_("The Three Sliders"),
     N_("<b>Arc α</b> is how much of the circle is drawn. <b>Segments</b> is how many curves "
        "share that arc. <b>Method</b> is the rule that places their control points. You can "
        "also type a value beside a slider. If you are new to Bézier curves, start with <b>Open "
        "▸ Lessons</b>."),
     "alpha=180|segments=1|method=midpoint|layers=error, polygon, labels"},
    {N_("Dragging"),
     N_("Every ring can be dragged. Point at one, and the line at the foot of the window says "
        "what it changes. Hold <b>Shift</b> to move it finely, hold <b>Ctrl</b> to move a point "
        "without its mirror point, and press <b>Escape</b> to cancel. The button <b>Back to "
        "…</b> returns to the method that you started from.\n\n"
        "To find the best handle by hand, hold Shift and drag P₁ until the three peaks of e are "
        "equally far from zero."),
     "alpha=90|segments=1|method=midpoint|layers=error, polygon, labels"},
    {N_("Looking Closer"),
     N_("Point at the curve or at a plot to read the values there. Scroll over the curve to "
        "zoom, or press <b>Worst Point</b> to fly to the real gap; <b>Fit</b> brings you back. A "
        "double click enlarges any panel. The plots rescale themselves as the error changes. To "
        "watch it grow and shrink, lock them with the padlock."),
     "method=midpoint|look=worst"},
    {N_("Comparing Methods"),
     N_("Open <b>Options ▸ Compare</b> and tick up to three methods. They are drawn along with "
        "the present one, and their errors are listed below the curve. The <b>Convergence</b> "
        "page shows how each error falls as segments are added."),
     "alpha=90|segments=1|compare=midpoint"},
    {N_("How Many Segments Do I Need?"),
     N_("On the <b>Tolerance</b> page, enter the radius and the greatest deviation that you can "
        "accept, and choose their units. The table gives the fewest segments for each method. A "
        "hole of 25 mm has a radius of 12.5 mm."),
     "page=tolerance|radius=12.5mm|tolerance=0.001mm"},
    {N_("Measuring an Icon or a Letter"),
     N_("Drop an SVG file on the window, paste path data, or choose <b>Open ▸ Take a Glyph from "
        "a Font</b>. The side panel lists the arcs that were found, and each whole outline that is "
        "nearly round, the least round first. Click one, or drag along the drawing to measure any "
        "part. <b>Replacement</b> shows the curve that the sliders would draw in its place. "
        "<b>Copy</b> gives you the whole path with that curve in it, to paste back into your "
        "file."),
     NULL},
    {N_("Giving a Lecture"),
     N_("Open a lesson, press <b>Present</b>, and step through it with Page Down or a clicker. "
        "Space plays a scene’s motion, <b>Show All</b> brings back what it leaves out, and X turns "
        "the mouse into a pointer. "
        "Escape ends the presentation. To write your own lecture, set up a view and choose "
        "<b>Add This View as a Scene</b> in the main menu. <b>Export</b>, in the same menu, "
        "makes figures, films for slides, handouts, and web pages that need only a browser."),
     NULL},
};

int help_topics_count(void)
{
    return G_N_ELEMENTS(topics);
}

const HelpTopic *help_topics_at(int index)
{
    return &topics[index];
}

Scene help_topic_scene(const HelpTopic *topic)
{
    Scene scene = scene_default();
    g_auto(GStrv) settings = g_strsplit(topic->settings, "|", -1);
    for (char **setting = settings; *setting != NULL; setting++) {
        g_auto(GStrv) parts = g_strsplit(*setting, "=", 2);
        g_autoptr(GError) error = NULL;
        if (!settings_parse(&scene, parts[0], parts[1], NULL, &error))
            g_critical("%s", error->message);
    }
    return scene;
}
