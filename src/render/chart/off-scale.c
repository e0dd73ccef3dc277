#include "render/chart/off-scale.h"

#include <glib/gi18n.h>

#include "render/chart/label.h"

void off_scale_draw(Canvas *canvas, const Study *study, Rect box)
{
    const Theme *theme = canvas->theme;
    if (rect_height(box) < 1.8 * theme->em)
        return;
    const Font font = font_coloured(theme->small, theme->ink);
    const char *hinted = study->scene.locked_radial > 0 ? _("Off the locked scale: K unlocks it")
                                                        : _("Off the scale: let go to refit");
    const bool brief = study->scene.locked_radial > 0 &&
                       !(theme->interactive && study_offers(study, "lock") &&
                         label_plate_fits(theme, font, hinted, rect_width(canvas->clip)));
    label_plate(canvas, (Point){rect_centre(box).x, box.top + theme->em}, font,
                theme_fade(theme, theme->ink, 0.06), brief ? _("Off the locked scale") : hinted);
}
