/* Any text, such as a caption, as one line of a lecture file. The caller frees each result. */
#pragma once

/* Any line end becomes \n. */
char *escape_text(const char *text);

/* Takes valid UTF-8, already trimmed. A backslash that starts no escape stays as it is, and
 * characters that cannot be drawn become U+FFFD. */
char *unescape_text(const char *value);
