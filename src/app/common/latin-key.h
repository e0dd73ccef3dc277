/* The Latin letter that a key stands for, in any keyboard layout. */
#pragma once

#include <gtk/gtk.h>

/* The key's own value in lower case, unless its layout lacks the letter that the key has in
 * another. Then it is that letter, so that a Russian Ctrl+Ы is Ctrl+S. */
guint latin_key_of(GdkEvent *event);
