#include "text/shorthand.h"

#include <stdbool.h>
#include <string.h>

/* No name starts another, so each is complete with its last letter. */
static const char *const names[][2] = {
    {"\\alpha", "α"}, {"\\beta", "β"},  {"\\gamma", "γ"},  {"\\delta", "δ"}, {"\\epsilon", "ε"},
    {"\\theta", "θ"}, {"\\kappa", "κ"}, {"\\lambda", "λ"}, {"\\mu", "μ"},    {"\\nu", "ν"},
    {"\\pi", "π"},    {"\\rho", "ρ"},   {"\\sigma", "σ"},  {"\\tau", "τ"},   {"\\phi", "φ"},
    {"\\psi", "ψ"},   {"\\omega", "ω"}, {"\\Delta", "Δ"},  {"\\Sigma", "Σ"}, {"\\Pi", "Π"},
    {"\\Phi", "Φ"},   {"\\times", "×"}, {"\\cdot", "·"},   {"\\pm", "±"},    {"\\leq", "≤"},
    {"\\geq", "≥"},   {"\\neq", "≠"},   {"\\approx", "≈"}, {"\\infty", "∞"}, {"\\sqrt", "√"},
    {"\\deg", "°"},   {"\\to", "→"}};

static const struct {
    char mark;
    const char *plain;
    const char *raised; /* the first eleven, a minus and the digits, go on with further digits */
} scripts[] = {{'^', "-0123456789+nk", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹⁺ⁿᵏ"},
               {'_', "-0123456789+nki", "₋₀₁₂₃₄₅₆₇₈₉₊ₙₖᵢ"}};

static Expansion expand_script(const char *typed, const char *last)
{
    const gunichar before = g_utf8_get_char(g_utf8_prev_char(last));
    Expansion expansion = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(scripts); i++) {
        const char *place = strchr(scripts[i].plain, *last);
        const char *earlier = g_utf8_strchr(scripts[i].raised, -1, before);
        const bool goes_on = g_ascii_isdigit(*last) && earlier != NULL &&
                             g_utf8_pointer_to_offset(scripts[i].raised, earlier) <= 10;
        /* A letter after an underscore is a subscript only on a name of one letter, as in P_i. */
        const bool in_word = g_ascii_isalpha(*last) && last - typed > 2 &&
                             g_ascii_isalpha(last[-2]) && g_ascii_isalpha(last[-3]);
        if (place == NULL || in_word || (last[-1] != scripts[i].mark && !goes_on))
            continue;
        expansion.length = goes_on ? 1 : 2;
        g_utf8_strncpy(expansion.text,
                       g_utf8_offset_to_pointer(scripts[i].raised, place - scripts[i].plain), 1);
    }
    return expansion;
}

Expansion shorthand_expand(const char *typed)
{
    Expansion expansion = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        if (g_str_has_suffix(typed, names[i][0])) {
            expansion.length = (int)strlen(names[i][0]);
            g_strlcpy(expansion.text, names[i][1], sizeof expansion.text);
            return expansion;
        }
    }
    return g_utf8_strlen(typed, -1) > 1
               ? expand_script(typed, g_utf8_prev_char(typed + strlen(typed)))
               : expansion;
}
