#include "lecture/lecture-size.h"

#include <glib/gi18n.h>
#include <string.h>

#include "lecture/lecture-read.h"
#include "lecture/lecture-write.h"
#include "text/notation.h"

enum { WARNED_BYTES = LECTURE_MAX_BYTES / 4 * 3 };

size_t lecture_size(const Lecture *lecture)
{
    g_autofree char *text = lecture_serialise(lecture);
    return strlen(text);
}

Fullness lecture_fullness(size_t size)
{
    if (size > LECTURE_MAX_BYTES)
        return FULLNESS_PAST_LIMIT;
    return size > WARNED_BYTES ? FULLNESS_NEAR_LIMIT : FULLNESS_ROOMY;
}

Phrase lecture_size_warning(size_t size)
{
    /* Rounded up, so that a size past the limit never reads as the limit. */
    const Numeral mebibytes = notation_fixed(ceil(10.0 * (double)size / (1 << 20)) / 10, 1);
    switch (lecture_fullness(size)) {
    case FULLNESS_PAST_LIMIT:
        return phrase(
            _("The lecture now takes %s MiB, and cannot be saved above %d MiB: delete the "
              "scenes with the largest drawings or texts"),
            mebibytes.text, LECTURE_MAX_MEBIBYTES);
    case FULLNESS_NEAR_LIMIT:
        return phrase(_("The lecture now takes %s of the %d MiB that can be saved"), mebibytes.text,
                      LECTURE_MAX_MEBIBYTES);
    case FULLNESS_ROOMY:
        break;
    }
    return (Phrase){0};
}
