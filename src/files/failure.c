#include "files/failure.h"

const char *failure_reason(const GError *cause)
{
    const char *colon = g_strrstr(cause->message, ": ");
    return colon != NULL ? colon + strlen(": ") : cause->message;
}
